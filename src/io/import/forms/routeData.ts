// What a table of routes holds beside their machines: the order, times, demand and batch sizes.
import type { Plant } from '../../../core/model/plant';
import { isAmount } from '../amounts';
import { cellAt } from '../lines';
import { columnName, quote, rowName } from '../places';
import { doubt, type Context, type Line } from '../reading';
import { noteRoles, withPartAttributes } from '../records/attributes';
import { columnsWith, type Roles } from '../records/frame';
import { assignByHeading } from '../records/guess';
import { fitOf } from '../records/headings';
import { isNumeric, profilesOf, sampleOf } from '../records/profile';
import { splitTimes, timedSteps } from '../records/stepTimes';
import type { Records } from '../records/values';
import { isMost } from '../separator';
import type { Entry } from './entries';
import { firstAlternatives } from './routeText';
import { noteAlternatives, withRoutes } from './steps';

/** Times are taken where there is one for each step: in a column of its own, or in a list like the route. */
export function assignQuantities(header: Line | undefined, body: readonly Line[], roles: Roles): void {
  if (!header) return;
  const profiles = profilesOf(header, sampleOf(body.slice(0, 200)));
  for (const role of ['setup', 'time'] as const) {
    const headed = profiles.filter(({ column, heading }) => !roles[column] && fitOf(heading, role));
    const isList = (text: string) => splitTimes(text).length > 1 && splitTimes(text).every(isAmount);
    const columns = roles.includes('route')
      ? headed.filter(({ values }) => !roles.includes(role) && isMost(values, isList, 0.3)).slice(0, 1)
      : headed.filter((profile) => isNumeric(profile) && headed.length + columnsWith(roles, role).length > 1);
    for (const { column } of columns) roles[column] = role;
  }
  assignByHeading(profiles, roles, ['batch', 'demand']);
}

export function withoutAlternatives(entries: readonly Entry[], context: Context): Entry[] {
  const firsts = firstAlternatives(entries.flatMap(({ linked }) => linked));
  const dropped: string[] = [];
  let at = 0;
  const kept = entries.map(({ line, name, linked }) => ({
    line,
    name,
    linked: linked.map((step) => {
      if (firsts[at] !== step) dropped.push(`the rest of ${quote(step)} (${rowName(line.row)})`);
      return firsts[at++]!;
    }),
  }));
  noteAlternatives(dropped, context);
  return kept;
}

/** Doubts what only looks like routes: identifiers such as RT-GATE-7, sequence numbers and times. */
export function checkRoutes(
  entries: readonly Entry[],
  column: number | undefined,
  { choices, notices }: Context,
): void {
  if (choices.form || choices.columns?.length || entries.length < 2) return;
  const steps = [...new Set(entries.flatMap(({ linked }) => linked))];
  const where = column === undefined ? 'The steps' : `The cells of ${columnName(column)}`;
  const tell = (what: string) =>
    notices.push(doubt(`${where} were read as machines, though they look like ${what}.`, 'columns'));
  if (steps.length > 0 && steps.every(isAmount)) {
    const numbers = steps.map(Number);
    const span = numbers.reduce((a, b) => Math.max(a, b)) - numbers.reduce((a, b) => Math.min(a, b));
    const isRising = entries.every(({ linked }) =>
      linked.every((step, at) => Number(step) === (at + 1) * 10),
    );
    if (isRising || entries.every(({ linked }) => linked.length < 2)) tell('sequence numbers or identifiers');
    else if (!numbers.every(Number.isInteger) || (numbers.length > 3 && span > 2 * numbers.length))
      tell('times');
  } else if (column !== undefined) {
    const isCoded = entries.every(
      ({ line, linked }) =>
        /^\p{Lu}+(-\w+)*-\w*\d$/u.test(cellAt(line, column)) && linked[0] === entries[0]!.linked[0],
    );
    if (isCoded && steps.length >= entries.length && !/^\p{L}\d/u.test(steps.at(-1)!)) tell('identifiers');
  }
}

interface RouteShape {
  readonly isOrdered: boolean;
  /** Which of a line's columns of steps hold one. */
  readonly stepsAt: (line: Line) => boolean[] | undefined;
}

/** `numbered` has, for each line of the records, its part and its machines. */
export function withRouteData(
  plant: Plant,
  records: Records,
  numbered: readonly { row: number; links: readonly number[] }[],
  { isOrdered, stepsAt }: RouteShape,
  context: Context,
): Plant {
  noteRoles(records, [], context);
  const visits = numbered.flatMap(({ links }, at) =>
    links.map((machine) => [plant.machines[machine]!.label, records.body[at]!.row] as const),
  );
  context.firstRows = new Map(visits.reverse());
  const given = records.body.map((line, at) => ({
    part: plant.parts[numbered[at]!.row]!.label,
    steps: numbered[at]!.links.map((machine) => ({ machine })),
    lines: [line],
    filled: stepsAt(line),
  }));
  const steps = timedSteps(records, given, context);
  const places = plant.parts.map((): number[] => []);
  numbered.forEach(({ row }, at) => places[row]!.push(at));
  const routes = places.map((own) => ({
    steps: own.flatMap((at) => steps[at]!),
    isOrdered: isOrdered && own.length === 1,
  }));
  const lines = places.map((own) => own.map((at) => records.body[at]!));
  return withPartAttributes(withRoutes(plant, routes), records, lines, context);
}
