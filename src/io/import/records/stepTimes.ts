// Times that stand in one row a part: a column a step, or a list such as "4-2.5-7" in one cell.
import { plural } from '../../../core/format';
import type { Step } from '../../../core/model/plant';
import { isAmount } from '../amounts';
import { isBlankStep } from '../forms/routeText';
import { stepOf } from '../forms/steps';
import { cellAt } from '../lines';
import { rowName } from '../places';
import { doubt, type Context, type Line } from '../reading';
import { columnsWith } from './frame';
import { readTimes, type Records, type TimeCell } from './values';

export interface TimedRoute {
  readonly part: string;
  readonly steps: readonly Step[];
  /** One line with all its times, or a line a step. */
  readonly lines: readonly Line[];
  /** Which of the columns of steps hold one, where a route may have gaps. */
  readonly filled?: readonly boolean[];
}

/** A comma parts the times only where nothing else does, as it may be a decimal mark. */
export function splitTimes(text: string): string[] {
  const bare = text.replace(/^[[(]|[\])]$/g, '');
  const pieces = bare.split(/(?<=\d)\s{0,3}(?:->|[-–;|/>→]|,\s|\s)\s{0,3}(?=-?\d)/);
  return pieces.length > 1 ? pieces : bare.split(',');
}

function cellsOf({ part, steps, lines, filled }: TimedRoute, columns: readonly number[]): TimeCell[] {
  const cells = lines.flatMap((line) =>
    columns.map((column) => ({ line, column, part, text: cellAt(line, column) })),
  );
  if (cells.length === 1) {
    const [cell] = cells as [TimeCell];
    if (cell.text === '') return [];
    return steps.length === 1 && isAmount(cell.text)
      ? cells
      : splitTimes(cell.text).map((text) => ({ ...cell, text }));
  }
  if (filled?.length === cells.length) return cells.filter((_, at) => filled[at]);
  const isPadding = ({ text }: TimeCell, at: number) =>
    at >= steps.length && (isBlankStep(text) || text === '0');
  return cells.slice(0, cells.findLastIndex((cell, at) => !isPadding(cell, at)) + 1);
}

/** The steps of each route with their times and setups. A route with too many or too few of them is named. */
export function timedSteps(
  records: Records,
  routes: readonly TimedRoute[],
  context: Context,
  title?: string,
): Step[][] {
  const [times, setups] = (['time', 'setup'] as const).map((role) => {
    const columns = columnsWith(records.roles, role);
    const all = routes.map((route) => (columns.length > 0 ? cellsOf(route, columns) : []));
    const fits = (at: number) => all[at]!.length === routes[at]!.steps.length;
    const odd = [...routes.keys()].filter((at) => all[at]!.length > 0 && !fits(at));
    if (odd.length > 0) {
      const { part, steps, lines } = routes[odd[0]!]!;
      const others = odd.length > 1 ? `, and likewise for ${plural(odd.length - 1, 'more part')}` : '';
      context.notices.push(
        doubt(
          `Part ${part} has ${plural(steps.length, 'step')}, but ${rowName(lines[0]!.row)} gives ${plural(all[odd[0]!]!.length, role)}. They were left out${others}.`,
        ),
      );
    }
    const cells = all.flatMap((own, at) => (fits(at) ? own : []));
    const values = readTimes(records, role, cells, context, title);
    const gap =
      values.some((value) => value !== undefined) && role === 'time' && cells[values.indexOf(undefined)];
    if (gap)
      context.notices.push(
        doubt(`A step of part ${gap.part} has no time in ${rowName(gap.line.row)}, so it counts as 0.`),
      );
    let end = 0;
    return all.map((own, at) => (fits(at) ? values.slice(end, (end += own.length)) : []));
  });
  return routes.map(({ steps }, route) =>
    steps.map(({ machine, time, setup }, at) =>
      stepOf(machine, times![route]![at] ?? time, setups![route]![at] ?? setup),
    ),
  );
}
