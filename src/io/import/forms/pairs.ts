import { ascending } from '../../../core/arrays';
import { capitalise } from '../../../core/format';
import type { Plant } from '../../../core/model/plant';
import { readPrices } from '../amounts';
import {
  cellAt,
  checkNoneLonger,
  filledColumns,
  filledIn,
  HEAD_LINES,
  noteTitles,
  splitAtEnd,
} from '../lines';
import { isBinaryMark, isMark, markValue } from '../marks';
import { labelClues, orient } from '../orientation';
import { cellName, columnName, placesWere, quote, rowName } from '../places';
import { doubt, type Context, type Line, type Table } from '../reading';
import { checkNames } from '../size';
import { axisNamedBy, findPrice, keyOf, namesTime, shapeOf, withoutPointZero } from '../words';
import {
  checkName,
  noteUnusedColumns,
  plantOfEntries,
  withoutAsides,
  withoutTitles,
  type Entry,
} from './entries';
import { holdsRoute, splitRoutes } from './routeText';

/** The line that heads one column "Part" and another "Machine"; or −1. */
export const findPairsHeader = (lines: readonly Line[]): number =>
  lines.slice(0, HEAD_LINES).findIndex((line, index) => {
    const axes = line.cells.slice(0, 100).map(axisNamedBy);
    // Over a matrix, the same two words stand above more columns than they head.
    const next = lines[index + 1];
    const spans =
      next !== undefined &&
      filledIn(next).length > filledIn(line).length &&
      next.cells.length <= line.cells.length;
    return axes.includes('machines') && axes.includes('parts') && !spans;
  });

/** A table of every combination has a column that says which of them are operations. */
function findFlags(
  header: Line | undefined,
  columns: readonly number[],
  body: readonly Line[],
): number | undefined {
  return columns.find(
    (column) =>
      !namesTime(cellAt(header, column)) &&
      body.every((line) => isBinaryMark(cellAt(line, column))) &&
      new Set(body.map((line) => markValue(cellAt(line, column)))).size === 2,
  );
}

/** Undefined unless every row of a machine gives it the same price: otherwise they are not the machines' prices. */
function withPrices(
  plant: Plant,
  entries: readonly Entry[],
  machines: number,
  prices: number,
  context: Context,
) {
  const cells = new Map<string, { text: string; machine: string; place: string }>();
  for (const { line } of entries) {
    const [machine, text] = [withoutPointZero(cellAt(line, machines)), cellAt(line, prices)];
    if (machine === '' || text === '') continue;
    const known = cells.get(keyOf(machine));
    if (known && known.text !== text) return undefined;
    if (!known) cells.set(keyOf(machine), { text, machine, place: cellName(line.row, prices) });
  }
  const own = plant.machines.flatMap(({ label }) => cells.get(keyOf(label)) ?? []);
  if (own.length < plant.machines.length) return undefined;
  const values = readPrices(own, context);
  return {
    ...plant,
    machines: plant.machines.map((machine, index) => ({ ...machine, price: values[index]! })),
  };
}

/** A name made of other machines' names is more likely a route. */
function noteRoutes({ machines }: Plant, { notices }: Context): void {
  const labels = machines.map(({ label }) => label);
  const route = labels.find(
    (label) => holdsRoute(label) && splitRoutes([label])[0]!.some((step) => labels.includes(step)),
  );
  if (route)
    notices.push(doubt(`${quote(route)} was read as one machine, though it looks like a route.`, 'form'));
}

export function readPairs(lines: readonly Line[], context: Context): Table {
  const place = findPairsHeader(lines);
  const header = lines[place];
  const rest = lines.slice(place + 1);
  if (rest.length === 0) throw new Error('This table has a header but no rows under it.');
  noteTitles(lines.slice(0, Math.max(0, place)), context);
  const [first, second] = header
    ? (['parts', 'machines'] as const)
        .map((axis) => header.cells.findIndex((cell) => axisNamedBy(cell) === axis))
        .sort(ascending)
    : filledColumns(rest);
  if (first === undefined || second === undefined)
    throw new Error('Pairs need two columns: parts and machines.');

  const { body, below } = splitAtEnd(rest, first, (block, above) => {
    const isLike = (line: Line, column: number) =>
      above.slice(-50).some((other) => shapeOf(cellAt(other, column)) === shapeOf(cellAt(line, column)));
    const [line] = block as [Line];
    // So far there may have been only titles.
    if (!header && above.length < 4) return true;
    if (cellAt(line, second) === '') return false;
    if (isLike(line, second) || (isLike(line, first) && !isMark(cellAt(line, second)))) return true;
    return block.slice(1, 20).some((next) => !isMark(cellAt(next, second)) && isLike(next, second));
  });
  checkNames(body, first);
  if (header) checkNoneLonger(header, body, context);
  const others = filledColumns(body).filter((column) => column !== first && column !== second);
  const flags = findFlags(header, others, body);
  const all = body.map((line) => ({
    line,
    name: cellAt(line, first),
    linked: [cellAt(line, second)].filter(Boolean),
  }));
  const entries = withoutAsides(header ? all : withoutTitles(all, context), context);

  const unnamed = entries.find(({ name }) => name === '');
  if (unnamed)
    context.notices.push(
      doubt(
        `${capitalise(cellName(unnamed.line.row, first))} is empty. Such a cell was read as the name above it.`,
      ),
    );
  entries.forEach((entry, index) => {
    if (entry.name === '' && index === 0)
      throw new Error(`${capitalise(rowName(entry.line.row))} has no name in ${columnName(first)}.`);
    for (const name of entry.linked) checkName(name, entry.line);
    if (entry.name === '') entries[index] = { ...entry, name: entries[index - 1]!.name };
  });

  const sample = entries.slice(0, 50);
  const clues = labelClues(
    sample.map(({ name }) => name),
    sample.flatMap(({ linked }) => linked),
  );
  const headed = axisNamedBy(cellAt(header, first));
  const rowAxis = orient(
    headed ? [[headed, 1]] : clues,
    'parts',
    `Each name in ${columnName(first)}`,
    context,
  );
  const isOperation = ({ line }: Entry) => flags === undefined || markValue(cellAt(line, flags)) === 1;
  const plant = plantOfEntries(entries, rowAxis, context, isOperation);
  noteRoutes(plant, context);
  const prices = findPrice(header?.cells ?? []);
  const priced =
    prices < 0
      ? undefined
      : withPrices(plant, entries, rowAxis === 'machines' ? first : second, prices, context);
  const placeOf = (column: number) =>
    capitalise(placesWere([{ place: columnName(column), label: cellAt(header, column) }]));
  if (flags !== undefined)
    context.notices.push(doubt(`${placeOf(flags)} read as saying which pairs are operations.`, 'range'));
  if (priced) context.notices.push({ text: `${placeOf(prices)} read as the machines' prices.` });
  const columns = [first, second, ...(flags === undefined ? [] : [flags]), ...(priced ? [prices] : [])];
  noteUnusedColumns(
    header,
    others.filter((column) => !columns.includes(column)),
    context,
    !header || (prices >= 0 && !priced),
  );
  return {
    plant: priced ?? plant,
    rowAxis,
    hasPrices: priced !== undefined,
    rows: [...(header ? [header.row] : []), ...entries.map(({ line }) => line.row)],
    columns,
    below,
  };
}
