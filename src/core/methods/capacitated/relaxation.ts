import { range, sum } from '../../arrays';
import { capacityOf, withoutCapacity } from '../../model/capacity';
import type { Problem } from '../../model/problem';
import type { Model } from './model';

/** A plain problem whose optimum, plus `offset`, is no more than the model's. */
export interface PlainRelaxation {
  readonly problem: Problem;
  readonly offset: number;
}

/**
 * Drops the rules, and counts one copy of a machine for each cell that needs it. With a baseline above one, that
 * charges too much for the first cells, which `offset` gives back; where that would lose more than it gains, as
 * `cellsUsing` foretells, the machine is free.
 */
export function relaxToPlain(
  { problem, block, baseline }: Model,
  cellsUsing: ArrayLike<number>,
): PlainRelaxation {
  const { weights, limits = {} } = problem;
  const cells = withoutCapacity(capacityOf(problem.plant).inCells);
  const prices = cells.machines.map(() => 0);
  block.machines.forEach((machine, at) => {
    if (baseline[at] === 1 || cellsUsing[machine]! > baseline[at]!) prices[machine] = block.prices[at]!;
  });
  const priceOf = (counts: (at: number) => number) =>
    sum(range(baseline.length).map((at) => prices[block.machines[at]!]! * counts(at)));
  const { copies, machinesPerCell, partsPerCell } = limits;
  const budget = limits.budget === undefined ? undefined : limits.budget + priceOf((at) => baseline[at]! - 1);
  return {
    problem: {
      plant: {
        ...cells,
        machines: cells.machines.map((machine, index) => ({ ...machine, price: prices[index]! })),
      },
      weights,
      limits: { copies, budget, machinesPerCell, partsPerCell },
    },
    offset: -priceOf((at) => baseline[at]!),
  };
}
