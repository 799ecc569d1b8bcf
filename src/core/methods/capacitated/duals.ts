import { sum } from '../../arrays';
import type { Model } from './model';

/** Multipliers for the constraints that tie cells together. Any values give a valid bound. */
export interface Duals {
  /** For placing each item once. */
  readonly items: Float64Array;
  /** What a cell is charged for a copy of each machine; not negative. */
  readonly machines: Float64Array;
  /** What a cell is charged for being one of the few allowed; not negative. */
  readonly cell: number;
  /** For each unit of money spent on duplicates; not negative. */
  readonly budget: number;
}

/** What a duplicate costs beyond what its cell is charged. Negative where a limit on copies binds. */
export const reducedPrices = ({ block }: Model, duals: Duals): Float64Array =>
  block.prices.map((price, machine) => price * (1 + duals.budget) - duals.machines[machine]!);

/**
 * A layout within the limits costs at least `value` plus the reduced costs of its cells. `magnitude` is the size of
 * the amounts in that sum, by which its rounding error goes.
 */
export function dualValue(model: Model, duals: Duals): { value: number; magnitude: number } {
  const { baseline, maxDuplicates, maxCells, budget } = model;
  const reduced = reducedPrices(model, duals);
  const charges =
    sum(
      duals.machines.map((charge, m) => charge * baseline[m]! - Math.min(0, reduced[m]!) * maxDuplicates[m]!),
    ) +
    duals.cell * maxCells +
    (duals.budget > 0 ? duals.budget * budget : 0);
  return { value: sum(duals.items) - charges, magnitude: sum(duals.items.map(Math.abs)) + charges };
}
