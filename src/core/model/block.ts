import { range } from '../arrays';
import { costCell, grow, machinesFor } from './cost';
import { rocLayout } from './layout';
import type { Family, Problem } from './problem';

/** Some parts and their machines, renumbered from 0 and packed for the searches' hot loops. */
export interface Block {
  /** The plant's index of each local part and machine. */
  readonly parts: Family;
  readonly machines: readonly number[];
  /** Local part p needs the local machines `needs[firstNeed[p]]` up to, not including, `needs[firstNeed[p + 1]]`. */
  readonly firstNeed: Int32Array;
  readonly needs: Int32Array;
  readonly prices: Float64Array;
  /** The size costs by number of machines and by number of parts. */
  readonly machineTerm: Float64Array;
  readonly partTerm: Float64Array;
  /** Its cost as a single cell. */
  readonly cost: number;
}

export function packBlock(problem: Problem, parts: Family): Block {
  const { plant, weights } = problem;
  const machines = machinesFor(plant, parts);
  const local = new Map(machines.map((machine, index) => [machine, index]));
  const routes = parts.map((part) => plant.parts[part]!.needs.map((machine) => local.get(machine)!));
  const firstNeed = new Int32Array(parts.length + 1);
  routes.forEach((route, part) => (firstNeed[part + 1] = firstNeed[part]! + route.length));
  const needs = new Int32Array(firstNeed[parts.length]!);
  routes.forEach((route, part) => needs.set(route, firstNeed[part]));
  const terms = (weight: number, most: number) =>
    Float64Array.from(range(most + 1), (size) => weight * grow(size, weights.growth));
  return {
    parts,
    machines,
    firstNeed,
    needs,
    prices: Float64Array.from(machines, (machine) => plant.machines[machine]!.price),
    machineTerm: terms(weights.alpha, machines.length),
    partTerm: terms(weights.beta, parts.length),
    cost: costCell(problem, parts).cost,
  };
}

/** The plant's connected blocks. Searching each on its own loses nothing. */
export const blocksOf = (problem: Problem): Block[] =>
  rocLayout(problem.plant).map((family) => packBlock(problem, family));
