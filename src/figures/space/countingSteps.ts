import { range } from '../../core/arrays';
import { formatCount, plural } from '../../core/format';
import { bell, bellTriangle, quickBell, stirlingTable } from '../../core/partitions/counting';
import type { Steps } from '../kit/figure';
import { marksOf, numberTableFigure, type Entry, type NumberTable } from './numberTable';

interface ExplainedEntry extends Entry {
  readonly sentence: string;
}

type ExplainedTable = NumberTable & { readonly entries: readonly ExplainedEntry[] };

export const families = (count: number): string => plural(count, 'family', 'families');

/** "21,147 layouts". */
export const layouts = (count: bigint | number): string =>
  `${formatCount(count)} layout${Number(count) === 1 ? '' : 's'}`;

const counting = (count: number) => range(count).map((index) => String(index + 1));

function stirlingEntry(table: bigint[][], n: number, k: number): ExplainedEntry {
  const text = formatCount(table[n]![k]!);
  const [alone, joining] = [k - 1, k].map((column) => formatCount(table[n - 1]![column] ?? 0));
  const sources = [k - 2, k - 1].filter((column) => column >= 0 && column < n - 1);
  const arithmetic = `${alone} + ${k} × ${joining} = ${text}`;
  let sentence = `${n} parts in ${families(k)}: the last part stands alone, or it joins one of ${k}, so ${arithmetic} ways.`;
  if (k === 1) sentence = `There is one way to put ${plural(n, 'part')} in one family.`;
  else if (k === n) sentence = `There is one way to put ${n} parts in ${n} families: each stands alone.`;
  return {
    row: n - 1,
    column: k - 1,
    text,
    sentence,
    sources: sources.map((column) => ({ row: n - 2, column })),
    working:
      n === 1 ? 'S(1,1) = 1' : `S(${n},${k}) = S(${n - 1},${k - 1}) + ${k} × S(${n - 1},${k})\n${arithmetic}`,
  };
}

/** S(n,k) row by row, each row followed by its sum. */
export function stirlingNumbers(rowCount: number): ExplainedTable {
  const table = stirlingTable(rowCount);
  const entries = range(rowCount).flatMap((row): ExplainedEntry[] => {
    const n = row + 1;
    const line = range(n).map((column) => stirlingEntry(table, n, column + 1));
    const total = bell(n);
    return [
      ...line,
      {
        row,
        column: rowCount,
        text: formatCount(total),
        isBold: true,
        sources: line.map(({ column }) => ({ row, column })),
        working: `B(${n}), the sum of its row\n${line.map(({ text }) => text).join(' + ')}`,
        sentence: `The row adds up to the Bell number B(${n}): ${layouts(total)} of ${plural(n, 'part')}.`,
      },
    ];
  });
  return {
    kind: 'stirling-table',
    title: 'The Stirling table: ways to put n parts into k families',
    caption: 'Families, k',
    corner: 'Parts, n',
    rowHeads: counting(rowCount),
    columnHeads: [...counting(rowCount), 'All'],
    entries,
  };
}

export function triangleNumbers(rowCount: number): ExplainedTable {
  const triangle = bellTriangle(rowCount);
  const entries = triangle.flatMap((line, row) =>
    line.map((value, column): ExplainedEntry => {
      const entry = { row, column, text: formatCount(value), isBold: column === row };
      if (row === 0)
        return {
          ...entry,
          sources: [],
          working: 'B(1) = 1',
          sentence: 'Start with 1: one part has one layout.',
        };
      if (column === 0) {
        const working = `The end of the row above: ${entry.text}`;
        const sentence = `Row ${row + 1} starts with the end of the row above, ${entry.text}.`;
        return { ...entry, sources: [{ row: row - 1, column: row - 1 }], working, sentence };
      }
      const sources = [row, row - 1].map((from) => ({ row: from, column: column - 1 }));
      const terms = sources.map((source) => formatCount(triangle[source.row]![source.column]!));
      const arithmetic = `${terms.join(' + ')} = ${entry.text}`;
      const ending = entry.isBold ? ` That ends the row: ${row + 1} parts have ${layouts(value)}.` : '';
      return {
        ...entry,
        sources,
        working: `${entry.isBold ? `B(${row + 1}): the` : 'The'} number to the left + the one above that\n${arithmetic}`,
        sentence: `Add the number to the left and the one above that: ${arithmetic}.${ending}`,
      };
    }),
  );
  return {
    kind: 'bell-triangle',
    title: 'Bell’s triangle: each row ends with the number of layouts',
    corner: 'Parts',
    rowHeads: counting(rowCount),
    columnHeads: range(rowCount).map(() => ''),
    entries,
  };
}

/** One entry a step, and then the whole table with this plant's row lit. */
export function countingSteps(table: ExplainedTable, partCount: number): Steps<number> {
  const rowCount = table.rowHeads.length;
  const own = `this plant’s ${plural(partCount, 'part')} ${partCount === 1 ? 'has' : 'have'} ${layouts(quickBell(partCount))}`;
  const entries: readonly ExplainedEntry[] = table.entries;
  return [
    ...entries.map((entry, index) => () => ({
      sentence: entry.sentence,
      figure: numberTableFigure({ ...table, shownCount: index + 1, marks: marksOf(entry) }),
    })),
    () => ({
      sentence:
        partCount > rowCount
          ? `${rowCount} parts have ${layouts(bell(rowCount))}; further down, ${own}.`
          : `Row ${partCount} ends with the answer: ${own}.`,
      figure: numberTableFigure({ ...table, litRow: partCount - 1 }),
    }),
  ];
}
