import { formatPercent } from '../format';
import { withIncumbent } from '../methods/incumbent';
import type { Progress, Search } from '../methods/method';
import { costLayout, isCheaper } from '../model/cost';
import { brokenLimits } from '../model/limits';
import type { Plant } from '../model/plant';
import type { Problem } from '../model/problem';
import { formatMoney } from '../model/units';
import { listLimits, withoutLimit, type Limit } from './limitList';
import { whileReporting, type Solve } from './solving';

type Outcome = Pick<Progress, 'cost' | 'proven' | 'fit'>;

export interface LimitsWeighed {
  /** The best layout under no limit at all. */
  readonly free?: Progress;
  /** That layout keeps them all. */
  readonly areFree?: boolean;
  /** The best under all the limits but one, for each in turn; none if the free layout keeps them all. */
  readonly lifted: readonly (Outcome & Pick<Progress, 'layout'> & { readonly limit: Limit })[];
  /** Where lifting no single limit helps: some that cannot all be kept, of which none can be spared. */
  readonly clash?: readonly Limit[];
}

/** Stops at the first layout within the limits. */
async function* untilFit(search: Search): Search {
  for await (const progress of search) {
    yield progress;
    if (!progress.fit) return;
  }
}

/** A deletion filter (Chinneck): each limit is dropped for good if the rest are still impossible. */
async function* findClash(problem: Problem, solve: Solve, report: LimitsWeighed) {
  const clash: Limit[] = [];
  let kept = problem;
  // From the end, so that dropping a rule leaves the places of those still to be tried.
  for (const limit of listLimits(problem).toReversed()) {
    const eased = { ...kept, limits: withoutLimit(kept, limit) };
    const { fit } = yield* whileReporting(untilFit(solve(eased)), report);
    if (fit === 'impossible') kept = eased;
    else clash.unshift(limit);
  }
  return clash;
}

export async function* weighLimits(problem: Problem, solve: Solve): AsyncGenerator<LimitsWeighed> {
  let report: LimitsWeighed = { lifted: [] };
  let free = yield* whileReporting(solve({ ...problem, limits: {} }), report);
  yield (report = { free, lifted: [] });
  const keptBy = (posed: Problem) => brokenLimits(posed, costLayout(posed, free.layout)).length === 0;
  if (keptBy(problem)) return yield { ...report, areFree: true };
  for (const limit of listLimits(problem)) {
    const eased = { ...problem, limits: withoutLimit(problem, limit) };
    const { layout, cost, proven, fit } = keptBy(eased) ? free : yield* whileReporting(solve(eased), report);
    // A solve that ran out of time may have missed this layout.
    free = withIncumbent(free, { layout, cost });
    yield (report = { free, lifted: [...report.lifted, { limit, layout, cost, proven, fit }] });
  }
  if (report.lifted.every(({ fit }) => fit === 'impossible'))
    yield { ...report, clash: yield* findClash(problem, solve, report) };
}

export function describeLimitsCost(
  limited: Outcome,
  free: Outcome,
  plant: Pick<Plant, 'currency'> = {},
): string {
  const isProven = limited.proven && free.proven;
  if (!isCheaper(free.cost, limited.cost))
    return isProven
      ? 'The limits cost nothing: no layout that breaks them is cheaper.'
      : 'The limits cost nothing so far: no cheaper layout that breaks them has been found.';
  const extra = limited.cost - free.cost;
  const share = free.cost > 0 ? ` (${formatPercent(extra / free.cost)})` : '';
  return (
    `The limits cost ${formatMoney(plant, extra)}${share}: ${formatMoney(plant, limited.cost)} with them, ` +
    `${formatMoney(plant, free.cost)} without.${isProven ? '' : ' These are the best layouts so far, not proven.'}`
  );
}

/** What one limit costs: the best layout with all the limits against the best with this one lifted. */
export function describeLimitCost(limited: Outcome, lifted: Outcome, plant: Plant): string {
  if (lifted.fit)
    return `Without it ${lifted.fit === 'impossible' ? 'still nothing fits' : 'no layout was found either'}`;
  const doubt = lifted.proven && (limited.proven || limited.fit) ? '' : ' so far (not proven)';
  if (limited.fit) return `Without it a layout fits, and costs ${formatMoney(plant, lifted.cost)}${doubt}`;
  return isCheaper(lifted.cost, limited.cost)
    ? `Without it you save ${formatMoney(plant, limited.cost - lifted.cost)}${doubt}`
    : `Without it you save nothing${doubt}`;
}
