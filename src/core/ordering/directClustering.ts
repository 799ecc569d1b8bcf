// The direct clustering algorithm (Chan and Milner, 1982).
import { positionsIn, sameOrder } from '../arrays';
import { givenOrder, type Order, type Plant } from '../model/plant';
import { otherAxis, type Axis, type RocPass } from '../roc/rankOrder';
import { linesOf } from './lines';

export interface DirectPass extends RocPass {
  /** What the pass sorts by: the number of operations, or the place of the first 1. */
  readonly by: 'count' | 'first';
}

export interface DirectTrace {
  /** Two passes by count, then passes by first 1. The last one finds nothing to move. */
  readonly passes: readonly DirectPass[];
  readonly order: Order;
}

/** For each line, the place of its first 1 along `crossing`. A line without any comes after all others. */
export function firstPlaces(lines: readonly (readonly number[])[], crossing: readonly number[]): number[] {
  const place = positionsIn(crossing);
  return lines.map((line) => line.reduce((first, item) => Math.min(first, place[item]!), crossing.length));
}

export function directClustering(plant: Plant): DirectTrace {
  const lines = { machines: linesOf(plant, 'machines'), parts: linesOf(plant, 'parts') };
  const passes: DirectPass[] = [];
  let order = givenOrder(plant);
  const sort = (axis: Axis, by: DirectPass['by'], compare: (a: number, b: number) => number) => {
    const after = { ...order, [axis]: order[axis].toSorted(compare) };
    passes.push({ axis, by, before: order, after, moved: !sameOrder(after[axis], order[axis]) });
    order = after;
  };

  sort('parts', 'count', (a, b) => lines.parts[b]!.length - lines.parts[a]!.length || b - a);
  sort('machines', 'count', (a, b) => lines.machines[a]!.length - lines.machines[b]!.length || b - a);
  for (let axis: Axis = 'machines'; passes.length < 4 || passes.at(-1)!.moved; axis = otherAxis(axis)) {
    const first = firstPlaces(lines[axis], order[otherAxis(axis)]);
    sort(axis, 'first', (a, b) => first[a]! - first[b]!);
  }
  return { passes, order };
}
