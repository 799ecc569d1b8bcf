import { ascending, sum } from '../arrays';
import { countOperations, type Plant } from '../model/plant';
import { membershipOf, type Grouping } from './grouping';

export interface Operation {
  readonly machine: number;
  readonly part: number;
}

export interface GroupingMeasures {
  /** e */
  readonly operations: number;
  /** E: the operations outside all cells. */
  readonly exceptional: number;
  /** V: the zeros inside cells. */
  readonly voids: number;
  /** B = e − E + V */
  readonly blockArea: number;
  /** N = machines × parts */
  readonly matrixArea: number;
  /** (e − E) / (e + V) */
  readonly efficacy: number;
  /** (e − E) / B */
  readonly utilisation: number;
  /** ½ (e − E) / B + ½ (1 − E / (N − B)) */
  readonly efficiency: number;
  /** The machines that parts of other cells need, ascending. */
  readonly bottlenecks: readonly number[];
}

/** A share of nothing is 0. So one cell, with no entry outside it, has none that is exceptional. */
export const share = (some: number, all: number): number => (all === 0 ? 0 : some / all);

/** The operations whose machine and part are in different cells, part by part. */
export function exceptionalOperations(plant: Plant, grouping: Grouping): Operation[] {
  const cellOf = membershipOf(grouping);
  return plant.parts.flatMap(({ needs }, part) =>
    needs
      .filter((machine) => cellOf.machines[machine] !== cellOf.parts[part])
      .map((machine) => ({ machine, part })),
  );
}

export function measureGrouping(plant: Plant, grouping: Grouping): GroupingMeasures {
  const exceptions = exceptionalOperations(plant, grouping);
  const operations = countOperations(plant);
  const inside = operations - exceptions.length;
  const blockArea = sum(grouping.map(({ machines, parts }) => machines.length * parts.length));
  const matrixArea = plant.machines.length * plant.parts.length;
  const voids = blockArea - inside;
  const utilisation = share(inside, blockArea);
  return {
    operations,
    exceptional: exceptions.length,
    voids,
    blockArea,
    matrixArea,
    efficacy: share(inside, operations + voids),
    utilisation,
    efficiency: (utilisation + 1 - share(exceptions.length, matrixArea - blockArea)) / 2,
    bottlenecks: [...new Set(exceptions.map(({ machine }) => machine))].sort(ascending),
  };
}
