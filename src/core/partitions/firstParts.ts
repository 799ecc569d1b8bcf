import { range } from '../arrays';
import { costLayout } from '../model/cost';
import { separateLayout } from '../model/layout';
import { labelsOf, type Plant } from '../model/plant';
import type { Layout, Problem } from '../model/problem';

/** The problem of the plant's first `count` parts. A plant with fewer repeats its parts. */
export function firstParts(problem: Problem, count: number): Problem {
  const { machines, parts } = problem.plant;
  return {
    ...problem,
    plant: { machines, parts: range(count).map((id) => ({ ...parts[id % parts.length]!, id })) },
  };
}

/** The cost that a search gives a partition. */
export const searchCost = (problem: Problem, layout: Layout, separate: boolean): number =>
  costLayout(problem, separate ? separateLayout(problem.plant, layout) : layout).cost;

/** "ACE|BD", or "P1 P3 | P2" where labels are longer than a letter. */
export function partitionText({ parts }: Plant, layout: Layout): string {
  const isTerse = parts.every(({ label }) => label.length === 1);
  return layout.map((family) => labelsOf(parts, family).join(isTerse ? '' : ' ')).join(isTerse ? '|' : ' | ');
}
