import { ascending, range } from '../arrays';
import { DisjointSets } from '../disjointSets';
import { withoutSharedMachines } from './capacity';
import { idsOf, type Plant } from './plant';
import type { Family, Layout } from './problem';

/** Parts ascending within families, and families by their first part: equal partitions look equal. */
export const canonicalLayout = (layout: Layout): Layout =>
  layout
    .filter((family) => family.length > 0)
    .map((family) => family.toSorted(ascending))
    .sort((a, b) => a[0]! - b[0]!);

export const layoutKey = (layout: Layout): string => canonicalLayout(layout).join('|');

/** The groups of a family that share no machine with each other. A shared machine ties no parts together. */
export function separateFamily(plant: Plant, family: Family): Family[] {
  const { parts } = withoutSharedMachines(plant);
  const groups = new DisjointSets(family.length);
  const firstUser: number[] = [];
  family.forEach((part, member) => {
    for (const machine of parts[part]!.needs) groups.union(member, (firstUser[machine] ??= member));
  });
  return familiesOf(groups.roots(), family);
}

export const separateLayout = (plant: Plant, layout: Layout): Layout =>
  layout.flatMap((family) => separateFamily(plant, family));

/** Gathers `parts` by the family number that `assignment` gives each, in order of first appearance. */
export function familiesOf(assignment: ArrayLike<number>, parts: readonly number[]): number[][] {
  const families = new Map<number, number[]>();
  parts.forEach((part, index) => {
    const family = families.get(assignment[index]!);
    if (family) family.push(part);
    else families.set(assignment[index]!, [part]);
  });
  return [...families.values()];
}

/** One cell per connected block and nothing duplicated: the cells that rank order clustering finds. */
export const rocLayout = (plant: Plant): Layout => separateFamily(plant, range(plant.parts.length));

/** Families as part ids, which outlast edits to the plant. */
export type LayoutByIds = readonly (readonly number[])[];

export const layoutToIds = (plant: Plant, layout: Layout): LayoutByIds =>
  layout.map((family) => idsOf(plant.parts, family));

/** Parts that are gone are dropped, and each new part gets a cell of its own. */
export function layoutFromIds(plant: Plant, families: LayoutByIds): Layout {
  const unplaced = new Map(plant.parts.map(({ id }, index) => [id, index]));
  const kept = families.map((ids) =>
    ids.flatMap((id) => {
      const part = unplaced.get(id);
      unplaced.delete(id);
      return part === undefined ? [] : [part];
    }),
  );
  return [...kept.filter((family) => family.length > 0), ...[...unplaced.values()].map((part) => [part])];
}
