import { sum } from '../arrays';
import { capacityOf, hoursOfStep, plannedHours } from './capacity';
import { copiesIn, costCell } from './cost';
import { rocLayout } from './layout';
import type { Family, Layout, Problem } from './problem';
import { SizeCost } from './sizeCost';

export interface BlockCapacity {
  /** Indexed as `Block.needs`: the operation's load, in machines. */
  readonly loads: Float64Array;
  /** By local machine, the copies that cost nothing more. */
  readonly baseline: Int32Array;
}

/** Some parts and their machines, renumbered from 0 and packed for the searches' hot loops. */
export interface Block {
  /** The plant's index of each local part and machine. */
  readonly parts: Family;
  readonly machines: readonly number[];
  /** Local part p needs the local machines `needs[firstNeed[p]]` up to, not including, `needs[firstNeed[p + 1]]`. */
  readonly firstNeed: Int32Array;
  readonly needs: Int32Array;
  readonly prices: Float64Array;
  readonly size: SizeCost;
  /** Absent when a cell needs one copy of each of its machines, and none is spare. */
  readonly capacity?: BlockCapacity;
  /** Its cost as a single cell, with the spare copies of its machines. */
  readonly cost: number;
}

/** What it takes to cost any set of a block's parts, where capacity plays no part. */
export interface BlockCosts extends Pick<Block, 'firstNeed' | 'needs' | 'prices'> {
  readonly size: Pick<SizeCost, 'machineTerm' | 'partTerm'>;
}

function packCapacity(problem: Problem, parts: Family, machines: readonly number[], otherCells: Layout) {
  const { baseline, inCells } = capacityOf(problem.plant);
  if (machines.every((machine) => baseline[machine] === 1)) return undefined;
  const loads = parts.flatMap((index) => {
    const part = inCells.parts[index]!;
    return part.needs.map((machine) => {
      const steps = (part.steps ?? []).filter((step) => step.machine === machine);
      return sum(steps.map((step) => hoursOfStep(part, step))) / plannedHours(inCells, machine);
    });
  });
  const left = [...baseline];
  for (const cell of otherCells.map((family) => costCell(problem, family)))
    for (const machine of cell.machines)
      left[machine] = Math.max(0, left[machine]! - copiesIn(cell, machine));
  return {
    loads: Float64Array.from(loads),
    baseline: Int32Array.from(machines, (machine) => left[machine]!),
  };
}

/** `otherCells` stay as they are, and take their copies from the baseline first. Shared machines are left out. */
export function packBlock(problem: Problem, parts: Family, otherCells: Layout = []): Block {
  const plant = capacityOf(problem.plant).inCells;
  const cell = costCell(problem, parts);
  const { machines } = cell;
  const local = new Map(machines.map((machine, index) => [machine, index]));
  const routes = parts.map((part) => plant.parts[part]!.needs.map((machine) => local.get(machine)!));
  const firstNeed = new Int32Array(parts.length + 1);
  routes.forEach((route, part) => (firstNeed[part + 1] = firstNeed[part]! + route.length));
  const needs = new Int32Array(firstNeed[parts.length]!);
  routes.forEach((route, part) => needs.set(route, firstNeed[part]));
  const prices = Float64Array.from(machines, (machine) => plant.machines[machine]!.price);
  const size = new SizeCost(problem.weights, machines.length, parts.length);
  const capacity = packCapacity(problem, parts, machines, otherCells);
  const spares = machines.map((machine, index) => (capacity?.baseline[index] ?? 0) - copiesIn(cell, machine));
  const cost = cell.cost + sum(spares.map((spare, index) => Math.max(0, spare) * prices[index]!));
  return { parts, machines, firstNeed, needs, prices, size, capacity, cost };
}

/** The plant's connected blocks. Searching each on its own loses nothing. */
export const blocksOf = (problem: Problem): Block[] =>
  rocLayout(problem.plant).map((family) => packBlock(problem, family));
