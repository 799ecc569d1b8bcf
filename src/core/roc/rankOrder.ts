// Rank order clustering (King, 1980).
import { ascending, positionsIn, sameOrder } from '../arrays';
import { withoutSharedMachines } from '../model/capacity';
import { givenOrder, rowAxisOf, usersOfMachines, type Axis, type Order, type Plant } from '../model/plant';

export type { Axis };

export const otherAxis = (axis: Axis): Axis => (axis === 'machines' ? 'parts' : 'machines');

/** One sort of the machines or of the parts. */
export interface RocPass {
  readonly axis: Axis;
  readonly before: Order;
  readonly after: Order;
  readonly moved: boolean;
}

export interface RocTrace {
  /** The last pass is the one that finds nothing to move. */
  readonly passes: readonly RocPass[];
  readonly order: Order;
}

/** For each row or column, by its index in the plant, the places of its 1s in `order`, ascending. Shared machines have none. */
export function placesOfOnes(whole: Plant, order: Order, axis: Axis): number[][] {
  const plant = withoutSharedMachines(whole);
  const place = positionsIn(order[otherAxis(axis)]);
  const lines = axis === 'machines' ? usersOfMachines(plant) : plant.parts.map(({ needs }) => needs);
  return lines.map((line) => line.map((crossing) => place[crossing]!).sort(ascending));
}

/** Sorts larger binary numbers first. It compares bits, so it is exact at any width. */
export function byFallingValue(a: readonly number[], b: readonly number[]): number {
  const shared = Math.min(a.length, b.length);
  for (let one = 0; one < shared; one++) if (a[one] !== b[one]) return a[one]! - b[one]!;
  return b.length - a.length;
}

export const binaryValue = (places: readonly number[], width: number): bigint =>
  places.reduce((value, place) => value | (1n << BigInt(width - 1 - place)), 0n);

export function rankOrder(plant: Plant, first: Axis = rowAxisOf(plant)): RocTrace {
  const passes: RocPass[] = [];
  let order = givenOrder(plant);
  for (let axis = first; passes.length < 2 || passes.at(-1)!.moved; axis = otherAxis(axis)) {
    const ones = placesOfOnes(plant, order, axis);
    const sorted = order[axis].toSorted((a, b) => byFallingValue(ones[a]!, ones[b]!));
    const after = { ...order, [axis]: sorted };
    passes.push({ axis, before: order, after, moved: !sameOrder(sorted, order[axis]) });
    order = after;
  }
  return { passes, order };
}

const tracesByPlant = new WeakMap<Plant, RocTrace>();

/** The run with the user's rows first. Many views start from it, so it is worked out once a plant. */
export function rocTrace(plant: Plant): RocTrace {
  if (!tracesByPlant.has(plant)) tracesByPlant.set(plant, rankOrder(plant));
  return tracesByPlant.get(plant)!;
}

export const rocOrder = (plant: Plant): Order => rocTrace(plant).order;
