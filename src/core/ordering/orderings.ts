import type { Grouping } from '../grouping/grouping';
import { proposeCells } from '../grouping/proposeCells';
import type { Plant } from '../model/plant';
import { rankOrder, type Axis, type RocTrace } from '../roc/rankOrder';
import { bondEnergy, type BondTrace } from './bondEnergy';
import { bestThreshold, cutDendrogram, readableCut } from './cutDendrogram';
import { directClustering, type DirectTrace } from './directClustering';
import { clusterMachines, type Dendrogram, type Linkage } from './similarity';

export const GROUPING_METHOD_NAMES = {
  roc: 'Rank order clustering',
  direct: 'Direct clustering',
  bond: 'Bond energy',
  similarity: 'Similarity clustering',
  efficacy: 'Best efficacy',
} as const;

export type GroupingMethod = keyof typeof GROUPING_METHOD_NAMES;

export type OrderingChoice =
  | { readonly method: 'roc'; readonly first: Axis }
  | { readonly method: 'direct' | 'bond' }
  | { readonly method: 'similarity'; readonly linkage: Linkage };

/** A method's record of its steps. The cells that it proposes come later, as they can take longer. */
export type Ordering = { readonly grouping?: Grouping } & (
  | { readonly method: 'roc'; readonly trace: RocTrace }
  | { readonly method: 'direct'; readonly trace: DirectTrace }
  | { readonly method: 'bond'; readonly trace: BondTrace }
  | { readonly method: 'similarity'; readonly trace: Dendrogram; readonly bestCut: number }
);

export const nameOfChoice = (choice: OrderingChoice): string =>
  GROUPING_METHOD_NAMES[choice.method] +
  (choice.method === 'similarity' ? `, ${choice.linkage} linkage` : '');

function traceOf(plant: Plant, choice: OrderingChoice): Ordering {
  switch (choice.method) {
    case 'roc':
      return { method: 'roc', trace: rankOrder(plant, choice.first) };
    case 'direct':
      return { method: 'direct', trace: directClustering(plant) };
    case 'bond':
      return { method: 'bond', trace: bondEnergy(plant) };
    case 'similarity': {
      const trace = clusterMachines(plant, choice.linkage);
      return { method: 'similarity', trace, bestCut: readableCut(trace, bestThreshold(plant, trace)) };
    }
  }
}

/** Reports the steps, and then the steps with their cells. In between it yields nothing, to stay stoppable. */
export function* runOrdering(plant: Plant, choice: OrderingChoice): Generator<Ordering | undefined> {
  const ordering = traceOf(plant, choice);
  yield ordering;
  const grouping =
    ordering.method === 'similarity'
      ? cutDendrogram(plant, ordering.trace, ordering.bestCut)
      : yield* proposeCells(plant, ordering.trace.order);
  yield { ...ordering, grouping };
}
