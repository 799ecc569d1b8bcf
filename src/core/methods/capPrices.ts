import { costLayout } from '../model/cost';
import { rocLayout } from '../model/layout';
import type { Problem } from '../model/problem';
import type { Progress } from './method';

/** No duplicate pays at more than the size terms of the ROC layout; the margin leaves ordinary prices alone. */
const CAP_FACTOR = 10;

/**
 * Runs a search that ignores limits with huge prices capped, and reports true costs. The best layouts are the same,
 * but a tolerance relative to the cost no longer hides them behind a machine that every layout buys once.
 */
export function* withCappedPrices(
  problem: Problem,
  search: (problem: Problem) => Iterable<Progress>,
): Generator<Progress> {
  const { plant } = problem;
  const { machineTerm, partTerm } = costLayout(problem, rocLayout(plant));
  const cap = CAP_FACTOR * (machineTerm + partTerm);
  if (cap === 0 || plant.machines.every(({ price }) => price <= cap)) return yield* search(problem);
  const machines = plant.machines.map((machine) => ({ ...machine, price: Math.min(machine.price, cap) }));
  let last: Pick<Progress, 'layout' | 'cost'> | undefined;
  for (const report of search({ ...problem, plant: { ...plant, machines } })) {
    const { layout } = report;
    if (layout !== last?.layout) last = { layout, cost: costLayout(problem, layout).cost };
    yield { ...report, cost: last.cost, ...(report.proven && { lowerBound: last.cost }) };
  }
}
