// A row an operation: from two bare columns of parts and machines up to a planning system's routing sheet.
import { capitalise } from '../../../core/format';
import type { Plant } from '../../../core/model/plant';
import { cellAt, checkNoneLonger, filledColumns, filledIn, noteTitles, splitAtEnd } from '../lines';
import { isMark } from '../marks';
import { labelClues, orient } from '../orientation';
import { cellName, columnName, placesWere, quote, rowName } from '../places';
import { doubt, type Context, type Line, type Table } from '../reading';
import { noteRoles } from '../records/attributes';
import { headed, stepNumber, type Records } from '../records/values';
import { checkNames } from '../size';
import { namesTotal, shapeOf } from '../words';
import { checkName, noteUnusedColumns, withoutAsides, withoutTitles } from './entries';
import { findOperationGrid, type OperationGrid } from './operationGrid';
import { plantOfOperations, pricesMachines, type Operation } from './operations';
import { findOperations, isSameLine, type Operations } from './pairsFrame';
import { holdsRoute, splitRoutes } from './routeText';

/** A name made of other machines' names is more likely a route. */
function noteRoutes({ machines }: Plant, { notices }: Context): void {
  const labels = machines.map(({ label }) => label);
  const route = labels.find(
    (label) => holdsRoute(label) && splitRoutes([label])[0]!.some((step) => labels.includes(step)),
  );
  if (route)
    notices.push(doubt(`${quote(route)} was read as one machine, though it looks like a route.`, 'form'));
}

/** The lines of the table, and those past its end. `first` and `second` are its two columns of names. */
function findBody({ header, rest, roles }: Operations, first: number, second: number, context: Context) {
  const step = roles.indexOf('step');
  const records = header ? rest.filter((line) => !isSameLine(header, line)) : rest;
  const { body, below } = splitAtEnd(records, first, (block, above) => {
    const isLike = (line: Line, column: number) =>
      above.slice(-50).some((other) => shapeOf(cellAt(other, column)) === shapeOf(cellAt(line, column)));
    const [line] = block as [Line];
    // So far there may have been only titles.
    if (!header && above.length < 4) return true;
    if (stepNumber(cellAt(above.at(-1), step)) >= 0)
      return (
        block.slice(0, 2).some((next) => cellAt(next, second) && stepNumber(cellAt(next, step)) >= 0) &&
        isLike(line, step)
      );
    if (cellAt(line, second) === '') return false;
    if (isLike(line, second) || (isLike(line, first) && !isMark(cellAt(line, second)))) return true;
    return block.slice(1, 20).some((next) => !isMark(cellAt(next, second)) && isLike(next, second));
  });
  for (const column of [first, second]) checkNames(body, column);
  if (header) checkNoneLonger(header, body, context);

  const isStep = (line: Line) => cellAt(line, second) !== '' && cellAt(line, step) !== '';
  const totals = new Set(
    body.filter((line) => step >= 0 && !isStep(line) && filledIn(line).slice(0, 2).some(namesTotal)),
  );
  if (totals.size > 0)
    context.notices.push({
      text: `${capitalise(placesWere([...totals].map(({ row }) => ({ place: rowName(row), label: '' }))))} left out as totals.`,
    });
  const all = body
    .filter((line) => !totals.has(line))
    .map((line) => ({ line, name: cellAt(line, first), linked: [cellAt(line, second)].filter(Boolean) }));
  const entries = withoutAsides(
    header || step >= 0 || context.choices.headerRow === 0 ? all : withoutTitles(all, context),
    context,
    isStep,
  );
  return { body: entries.map(({ line }) => line), below };
}

/** An empty cell in the column that groups the rows repeats the name above it. */
function operationsIn({ body, roles }: Records, grouping: number, { notices }: Context): Operation[] {
  const unnamed = body.find((line) => cellAt(line, grouping) === '');
  if (unnamed && unnamed === body[0])
    throw new Error(`${capitalise(rowName(unnamed.row))} has no name in ${columnName(grouping)}.`);
  if (unnamed)
    notices.push(
      doubt(
        `${capitalise(cellName(unnamed.row, grouping))} is empty. Such a cell was read as the name above it.`,
      ),
    );
  const [part, machine] = [roles.indexOf('part'), roles.indexOf('machine')];
  const checked = new Set<string>();
  let above = '';
  return body.map((line) => {
    const other = cellAt(line, grouping === part ? machine : part);
    if (checked.size < checked.add(other).size) checkName(other, line);
    above = cellAt(line, grouping) || above;
    return grouping === part ? { line, part: above, machine: other } : { line, part: other, machine: above };
  });
}

function readGrid({ lines, columns }: OperationGrid, context: Context): Table {
  const table = readPairs(lines, context);
  // The roles are those of the rows made from the grid, not of the sheet's own columns.
  context.mapping = undefined;
  return { ...table, columns };
}

export function readPairs(lines: readonly Line[], context: Context): Table {
  const grid = context.choices.columns?.length ? undefined : findOperationGrid(lines);
  if (grid) return readGrid(grid, context);
  const found = findOperations(lines, context.choices);
  const { header, roles, given } = found;
  context.mapping = { header, roles };
  if (found.rest.length === 0) throw new Error('This table has a header but no rows under it.');
  const missing = (['part', 'machine'] as const).find((role) => !roles.includes(role));
  if (missing)
    throw new Error(`Pairs need two columns, parts and machines, but no column holds the ${missing}s.`);
  noteTitles(found.titles, context);
  const names = [roles.indexOf('part'), roles.indexOf('machine')];
  const [first, second] = (roles.includes('step') ? names : names.sort((a, b) => a - b)) as [number, number];
  const { body, below } = findBody(found, first, second, context);
  if (found.isBare) {
    const [own, others] = [first, second].map((column) =>
      body
        .slice(0, 50)
        .map((line) => cellAt(line, column))
        .filter(Boolean),
    );
    const axis = orient(labelClues(own!, others!), 'parts', `Each name in ${columnName(first)}`, context);
    [roles[first], roles[second]] = axis === 'parts' ? ['part', 'machine'] : ['machine', 'part'];
  }

  const records = { header, roles, given, body };
  const operations = operationsIn(records, first, context);
  const prices = roles.indexOf('price');
  const isMispriced = prices >= 0 && !given[prices] && !pricesMachines(operations, prices);
  if (isMispriced) roles[prices] = undefined;
  noteRoles(records, found.guessed, context);
  const used = roles.indexOf('used');
  if (used >= 0 && !given[used])
    context.notices.push(
      doubt(`${capitalise(headed(records, used))} was read as saying which pairs are operations.`, 'columns'),
    );
  const plant = plantOfOperations(operations, records, roles[first] === 'part', context);
  noteRoutes(plant, context);
  if (!roles.includes('step') && plant.parts.some(({ steps }) => steps))
    context.notices.push({
      text: 'No column numbers the steps, so their order is not known.',
      settledBy: 'columns',
    });
  const columns = [...roles.keys()].filter((column) => roles[column] && roles[column] !== 'ignore');
  const unused = filledColumns(body).filter((column) => !roles[column]);
  noteUnusedColumns(header, unused, context, isMispriced || (!header && !given.length));
  return {
    plant,
    rowAxis: roles.indexOf('part') < roles.indexOf('machine') ? 'parts' : 'machines',
    hasPrices: roles.includes('price'),
    rows: [...(header ? [header.row] : []), ...body.map(({ row }) => row)],
    columns,
    below,
  };
}
