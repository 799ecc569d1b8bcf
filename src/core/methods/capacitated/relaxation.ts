import { sum } from '../../arrays';
import { capacityOf, withoutCapacity } from '../../model/capacity';
import type { Problem } from '../../model/problem';
import type { Model } from './model';

/** A plain problem whose optimum, plus `offset`, is no more than the model's. */
export interface PlainRelaxation {
  readonly problem: Problem;
  readonly offset: number;
}

/**
 * Drops the rules but for the number of cells that they allow, and counts one copy of a machine for each cell that needs it. A machine with a baseline
 * above one is free.
 */
export function relaxToPlain({ problem, block, baseline, maxCells, items }: Model): PlainRelaxation {
  const { weights, limits = {} } = problem;
  const cells = withoutCapacity(capacityOf(problem.plant).inCells);
  const prices = cells.machines.map(() => 0);
  block.machines.forEach((machine, at) => {
    if (baseline[at] === 1) prices[machine] = block.prices[at]!;
  });
  const { copies, budget, machinesPerCell, partsPerCell } = limits;
  return {
    problem: {
      plant: {
        ...cells,
        machines: cells.machines.map((machine, index) => ({ ...machine, price: prices[index]! })),
      },
      weights,
      limits: {
        copies,
        budget,
        machinesPerCell,
        partsPerCell,
        mostCells: maxCells < items.length ? maxCells : undefined,
      },
    },
    offset: -sum(prices),
  };
}
