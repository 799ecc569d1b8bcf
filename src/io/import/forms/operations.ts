// Builds a plant from a list of operations whose columns are known.
import { capitalise, named, plural } from '../../../core/format';
import type { Plant } from '../../../core/model/plant';
import { cellAt } from '../lines';
import { markValue } from '../marks';
import { cellName, placesWere, quote, rowName } from '../places';
import { doubt, type Context, type Line } from '../reading';
import { withMachineAttributes, withPartAttributes } from '../records/attributes';
import { readTimes, stepNumber, type Records } from '../records/values';
import { isMost } from '../separator';
import { checkCount } from '../size';
import { numberNames } from './entries';
import { plantFrom } from './plantFrom';
import { firstAlternatives } from './routeText';
import { noteAlternatives, stepOf, withRoutes } from './steps';

export interface Operation {
  readonly line: Line;
  readonly part: string;
  readonly machine: string;
}

/** A part's operations by their step numbers. `dropped` gains the later ones of one number, and of other routings. */
function inStepOrder(
  own: readonly Operation[],
  { roles }: Records,
  areNamed: boolean,
  dropped: Operation[],
): Operation[] | undefined {
  const [step, alternative] = [roles.indexOf('step'), roles.indexOf('alternative')];
  if (own.every(({ line }) => cellAt(line, step) === '')) return undefined;
  const byNumber = new Map<number, Operation>();
  let run = 0;
  for (const [at, operation] of own.entries()) {
    const { line, part } = operation;
    if (cellAt(line, step) !== cellAt(own[at - 1]?.line, step)) run++;
    const number = areNamed ? run : stepNumber(cellAt(line, step));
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
  // Steps such as "Cut" and "Drill" follow the order of their rows.
  const areNamed = isMost(
    real.slice(0, 200),
    ({ line }) => cellAt(line, step) !== '' && Number.isNaN(stepNumber(cellAt(line, step))),
  );
  const dropped: Operation[] = [];
  const routes = new Map(
    [...groupBy(real, 'part')].map(([part, own]) => {
      const ordered = inStepOrder(own, records, areNamed, dropped);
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
export function pricesMachines(operations: readonly Operation[], column: number): boolean {
  return [...groupBy(operations, 'machine')].every(
    ([machine, own]) =>
      machine === '' || new Set(own.map(({ line }) => cellAt(line, column)).filter(Boolean)).size === 1,
  );
}

export function plantOfOperations(
  given: readonly Operation[],
  records: Records,
  isByPart: boolean,
  context: Context,
): Plant {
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
