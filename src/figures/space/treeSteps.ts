import { range } from '../../core/arrays';
import { listOf, plural } from '../../core/format';
import { costLayout, sameCost } from '../../core/model/cost';
import type { Layout, Problem } from '../../core/model/problem';
import { formatMoney } from '../../core/model/units';
import { allPartitions } from '../../core/partitions/enumerate';
import {
  hasShortLabels,
  numberedParts,
  partitionText,
  searchedLayout,
} from '../../core/partitions/firstParts';
import type { Steps } from '../kit/figure';
import { treeFigure, type Tree } from './treeFigure';

/** Every partition of a handful of parts, with its name and cost. */
export function growTree(problem: Problem, separate: boolean) {
  const { parts } = problem.plant;
  const names = hasShortLabels(parts) ? parts : numberedParts(parts.length);
  const partitions = range(parts.length).map((depth) => allPartitions(depth + 1));
  const without = (layout: Layout, part: number) =>
    layout.map((family) => family.filter((other) => other !== part)).filter((family) => family.length > 0);
  const levels = partitions.map((level, depth) => {
    const above = partitions[depth - 1]?.map((layout) => partitionText(names, layout)) ?? [];
    return level.map((layout) => ({
      text: partitionText(names, layout),
      parent: above.indexOf(partitionText(names, without(layout, depth))),
    }));
  });
  const layouts = partitions.at(-1)!;
  return {
    problem,
    levels,
    layouts,
    leaves: layouts.map((layout) => costLayout(problem, searchedLayout(problem, layout, separate))),
    names: names === parts ? undefined : parts.map(({ label }) => label),
  };
}

/** One part a step, and then the costs. `of` says which parts they are. */
export function treeSteps(tree: Omit<Tree, 'title' | 'levelsShown' | 'isCosted'>, of: string): Steps<number> {
  const { problem, levels, leaves } = tree;
  const title = `Every layout of ${of}`;
  const growing = problem.plant.parts.map(({ label }, depth) => () => ({
    sentence:
      depth === 0
        ? `Part ${label} starts the first family.`
        : `Part ${label} joins each family in turn, then starts a new one: ${plural(levels[depth - 1]!.length, 'layout')} ${depth === 1 ? 'becomes' : 'become'} ${levels[depth]!.length}.`,
    figure: treeFigure({ ...tree, title, levelsShown: depth + 1, isCosted: false }),
  }));
  const costs = leaves.map(({ cost }) => cost);
  const [lowest, highest] = [Math.min(...costs), Math.max(...costs)];
  const best = levels
    .at(-1)!
    .filter((_, index) => sameCost(costs[index]!, lowest))
    .map(({ text }) => text);
  const sentence =
    leaves.length === 1
      ? `One part has one layout, which costs ${formatMoney(problem.plant, lowest)}.`
      : sameCost(lowest, highest)
        ? `All ${leaves.length} layouts cost ${formatMoney(problem.plant, lowest)}.`
        : `Of the ${leaves.length} layouts, ${listOf(best, 4)} ${best.length === 1 ? 'is' : 'are'} cheapest at ${formatMoney(problem.plant, lowest)}; the dearest costs ${formatMoney(problem.plant, highest)}.`;
  return [
    ...growing,
    () => ({ sentence, figure: treeFigure({ ...tree, title, levelsShown: levels.length, isCosted: true }) }),
  ];
}
