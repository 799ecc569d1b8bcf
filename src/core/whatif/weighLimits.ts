import { formatNumber, formatPercent, listOf, named, plural } from '../format';
import { withIncumbent } from '../methods/incumbent';
import type { Progress } from '../methods/method';
import { costLayout, isCheaper } from '../model/cost';
import { brokenLimits } from '../model/limits';
import type { Problem } from '../model/problem';
import { describeLimit, listLimits, withoutLimit, type Limit } from './limitList';
import { whileReporting, type Solve } from './solving';

type Outcome = Pick<Progress, 'cost' | 'proven' | 'fit'>;

export interface LimitsWeighed {
  /** The best layout under no limit at all. */
  readonly free?: Progress;
  /** The best under all the limits but one, for each in turn; none if the free layout keeps them all. */
  readonly lifted: readonly (Outcome & Pick<Progress, 'layout'> & { readonly limit: Limit })[];
}

export async function* weighLimits(problem: Problem, solve: Solve): AsyncGenerator<LimitsWeighed> {
  let report: LimitsWeighed = { lifted: [] };
  let free = yield* whileReporting(solve({ ...problem, limits: {} }), report);
  yield (report = { free, lifted: [] });
  const keptBy = (posed: Problem) => brokenLimits(posed, costLayout(posed, free.layout)).length === 0;
  if (keptBy(problem)) return;
  for (const limit of listLimits(problem)) {
    const eased = { ...problem, limits: withoutLimit(problem, limit) };
    const { layout, cost, proven, fit } = keptBy(eased) ? free : yield* whileReporting(solve(eased), report);
    // A solve that ran out of time may have missed this layout.
    free = withIncumbent(free, { layout, cost });
    yield (report = { free, lifted: [...report.lifted, { limit, layout, cost, proven, fit }] });
  }
}

export function describeLimitsCost(limited: Outcome, free: Outcome): string {
  const isProven = limited.proven && free.proven;
  if (!isCheaper(free.cost, limited.cost))
    return isProven
      ? 'The limits cost nothing: no layout that breaks them is cheaper.'
      : 'The limits cost nothing so far: no cheaper layout that breaks them has been found.';
  const extra = limited.cost - free.cost;
  const share = free.cost > 0 ? ` (${formatPercent(extra / free.cost)})` : '';
  return (
    `The limits cost ${formatNumber(extra)}${share}: ${formatNumber(limited.cost)} with them, ` +
    `${formatNumber(free.cost)} without.${isProven ? '' : ' These are the best layouts so far, not proven.'}`
  );
}

/** Only the limit on machines in a cell can be impossible by itself: some part may need more. */
function describeLongRoutes({ plant, limits }: Problem): string | undefined {
  const most = limits?.machinesPerCell ?? Infinity;
  const long = plant.parts.filter(({ needs }) => needs.length > most);
  if (long.length === 0) return undefined;
  const longest = plural(Math.max(...long.map(({ needs }) => needs.length)), 'machine');
  const parts = named(
    'part',
    long.map(({ label }) => label),
  );
  const culprit = describeLimit(plant, { kind: 'machinesPerCell', most });
  return `The culprit is “${culprit}”: ${parts} ${long.length === 1 ? 'needs' : 'need up to'} ${longest}.`;
}

/** The limits that, lifted alone, let some layout fit. */
export const culpritsIn = ({ lifted }: LimitsWeighed): Limit[] =>
  lifted.filter(({ fit }) => !fit).map(({ limit }) => limit);

/** Why no layout keeps the limits; undefined while that is still being worked out. */
export function describeCulprit(problem: Problem, weighed: LimitsWeighed | undefined): string | undefined {
  const longRoutes = describeLongRoutes(problem);
  if (longRoutes || !weighed || weighed.lifted.length < listLimits(problem).length) return longRoutes;
  const names = culpritsIn(weighed).map((limit) => `“${describeLimit(problem.plant, limit)}”`);
  const isSure = weighed.lifted.every(({ fit }) => fit !== 'unfound');
  if (names.length > 1) return `The limits ${listOf(names)} clash: lift any one of them and a layout fits.`;
  if (names.length === 1)
    return isSure
      ? `The culprit is ${names[0]}: lift it and a layout fits.`
      : `Lift ${names[0]} and a layout fits.`;
  return isSure
    ? 'No single limit is to blame: at least two must give way.'
    : 'No single limit was found whose lifting lets a layout fit.';
}
