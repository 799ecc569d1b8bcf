// Similarity clustering of machines (McAuley, 1972).
import { range } from '../arrays';
import { share } from '../grouping/measures';
import type { Plant } from '../model/plant';
import { overlapCounter } from './lines';

export const LINKAGES = ['single', 'average', 'complete'] as const;
export type Linkage = (typeof LINKAGES)[number];

/** Two groups of machines become one. Each lists its machines in the order of the dendrogram. */
export interface Merge {
  readonly first: readonly number[];
  readonly second: readonly number[];
  readonly similarity: number;
}

export interface Dendrogram {
  /** By two machines: the parts that need both. A machine with itself gives all of its parts. */
  readonly common: readonly Int32Array[];
  /** In falling order of similarity, until one group is left. */
  readonly merges: readonly Merge[];
  /** An order of the machines in which every group is a run. */
  readonly leaves: readonly number[];
}

/** Averages that are equal on paper can differ in their last bits. */
const SIMILARITY_TOLERANCE = 1e-12;

/** The Jaccard similarity of two machines, as the parts that need both and the parts that need either. */
export function jaccardTerms(common: Dendrogram['common'], a: number, b: number): [number, number] {
  const both = common[a]![b]!;
  return [both, common[a]![a]! + common[b]![b]! - both];
}

export const jaccard = (common: Dendrogram['common'], a: number, b: number): number =>
  share(...jaccardTerms(common, a, b));

const COMBINE: Record<Linkage, (a: number, b: number, shareOfA: number) => number> = {
  single: (a, b) => Math.max(a, b),
  average: (a, b, shareOfA) => a * shareOfA + b * (1 - shareOfA),
  complete: (a, b) => Math.min(a, b),
};

/** Merges the two most similar groups, again and again. On a tie, those with the earliest machines go first. */
export function clusterMachines(plant: Plant, linkage: Linkage): Dendrogram {
  const machines = range(plant.machines.length);
  const common = machines.map(overlapCounter(plant, 'machines'));
  // A group is known by its first machine.
  const between = machines.map((a) => Float64Array.from(machines, (b) => jaccard(common, a, b)));
  const members = machines.map((machine) => [machine]);
  const groups = [...machines];
  const merges: Merge[] = [];
  while (groups.length > 1) {
    let [a, b, similarity] = [0, 0, -1];
    for (let one = 0; one < groups.length; one++) {
      const row = between[groups[one]!]!;
      for (let other = one + 1; other < groups.length; other++)
        if (row[groups[other]!]! > similarity + SIMILARITY_TOLERANCE)
          [a, b, similarity] = [groups[one]!, groups[other]!, row[groups[other]!]!];
    }
    const [first, second] = [members[a]!, members[b]!];
    merges.push({ first, second, similarity });
    members[a] = [...first, ...second];
    groups.splice(groups.indexOf(b), 1);
    const shareOfA = first.length / members[a]!.length;
    for (const other of groups)
      between[a]![other] = between[other]![a] = COMBINE[linkage](
        between[a]![other]!,
        between[b]![other]!,
        shareOfA,
      );
  }
  return { common, merges, leaves: members[0] ?? [] };
}

/** How many merges a cut keeps: those at the threshold or above it. */
export const mergesAbove = ({ merges }: Dendrogram, threshold: number): number =>
  merges.filter(({ similarity }) => similarity >= threshold - SIMILARITY_TOLERANCE).length;

/** The groups of machines after the first `done` merges, each and all in the order of the leaves. */
export function groupsAfter({ merges, leaves }: Dendrogram, done: number): number[][] {
  const joined = new Set(merges.slice(0, done).map(({ second }) => second[0]));
  const groups: number[][] = [];
  for (const machine of leaves) {
    if (joined.has(machine)) groups.at(-1)!.push(machine);
    else groups.push([machine]);
  }
  return groups;
}
