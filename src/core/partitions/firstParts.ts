import { range } from '../arrays';
import { machinesFor } from '../model/cost';
import { separateLayout } from '../model/layout';
import { labelsOf } from '../model/plant';
import type { Layout, Problem } from '../model/problem';
import { submatrix } from '../splitting/rows';

/** The problem of the plant's first `count` parts and the machines that they need. A plant with fewer repeats its parts. */
export function firstParts({ plant, weights }: Problem, count: number): Problem {
  const parts = range(count).map((index) => index % plant.parts.length);
  return { plant: submatrix(plant, { machines: machinesFor(plant, parts), parts }), weights };
}

/** The cells that a search makes of a partition. */
export const searchedLayout = ({ plant }: Problem, layout: Layout, separate: boolean): Layout =>
  separate ? separateLayout(plant, layout) : layout;

export const hasShortLabels = (parts: readonly { label: string }[]): boolean =>
  parts.every(({ label }) => label.length === 1);

/** "ACE|BD", or "P1 P3 | P2" where labels are longer than a letter. */
export function partitionText(parts: readonly { label: string }[], layout: Layout): string {
  const isTerse = hasShortLabels(parts);
  return layout.map((family) => labelsOf(parts, family).join(isTerse ? '' : ' ')).join(isTerse ? '|' : ' | ');
}

/** Parts called 1, 2, 3…, for a figure with no room for their labels. */
export const numberedParts = (count: number): { label: string }[] =>
  range(count).map((index) => ({ label: String(index + 1) }));
