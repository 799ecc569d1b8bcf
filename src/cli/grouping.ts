import { searchEfficacy } from '../core/grouping/bestEfficacy';
import { inWholePlant } from '../core/grouping/bridge';
import { orderOf, type Grouping } from '../core/grouping/grouping';
import type { Search } from '../core/methods/method';
import { rowAxisOf, type Order, type Plant } from '../core/model/plant';
import { keptMachines, setSharedApart } from '../core/model/sharedApart';
import { cutDendrogram } from '../core/ordering/cutDendrogram';
import { runOrdering, type GroupingMethod, type Ordering } from '../core/ordering/orderings';
import { LINKAGES } from '../core/ordering/similarity';
import type { Random } from '../core/random';
import { otherAxis } from '../core/roc/rankOrder';
import type { Arguments } from './arguments';

export const GROUPING_METHODS = ['roc', 'direct', 'bond', 'similarity', 'efficacy'] as const;

export const GROUPING_FLAGS = { 'columns-first': 'boolean', linkage: 'string', cut: 'string' } as const;
const METHOD_OF_FLAG = { 'columns-first': 'roc', linkage: 'similarity', cut: 'similarity' };

export const unusedGroupingFlags = (id: string, given: Arguments): string[] =>
  Object.entries(METHOD_OF_FLAG).flatMap(([flag, method]) => (given.has(flag) && method !== id ? flag : []));

export interface GroupingReport {
  readonly grouping: Grouping;
  readonly evaluations: number;
  readonly fraction?: number;
  /** From a method that reorders the matrix. Its grouping leaves out shared machines, as in the app. */
  readonly order?: Order;
  readonly cut?: number;
}

function reportOf(plant: Plant, ordering: Ordering, givenCut: number | undefined): GroupingReport {
  const kept = keptMachines(plant);
  const report = (grouping: Grouping, { machines, parts }: Order) => ({
    grouping: inWholePlant(plant, grouping),
    order: { machines: machines.map((machine) => kept[machine]!), parts },
    evaluations: 0,
    fraction: 1,
  });
  if (ordering.method !== 'similarity') return report(ordering.grouping!, ordering.trace.order);
  const cut = givenCut ?? ordering.bestCut;
  const grouping = cutDendrogram(setSharedApart(plant), ordering.trace, cut);
  return { ...report(grouping, orderOf(grouping)), cut };
}

/** Checks the options before any file is read. */
export function createGrouper(
  method: GroupingMethod,
  given: Arguments,
): (plant: Plant, random: Random) => Search<GroupingReport> {
  if (method === 'efficacy') return searchEfficacy;
  const linkage = given.choice('linkage', LINKAGES) ?? LINKAGES[0];
  const cut = given.number('cut', { min: 0, max: 1 });
  return function* (plant) {
    const first = given.has('columns-first') ? otherAxis(rowAxisOf(plant)) : rowAxisOf(plant);
    const ordering = [...runOrdering(setSharedApart(plant), { method, first, linkage })].at(-1)!;
    yield reportOf(plant, ordering, cut);
  };
}
