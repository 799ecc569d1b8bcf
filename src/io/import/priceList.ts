import { capitalise, listOf, named, plural } from '../../core/format';
import type { Plant } from '../../core/model/plant';
import { isAmount, readPrices } from './amounts';
import { isCanonical } from './canonical';

import { cellAt, checkNoneLonger, filledColumns, filledIn, HEAD_LINES, linesOf, splitAtEnd } from './lines';
import { isBinary, markValue } from './marks';
import { cellName, columnName, quote, rowName, rowsWere } from './places';
import { doubt, type Choices, type Context, type Line, type Notice, type Sheet } from './reading';
import { isMost } from './separator';
import {
  axisNamedBy,
  axisOfLabel,
  findPrice,
  keyOf,
  namesAside,
  namesPrice,
  namesTotal,
  withoutPointZero,
} from './words';

export interface PriceList {
  readonly sheet: Sheet;
  readonly header: Line | undefined;
  readonly entries: readonly { name: string; text: string; row: number; column: number }[];
  readonly body: readonly Line[];
  readonly below: readonly Line[];
  /** Whether headings call them prices, and no column looks like operations. */
  readonly isSure: boolean;
}

const MAX_STEP = 30;

/** Names along one row, and their prices in a row under it. */
function findAcross(sheet: Sheet, lines: readonly Line[]): PriceList | undefined {
  const [names, prices] = lines;
  if (lines.length !== 2 || !namesPrice(filledIn(prices!)[0]!)) return undefined;
  const entries = filledColumns(lines)
    .slice(1)
    .map((column) => ({
      name: cellAt(names, column),
      text: cellAt(prices, column),
      row: prices!.row,
      column,
    }));
  return { sheet, header: undefined, entries, body: [], below: [], isSure: true };
}

/** Whether the columns beside names and prices make the table a plant. */
function holdsPlant(header: Line, others: readonly number[], body: readonly Line[]): boolean {
  if (isCanonical([header, ...body.slice(0, 100)])) return true;
  if (header.cells.some((heading) => axisNamedBy(heading) === 'parts' || axisOfLabel(heading))) return true;
  const marked = others.flatMap((column) => {
    const heading = cellAt(header, column);
    const values = body.slice(0, 100).map((line) => markValue(cellAt(line, column)));
    const isMarked = isMost(values, (value) => Number.isInteger(value) && value <= MAX_STEP, 0.6);
    return isMarked && !namesAside(heading) && !namesPrice(heading) ? { heading, values } : [];
  });
  return (
    marked.filter(({ values }) => values.every(isBinary)).length > 1 ||
    marked.some(({ heading, values }) => heading.length < 4 || (values.includes(0) && values.includes(1)))
  );
}

export function findPriceList(sheet: Sheet, lines: readonly Line[] = linesOf(sheet)): PriceList | undefined {
  const across = findAcross(sheet, lines);
  if (across) return across;
  const head = lines.slice(0, HEAD_LINES);
  const headed = head.findIndex(
    (line) =>
      filledIn(line).length > 1 &&
      line.cells.slice(0, 100).some(namesPrice) &&
      !filledIn(line).some(isAmount),
  );
  const start = headed >= 0 ? headed + 1 : head.findIndex((line) => filledIn(line).slice(1).some(isAmount));
  const [header, rest] = [lines[headed], lines.slice(start)];
  if (start < 0 || rest.length === 0) return undefined;
  const columns = filledColumns(header ? [header, rest[0]!] : rest.slice(0, 1));
  const priceColumn = header ? findPrice(header.cells) : columns[1]!;
  const machines = header?.cells.findIndex((heading) => axisNamedBy(heading) === 'machines') ?? -1;
  const nameColumn = machines >= 0 ? machines : columns.find((column) => column !== priceColumn)!;
  if (!header && columns.length > 2) return undefined;

  const { body, below } = splitAtEnd(rest, nameColumn, ([line]) => isAmount(cellAt(line, priceColumn)));
  const others = columns.filter((column) => column !== nameColumn && column !== priceColumn);
  return {
    sheet,
    header,
    entries: body.map((line) => ({
      name: cellAt(line, nameColumn),
      text: cellAt(line, priceColumn),
      row: line.row,
      column: priceColumn,
    })),
    body,
    below,
    isSure:
      header !== undefined &&
      !holdsPlant(
        header,
        others,
        body.filter((line) => !namesTotal(cellAt(line, nameColumn))),
      ),
  };
}

