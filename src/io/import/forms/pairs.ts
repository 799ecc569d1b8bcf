// A row an operation: from two bare columns of parts and machines up to a planning system's routing sheet.
import { capitalise, named, plural } from '../../../core/format';
import type { Plant } from '../../../core/model/plant';
import { cellAt, checkNoneLonger, filledColumns, filledIn, noteTitles, splitAtEnd } from '../lines';
import { isMark, markValue } from '../marks';
import { labelClues, orient } from '../orientation';
import { cellName, columnName, placesWere, quote, rowName } from '../places';
import { doubt, type Context, type Line, type Table } from '../reading';
import { noteRoles, withMachineAttributes, withPartAttributes } from '../records/attributes';
import { headed, readTimes, stepNumber, type Records } from '../records/values';
import { checkCount, checkNames } from '../size';
import { namesTotal, shapeOf } from '../words';
import { checkName, noteUnusedColumns, numberNames, withoutAsides, withoutTitles } from './entries';
import { findOperations, isSameLine, type Operations } from './pairsFrame';
import { plantFrom } from './plantFrom';
import { firstAlternatives, holdsRoute, splitRoutes } from './routeText';
import { noteAlternatives, stepOf, withRoutes } from './steps';

interface Operation {
  readonly line: Line;
  readonly part: string;
  readonly machine: string;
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
    if (step >= 0)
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

/** A part's operations by their step numbers. `dropped` gains the later ones of one number, and of other routings. */
function inStepOrder(
  own: readonly Operation[],
  { roles }: Records,
  dropped: Operation[],
): Operation[] | undefined {
  const [step, alternative] = [roles.indexOf('step'), roles.indexOf('alternative')];
  if (own.every(({ line }) => cellAt(line, step) === '')) return undefined;
  const byNumber = new Map<number, Operation>();
  for (const operation of own) {
    const { line, part } = operation;
    const number = stepNumber(cellAt(line, step));
    if (Number.isNaN(number))
      throw new Error(
        `The step of part ${part} must be a number, but ${cellName(line.row, step)} ${cellAt(line, step) ? `holds ${quote(cellAt(line, step))}` : 'is empty'}.`,
      );
    if (byNumber.has(number) || cellAt(line, alternative) !== cellAt(own[0]!.line, alternative))
      dropped.push(operation);
    else byNumber.set(number, operation);
  }
  return [...byNumber].sort(([a], [b]) => a - b).map(([, operation]) => operation);
}

function groupBy(operations: readonly Operation[], role: 'part' | 'machine'): Map<string, Operation[]> {
  const groups = new Map<string, Operation[]>();
  for (const operation of operations)
    if (!groups.get(operation[role])?.push(operation)) groups.set(operation[role], [operation]);
  return groups;
}

/** Each part's operations, in order where the table gives one. */
function routesOf(operations: readonly Operation[], records: Records, context: Context) {
  const { roles } = records;
  const [step, used] = [roles.indexOf('step'), roles.indexOf('used')];
  const idle = operations.filter(({ line, machine }) => machine === '' && cellAt(line, step) !== '');
  if (idle.length > 0)
    context.notices.push(
      doubt(
        `${capitalise(placesWere(idle.map(({ line, part }) => ({ place: rowName(line.row), label: part }))))} left out, having a step but no machine.`,
      ),
    );
  const real = operations.filter(
    ({ line, part, machine }) => part && machine && (used < 0 || markValue(cellAt(line, used)) > 0),
  );
  const dropped: Operation[] = [];
  const routes = new Map(
    [...groupBy(real, 'part')].map(([part, own]) => {
      const ordered = inStepOrder(own, records, dropped);
      return [part, { operations: ordered ?? own, isOrdered: ordered !== undefined }];
    }),
  );
  const isRepeat = ({ line, part, machine }: Operation) =>
    routes
      .get(part)!
      .operations.some((kept) => kept.machine === machine && cellAt(kept.line, step) === cellAt(line, step));
  const alternatives = dropped.filter((operation) => !isRepeat(operation));
  noteAlternatives(
    alternatives.map(({ line, machine }) => `${machine} (${rowName(line.row)})`),
    context,
  );
  if (alternatives.length < dropped.length)
    context.notices.push(
      doubt(
        `${capitalise(rowName(dropped.find(isRepeat)!.line.row))} repeats a step of its part. ${plural(dropped.length - alternatives.length, 'such row')} went unused.`,
      ),
    );
  return { routes, dropped: new Set(dropped) };
}

/** Prices are the machines' only if every machine has one, and the same in all its rows. */
function pricesMachines(operations: readonly Operation[], column: number): boolean {
  return [...groupBy(operations, 'machine')].every(
    ([machine, own]) =>
      machine === '' || new Set(own.map(({ line }) => cellAt(line, column)).filter(Boolean)).size === 1,
  );
}

function plantOf(given: readonly Operation[], records: Records, isByPart: boolean, context: Context): Plant {
  const firsts = firstAlternatives(given.map(({ machine }) => machine));
  noteAlternatives(
    given.flatMap(({ line, machine }, at) =>
      machine === firsts[at] ? [] : `the rest of ${quote(machine)} (${rowName(line.row)})`,
    ),
    context,
  );
  const parts = numberNames(given.map(({ part }) => part).filter(Boolean), isByPart, context);
  checkCount('parts', parts.labels.length);
  const spelt = numberNames(firsts.filter(Boolean), !isByPart, context);
  const operations = given.map(({ line, part }, at) => ({
    line,
    part: parts.labels[parts.indexOf(part)] ?? '',
    machine: spelt.labels[spelt.indexOf(firsts[at]!)] ?? '',
  }));
  const { routes, dropped } = routesOf(operations, records, context);
  const byMachine = groupBy(
    operations.filter((operation) => !dropped.has(operation)),
    'machine',
  );
  const machines = spelt.labels.filter((label) => byMachine.has(label));
  context.firstRows = new Map(machines.map((label) => [label, byMachine.get(label)![0]!.line.row]));
  const machineAt = new Map(machines.map((label, index) => [label, index]));

  const kept = parts.labels.flatMap((label) => routes.get(label)?.operations ?? []);
  const [times, setups] = (['time', 'setup'] as const).map((role) => {
    const column = records.roles.indexOf(role);
    const cells =
      column < 0 ? [] : kept.map(({ line, part }) => ({ line, part, column, text: cellAt(line, column) }));
    return readTimes(records, role, cells, context);
  });
  const untimed = times!.some((time) => time !== undefined)
    ? kept.filter((_, at) => times![at] === undefined)
    : [];
  if (untimed.length > 0)
    context.notices.push(
      doubt(
        `No time is given in ${named(
          'row',
          untimed.map(({ line }) => String(line.row + 1)),
        )}, so it counts as 0.`,
      ),
    );
  let at = -1;
  const steps = parts.labels.map((label) => ({
    steps: (routes.get(label)?.operations ?? []).map(({ machine }) =>
      stepOf(machineAt.get(machine)!, times![++at], setups![at]),
    ),
    isOrdered: routes.get(label)?.isOrdered ?? false,
  }));
  const bare = plantFrom(
    'parts',
    parts.labels,
    machines,
    steps.map((route) => route.steps.map(({ machine }) => machine)),
  );
  const linesIn = (groups: Map<string, Operation[]>, labels: readonly string[]) =>
    labels.map((label) => groups.get(label)!.map(({ line }) => line));
  const plant = withPartAttributes(
    withRoutes(bare, steps),
    records,
    linesIn(groupBy(operations, 'part'), parts.labels),
    context,
  );
  return withMachineAttributes(plant, records, linesIn(byMachine, machines), context);
}

export function readPairs(lines: readonly Line[], context: Context): Table {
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
  const plant = plantOf(operations, records, roles[first] === 'part', context);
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
