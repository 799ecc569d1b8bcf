// The user's own from-to chart as a grid: the machines' names, and then a column for each machine.
import { isDistinct, range } from '../../core/arrays';
import { parseRange } from '../../core/clipboardRange';
import { amountsIn, type FromToChart } from '../../core/flow/fromTo';
import { chartOfAmounts, grownTo, withMachines } from '../../core/flow/ownChart';
import { formatNumber, messageOf } from '../../core/format';
import { AMOUNT_RULE, MAX_MACHINES } from '../../core/model/plant';
import { readTypedNumber, writeNumber } from '../../core/typedNumber';
import { findFromTo } from '../../io/import/fromTo';
import { setOwnChart } from '../../state/flowWork';
import { notify } from '../../state/messages';
import type { GridSource, Refusal, Write } from '../../ui/grid/source';
import { DECIMAL_MARK } from '../../ui/locale';

const NAME_NEEDED = 'Every machine needs a name.';
const isNothing = (text: string) => /^[-–—]?$/.test(text.trim());

/** The chart with these cells written, and grown to hold them. Throws with the reason where one cannot be. */
export function written(chart: FromToChart, { at, cells, by }: Write): FromToChart {
  const count = Math.max(
    at.row + cells.length,
    at.column + Math.max(...cells.map(({ length }) => length)) - 1,
  );
  if (count > MAX_MACHINES) throw new Error(`A from-to chart may have ${MAX_MACHINES} machines at most.`);
  const grown = grownTo(chart, count);
  const [machines, amounts] = [[...grown.machines], amountsIn(grown)];
  cells.forEach((texts, down) =>
    texts.forEach((text, across) => {
      const [from, to] = [at.row + down, at.column + across - 1];
      if (text === undefined) return;
      if (to < 0) {
        if (text.trim() === '') throw new Error(NAME_NEEDED);
        machines[from] = text.trim();
        return;
      }
      const name = `The amount from ${machines[from]} to ${machines[to]}`;
      const typed = isNothing(text) ? { value: 0 } : readTypedNumber(text, name, AMOUNT_RULE, DECIMAL_MARK);
      if ('fault' in typed) throw new Error(typed.fault);
      if (from === to && typed.value > 0 && by === 'typing')
        throw new Error('A machine sends nothing to itself, so the diagonal stays empty.');
      amounts[from]![to] = typed.value;
    }),
  );
  if (!isDistinct(machines))
    throw new Error(
      `There is already a machine “${machines.find((name, place) => machines.indexOf(name) < place)}”.`,
    );
  return chartOfAmounts(machines, amounts);
}

const report = ({ fault }: Refusal) => notify({ text: fault, isProblem: true });

function attempt(change: () => void): Refusal | Record<string, never> {
  try {
    change();
    return {};
  } catch (error) {
    return { fault: messageOf(error) };
  }
}

export function chartSource(chart: FromToChart): GridSource {
  const { machines } = chart;
  const amounts = amountsIn(chart);
  const all = range(machines.length);
  const keep = (kept: readonly number[]) => setOwnChart(withMachines(chart, kept));
  const write = (cells: Write) => setOwnChart(written(chart, cells), { keepsOrder: true });
  return {
    label: 'From-to chart',
    columns: [
      { title: 'Machine', unit: 'sends', kind: 'text', width: 7, whyRequired: NAME_NEEDED },
      ...machines.map((name) => ({
        title: `To ${name}`,
        kind: 'number' as const,
        width: Math.min(16, 3.5 + name.length * 0.55),
      })),
    ],
    rowCount: machines.length,
    cellAt({ row, column }) {
      if (column === 0) return { text: machines[row] ?? '', look: 'strong' };
      const amount = amounts[row]?.[column - 1];
      if (amount) return { text: writeNumber(amount, DECIMAL_MARK), shown: formatNumber(amount) };
      return row === column - 1 ? { text: '', shown: '–', look: 'muted' } : { text: '' };
    },
    write: (cells) => attempt(() => write(cells)),
    sort(column, order) {
      const compare = (a: number, b: number) =>
        column === 0
          ? machines[a]!.localeCompare(machines[b]!, 'en', { numeric: true })
          : amounts[a]![column - 1]! - amounts[b]![column - 1]!;
      keep(all.toSorted((a, b) => compare(a, b) * (order === 'ascending' ? 1 : -1)));
    },
    move({ top, bottom }, direction) {
      if (top + direction < 0 || bottom + direction >= machines.length) return 0;
      const moved = all.slice(top, bottom + 1);
      keep(all.toSpliced(top, moved.length).toSpliced(top + direction, 0, ...moved));
      return direction;
    },
    remove: ({ top, bottom }) => keep(all.filter((machine) => machine < top || machine > bottom)),
    readPaste(text, at) {
      const cells = parseRange(text);
      if (cells.length === 1 && cells[0]!.length === 1) return cells;
      const result = attempt(() => {
        // With an empty corner it has names along its top, whatever they look like.
        const rows = cells.map((row, index) => (index === 0 && row[0] === '' ? row.with(0, 'From') : row));
        const whole = at.column === 0 && findFromTo({ name: '', rows });
        if (whole) setOwnChart(whole);
        else write({ at, cells, by: 'paste' });
      });
      if (result.fault) report({ fault: `Nothing was pasted. ${result.fault}` });
      return undefined;
    },
    report,
  };
}