/** For each machine, the entries that bear its name: exactly if any does, and otherwise in any case and spacing. */
function entriesByMachine({ entries }: PriceList, { machines }: Plant) {
  const byKey = new Map<string, PriceList['entries'][number][]>();
  for (const entry of entries) {
    const key = keyOf(withoutPointZero(entry.name));
    if (!byKey.get(key)?.push(entry)) byKey.set(key, [entry]);
  }
  return machines.map(({ label }) => {
    const alike = byKey.get(keyOf(withoutPointZero(label))) ?? [];
    const exact = alike.filter(({ name }) => name === label);
    return exact.length > 0 ? exact : alike;
  });
}

/** The share of the plant's machines that the list names once. */
export const shareNamed = (list: PriceList, plant: Plant): number =>
  entriesByMachine(list, plant).filter(({ length }) => length === 1).length / plant.machines.length;

export function applyPriceList(
  list: PriceList,
  plant: Plant,
  choices: Choices = {},
): { plant: Plant; notices: Notice[] } {
  const { sheet, header, body, entries, below } = list;
  const context: Context = { sheet, choices, notices: [] };
  if (body[0]) checkNoneLonger(header ?? body[0], body, context);
  const matches = entriesByMachine(list, plant);
  const labels = plant.machines.map(({ label }) => label);
  if (matches.every(({ length }) => length === 0))
    throw new Error(
      `The price list names ${listOf(
        entries.slice(0, 500).map(({ name }) => quote(name)),
        4,
      )}, but this plant has ${named('machine', labels)}.`,
    );
  const cells = matches.map(([entry, ...again], machine) => {
    const other = again.find(({ text }) => text !== entry!.text);
    if (other)
      throw new Error(
        `Machine ${labels[machine]} has two prices: ${quote(entry!.text)} in ${rowName(entry!.row)} and ${quote(other.text)} in ${rowName(other.row)}.`,
      );
    return {
      text: entry?.text ?? '',
      machine: labels[machine]!,
      place: entry ? cellName(entry.row, entry.column) : '',
    };
  });
  const prices = readPrices(cells, context);

  const { notices } = context;
  if (header && header.cells.filter(namesPrice).length > 1) {
    const { column } = entries[0]!;
    notices.push({ text: `Prices were read from ${columnName(column)} (${quote(cellAt(header, column))}).` });
  }
  const unpriced = labels.filter((_, machine) => prices[machine] === undefined);
  if (unpriced.length > 0)
    notices.push(
      doubt(`The price list has no price for ${named('machine', unpriced)}; the earlier price stays.`),
    );
  const used = new Set(matches.flat());
  const unused = entries.filter((entry) => !used.has(entry) && entry.name !== '' && !namesTotal(entry.name));
  if (unused.length > 0)
    notices.push({
      text: `${plural(unused.length, 'row')} of the price list went unused, naming no machine of this plant: ${listOf(unused.map(({ name }) => name))}.`,
    });
  if (below.length > 0)
    notices.push({ text: `${capitalise(rowsWere(below))} left out of the price list as a second table.` });
  const machines = plant.machines.map((machine, index) => ({
    ...machine,
    price: prices[index] ?? machine.price,
  }));
  return { plant: { ...plant, machines }, notices };
}

/** The list in a file that was given as one. */
export function priceListIn(sheets: readonly Sheet[], plant: Plant): PriceList {
  const lists = sheets.flatMap((sheet) => findPriceList(sheet) ?? []);
  const worth = (list: PriceList) =>
    shareNamed(list, plant) * (list.header ? 3 : 1) + Number(list.isSure) / 2;
  const [best] = lists.sort((a, b) => worth(b) - worth(a));
  if (!best)
    throw new Error('No prices were found. A price list has a column of machines and one headed "price".');
  return best;
}
