// Column generation on the set-partitioning model (Gilmore and Gomory, 1961), for its Lagrangian bound.
import type { Highs } from 'highs';
import { range, sum } from '../../arrays';
import { familiesOf } from '../../model/layout';
import { shuffle, type Random } from '../../random';
import { cellsOfItems, layoutOfItems } from './assignment';
import { dualValue, type Duals } from './duals';
import { priceExactly } from './exactPricing';
import { priceHeuristically } from './heuristicPricing';
import { Master } from './master';
import type { Model } from './model';
import { WORK_PER_SLICE, type SearchState } from './searchState';
import { MAX_ENUMERATED_ITEMS, priceBySubsets } from './subsetPricing';
import { TrialCell } from './trialCell';

/** The box's first radius, as a share of the cost per part. */
const FIRST_RADIUS = 0.2;
const MAX_STARTS = 80;
const MAX_ROUNDS_IN_BOX = 6;

const cellsOfIncumbent = (model: Model, state: SearchState) =>
  familiesOf(cellsOfItems(model, state.layout), range(model.items.length));

/** Shares each cell of the incumbent among its items, with machines charged by what the layout spends on them. */
export function firstDuals(model: Model, state: SearchState): Duals {
  const { items, block, users } = model;
  const ceiling = Math.min(state.upperBound, model.maxCost) / Math.max(1, 2 * users.length);
  const duals = {
    items: new Float64Array(items.length),
    machines: block.prices.map((price) => Math.min(price / 2, ceiling)),
    cell: 0,
    budget: 0,
  };
  for (const members of cellsOfIncumbent(model, state)) {
    const loads = new Map<number, { load: number; users: number }>();
    for (const item of members)
      items[item]!.machines.forEach((machine, at) => {
        const { load = 0, users = 0 } = loads.get(machine) ?? {};
        loads.set(machine, { load: load + items[item]!.loads[at]!, users: users + 1 });
      });
    const parts = sum(members.map((item) => items[item]!.size));
    for (const item of members) {
      duals.items[item] = (block.size.of(loads.size, parts) * items[item]!.size) / parts;
      items[item]!.machines.forEach((machine, at) => {
        const { load, users } = loads.get(machine)!;
        duals.items[item]! +=
          duals.machines[machine]! * (items[item]!.loads[at]! + Math.max(0, 1 - load) / users);
      });
    }
  }
  return duals;
}

export interface Relaxation {
  readonly duals: Duals;
  /** The cells that the master knew at the end. */
  readonly cells: readonly (readonly number[])[];
}

/** Raises the bound until it is within `precision`, a share of the cost, of the linear relaxation's optimum. */
export function* generateColumns(
  highs: Highs,
  model: Model,
  state: SearchState,
  random: Random,
  precision: number,
  start: Relaxation,
): Generator<void, Relaxation> {
  const partCount = model.block.parts.length;
  const typicalCost = Math.min(state.upperBound, model.maxCost) || 1;
  const tolerance = (precision * typicalCost) / partCount;
  const master = new Master(highs, model, state, typicalCost);
  let last = start.duals;
  const cell = new TrialCell(model, last);
  const addCells = (cells: readonly (readonly number[])[]) =>
    master.add(
      cells.flatMap((items) => (cell.load(items) && cell.parts >= model.minParts ? [cell.toColumn()] : [])),
    );

  let radius = ((start.cells.length > 0 ? FIRST_RADIUS / 4 : FIRST_RADIUS) * typicalCost) / partCount;
  let patience = 100 * WORK_PER_SLICE;
  let nextBoundAt = state.work + 3 * patience;
  try {
    master.setBox(last.items, radius);
    addCells(start.cells);
    for (let roundsInBox = 1; !state.isSolved; roundsInBox++) {
      const incumbent = cellsOfIncumbent(model, state);
      addCells(incumbent);
      const solution = yield* master.solve();
      if (!solution) break;
      const { duals, inUse, isBoxed, isIntegral } = solution;
      last = duals;
      if (isIntegral && !isBoxed)
        state.offer(
          layoutOfItems(
            model,
            inUse.map(({ items }) => items),
          ),
        );
      const starts = inUse.map(({ items }) => items);
      shuffle(starts, random);
      const alone = range(isBoxed ? 8 : 60).map(() => [random.below(model.items.length)]);
      const tried = [...incumbent, ...starts].slice(0, MAX_STARTS).concat(alone);
      let added = master.add(
        yield* priceHeuristically(
          model,
          state,
          duals,
          tried,
          Math.min(tolerance, (1e-3 * typicalCost) / partCount),
          random,
        ),
      );
      const isSettled = added <= model.items.length / 40;
      const isBoundDue = state.work > nextBoundAt || state.upperBound === Infinity;
      if (isSettled && (!isBoxed || isBoundDue)) {
        const before = state.work;
        const widening = (0.005 * typicalCost) / partCount;
        const effort = { slack: tolerance, widening, patience: isBoxed ? patience / 2 : patience };
        const { duals: feasible, columns } = yield* model.items.length <= MAX_ENUMERATED_ITEMS
          ? priceBySubsets(model, state, duals)
          : priceExactly(model, state, duals, effort);
        const { value, magnitude } = dualValue(model, feasible);
        const loss = dualValue(model, duals).value - value;
        state.raiseBound(value, magnitude);
        added += master.add(columns);
        const wasPatient = state.work - before <= patience;
        if (!isBoxed && (loss <= 2 * precision * typicalCost || (added === 0 && wasPatient))) break;
        if (!wasPatient && !isBoxed) patience *= 2;
        nextBoundAt = state.work + 10 * Math.max(patience, state.work - before);
      }
      const isNearlySettled = added <= tried.length / 5;
      if (!isBoxed || (isBoundDue && !isSettled) || (!isNearlySettled && roundsInBox < MAX_ROUNDS_IN_BOX))
        continue;
      if (roundsInBox <= 2) radius *= 2;
      else if (!isNearlySettled) radius *= 0.7;
      master.setBox(duals.items, radius);
      roundsInBox = 0;
    }
  } finally {
    master.dispose();
  }
  return { duals: last, cells: master.columns.map(({ items }) => items) };
}
