// The bond energy algorithm (McCormick, Schweitzer and White, 1972). A bond is a pair of adjacent 1s.
import { range, sum } from '../arrays';
import type { Order, Plant } from '../model/plant';
import { placesOfOnes, type Axis } from '../roc/rankOrder';
import { linesOf, overlapCounter } from './lines';

/** A row or column joins those already placed, making bonds with its neighbours and breaking theirs. */
export interface Insertion {
  readonly item: number;
  /** Its place among those placed so far. */
  readonly place: number;
  readonly bondsBefore: number;
  readonly bondsAfter: number;
  readonly broken: number;
}

export interface BondTrace {
  /** Parts are placed first. The first of each kind is simply the plant's first. */
  readonly insertions: Readonly<Record<Axis, readonly Insertion[]>>;
  /** As the insertions leave it. Its blocks may lie anywhere in the matrix. */
  readonly inserted: Order;
  /** With runs of rows turned or swapped, at no loss of bonds, to bring the blocks near the diagonal. */
  readonly order: Order;
}

export const gainOf = ({ bondsBefore, bondsAfter, broken }: Insertion): number =>
  bondsBefore + bondsAfter - broken;

/** The bonds between each row or column of `sequence` and the next. */
function bondsAlong(plant: Plant, axis: Axis, sequence: readonly number[]): number[] {
  const lines = linesOf(plant, axis);
  return sequence.slice(1).map((item, previous) => {
    const ones = new Set(lines[sequence[previous]!]);
    return lines[item]!.filter((crossing) => ones.has(crossing)).length;
  });
}

export const countBonds = (plant: Plant, order: Order): number =>
  sum(bondsAlong(plant, 'machines', order.machines)) + sum(bondsAlong(plant, 'parts', order.parts));

/** Each turn takes the line and the place that add most bonds: on a tie, the first line and the last place. */
function insertAll(plant: Plant, axis: Axis): Insertion[] {
  const count = plant[axis].length;
  const overlapsOf = overlapCounter(plant, axis);
  const none = new Int32Array(count);
  const placed: number[] = [];
  /** The bonds across each gap of `placed`, both ends included. */
  const gaps = [0];
  /** No less than what each waiting line can gain. Only the leader's is made exact, which saves a factor of n. */
  const hopes = new Int32Array(count);

  const bestPlace = (item: number): Insertion => {
    const overlaps = overlapsOf(item);
    const bonds = (place: number) => (place >= 0 && place < placed.length ? overlaps[placed[place]!]! : 0);
    let [place, most] = [0, -1];
    for (let gap = 0; gap < gaps.length; gap++) {
      const gain = bonds(gap - 1) + bonds(gap) - gaps[gap]!;
      if (gain < most) continue;
      place = gap;
      most = gain;
    }
    return { item, place, bondsBefore: bonds(place - 1), bondsAfter: bonds(place), broken: gaps[place]! };
  };

  const insertions: Insertion[] = [];
  while (placed.length < count) {
    let item = 0;
    for (let other = 1; other < count; other++) if (hopes[other]! > hopes[item]!) item = other;
    const insertion = bestPlace(item);
    if (gainOf(insertion) < hopes[item]!) {
      hopes[item] = gainOf(insertion);
      continue;
    }
    const { place, bondsBefore, bondsAfter } = insertion;
    insertions.push(insertion);
    placed.splice(place, 0, item);
    gaps.splice(place, 1, bondsBefore, bondsAfter);
    hopes[item] = -1;
    const [before, own, after] = [-1, 0, 1].map((step) => {
      const neighbour = placed[place + step];
      return neighbour === undefined ? none : overlapsOf(neighbour);
    }) as [Int32Array, Int32Array, Int32Array];
    for (let other = 0; other < count; other++) {
      if (hopes[other]! < 0) continue;
      const beside = own[other]! + Math.max(before[other]! - bondsBefore, after[other]! - bondsAfter);
      if (beside > hopes[other]!) hopes[other] = beside;
    }
  }
  return insertions;
}

/** The lines placed by the first `done` insertions, followed by those that wait, in their given order. */
export function sequenceAfter(insertions: readonly Insertion[], done = insertions.length): number[] {
  const placed: number[] = [];
  for (const { item, place } of insertions.slice(0, done)) placed.splice(place, 0, item);
  const isPlaced = new Set(placed);
  return [...placed, ...range(insertions.length).filter((item) => !isPlaced.has(item))];
}

/** Rows are ordered with no regard to columns. Cutting them only where no bond joins them loses nothing. */
function alongDiagonal(plant: Plant, order: Order): Order {
  const ones = placesOfOnes(plant, order, 'machines');
  const centre = (rows: readonly number[]) => {
    const places = rows.flatMap((machine) => ones[machine]!);
    return places.length > 0 ? sum(places) / places.length : order.parts.length;
  };
  const bonds = bondsAlong(plant, 'machines', order.machines);
  const runs: number[][] = [];
  order.machines.forEach((machine, row) =>
    bonds[row - 1] ? runs.at(-1)!.push(machine) : runs.push([machine]),
  );
  const slope = (run: readonly number[]) =>
    sum(run.map((machine, row) => (row - (run.length - 1) / 2) * centre([machine])));
  const machines = runs
    .map((run) => ({ run: slope(run) < -1e-9 ? run.toReversed() : run, centre: centre(run) }))
    .sort((a, b) => a.centre - b.centre)
    .flatMap(({ run }) => run);
  return { ...order, machines };
}

export function bondEnergy(plant: Plant): BondTrace {
  const insertions = { parts: insertAll(plant, 'parts'), machines: insertAll(plant, 'machines') };
  const inserted = { machines: sequenceAfter(insertions.machines), parts: sequenceAfter(insertions.parts) };
  return { insertions, inserted, order: alongDiagonal(plant, inserted) };
}
