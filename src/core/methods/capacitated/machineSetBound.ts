// A bound for large plants with capacity, from the plain search's master on sets of machines.
import { range } from '../../arrays';
import { packBlock } from '../../model/block';
import { packLimits } from '../../model/limits';
import type { Random } from '../../random';
import type { Bounds } from '../exact/columnGeneration';
import type { CountRow } from '../exact/machineSets';
import { isInfeasibleByCounting, reduceBlock } from '../exact/presolve';
import { createRoot } from '../exact/root';
import type { Model } from './model';
import { relaxToPlain } from './relaxation';
import { WORK_PER_SLICE, type SearchState } from './searchState';

/** Each stage proves a bound, and has twice the rounds and the pricing of the one before. */
const STAGES = 5;
const FIRST_ROUNDS = 12;
const FIRST_PRICING = 50 * WORK_PER_SLICE;
const FIRST_ERROR = 0.2;
const ROUNDING = 1e-10;

/**
 * Counts one copy of a machine for each cell that needs it, whatever its load. The baseline is free, and each copy
 * beyond it costs its price. The incumbent must fit the limits.
 */
export function* boundByMachineSets(model: Model, state: SearchState, random: Random): Generator<void> {
  const { problem } = relaxToPlain(model);
  const block = packBlock(problem, range(problem.plant.parts.length));
  const reduction = reduceBlock(block, packLimits(problem, block));
  if (isInfeasibleByCounting(reduction)) return;
  const assignment = new Int32Array(block.parts.length);
  state.layout.forEach((family, cell) => family.forEach((part) => (assignment[part] = cell)));
  const cost = state.upperBound;
  const incumbent: Bounds = {
    block,
    assignment,
    layout: state.layout,
    cost,
    cutoff: cost,
    tolerance: ROUNDING * cost,
    lowerBound: 0,
  };
  const { root, relaxation } = createRoot({ reduction, incumbent, random, effort: state });
  const baselines = Array.from(model.baseline, (count, machine): CountRow => ({
    machines: [machine],
    sign: 1,
    count,
    price: model.block.prices[machine]!,
  }));
  let node = {
    ...root,
    rows: [...root.rows, ...baselines.filter(({ count }) => count > 1)] as readonly CountRow[],
  };
  for (let stage = 0; stage < STAGES && node.bound < cost; stage++) {
    const growth = 2 ** stage;
    const steps = relaxation.solve(
      node,
      {
        share: FIRST_ERROR / growth ** 2,
        maxRounds: FIRST_ROUNDS * growth,
        plannedWork: FIRST_PRICING * growth,
      },
      () => {},
    );
    let step = steps.next();
    for (; !step.done; step = steps.next()) if (state.isPauseDue) yield;
    node = step.value;
    state.raiseBound(node.bound, cost);
  }
}
