import { capitalise, formatCount, formatPercent, listOf, plural } from '../../core/format';
import { methodById, methodColour } from '../../core/methods/registry';
import { isCheaper, oneShopCost, sameCost } from '../../core/model/cost';
import type { Problem } from '../../core/model/problem';
import { formatMoney } from '../../core/model/units';
import { quickBell } from '../../core/partitions/counting';
import type { Landscape } from '../../core/partitions/landscape';
import { bestShare, costAtRank, type MethodResult } from '../../core/partitions/ranks';
import type { Steps } from '../kit/figure';
import { layouts } from './countingSteps';
import { endSize, landscapeFigure, type LandscapeChart } from './landscapeFigure';
import { rankText, type RankedMark } from './landscapeMarks';

export interface LandscapeStory {
  readonly problem: Problem;
  readonly landscape: Landscape;
  /** From 0 to 1. */
  readonly share: number;
  readonly results: readonly MethodResult[];
  readonly chosen?: number;
}

export const METHODS_STEP = 5;

export const bestName = (share: number): string => `best ${formatPercent(share, 3)}`;

export const marksFor = (problem: Problem, results: readonly MethodResult[]): RankedMark[] =>
  [
    ...results.map(({ method, cost, isStopped }) => ({
      name: `${methodById(method).name}${isStopped ? ' (stopped)' : ''}`,
      colour: methodColour(method),
      cost,
    })),
    { name: 'One shop', colour: 'neutral' as const, cost: oneShopCost(problem) },
  ].sort((a, b) => (sameCost(a.cost, b.cost) ? 0 : b.cost - a.cost));

function methodsSentence({ problem, landscape, results }: LandscapeStory): string {
  if (results.length === 0) return 'Running each method once…';
  const lowest = landscape.exact ? costAtRank(landscape, 1) : Math.min(...results.map(({ cost }) => cost));
  const worst = Math.max(...results.map(({ cost }) => cost));
  const names = (cost: number) =>
    listOf(
      results
        .filter((result) => sameCost(result.cost, cost))
        .map(({ method }) => methodById(method).name.toLowerCase()),
      3,
    );
  const reached = results.filter(({ cost }) => sameCost(cost, lowest)).length;
  const who = reached === 1 ? capitalise(names(lowest)) : `${reached} of ${plural(results.length, 'method')}`;
  const start = `${who} reached ${formatMoney(problem.plant, lowest)} (${rankText(landscape, lowest)})`;
  return isCheaper(lowest, worst)
    ? `${start}; ${names(worst)} ended at ${formatMoney(problem.plant, worst)} (${rankText(landscape, worst)}).`
    : `${start}.`;
}

function shareSentence({ problem, landscape, share }: LandscapeStory): string {
  const { threshold, count, chances } = bestShare(landscape, share);
  const limit = `${formatMoney(problem.plant, threshold)} or less`;
  if (!landscape.exact)
    return `By this estimate the ${bestName(share)} cost ${limit}, as ${formatCount(count)} of the draws did.`;
  const isMore = chances.uniform > share * 1.05;
  const actual = isMore
    ? `, or ${formatPercent(chances.uniform, 2)} of all, counting every one at that cost`
    : '';
  return `The ${bestName(share)} cost ${limit}: ${layouts(count)}${actual}.`;
}

/** From the order of enumeration, through sorted order and its two ends, to where each method's result ranks. */
export function landscapeSteps(story: LandscapeStory): Steps<number> {
  const { problem, landscape, share, results, chosen } = story;
  const { exact, total, stride } = landscape;
  const all = exact
    ? total === 1
      ? 'the only layout'
      : `all ${layouts(total)}`
    : `${formatCount(total)} uniform draws`;
  const at = (rank: number) => formatMoney(problem.plant, costAtRank(landscape, rank));
  const end = endSize(landscape);
  const some = (which: string) => `${end} ${which} ${exact ? 'layout' : 'draw'}${end === 1 ? '' : 's'}`;
  const best = { ...bestShare(landscape, share), name: `The ${bestName(share)}` };
  const step = (title: string, sentence: string, chart: Pick<LandscapeChart, 'view' | 'best' | 'marks'>) => ({
    sentence,
    figure: landscapeFigure({
      title: exact ? title : `${title} (estimated landscape)`,
      plant: problem.plant,
      landscape,
      chosen,
      ...chart,
    }),
  });
  const thinned = stride > 1 ? `; one in ${formatCount(stride)} is plotted` : '';
  const opening = exact
    ? `Each dot is a layout, at its place in the enumeration; ${total === 1 ? 'one part has only one' : `there are ${formatCount(total)}`}${thinned}.`
    : `${layouts(quickBell(problem.plant.parts.length))} are too many to visit, so ${all} stand in for them${thinned}.`;
  const ties = landscape.merged ? 1 : bestShare(landscape, 0).count;
  const cheapest =
    ties > 1
      ? `${formatCount(ties)} ${exact ? 'layouts' : 'draws'} share the lowest cost, ${at(1)}`
      : `The cheapest ${exact ? '' : 'draw '}costs ${at(1)}`;
  return [
    () =>
      step(`The cost of ${all}, in order of ${exact ? 'enumeration' : 'drawing'}`, opening, {
        view: 'enumerated',
      }),
    () =>
      step(
        `The cost of ${all}, sorted`,
        `Sorted, the costs run from ${at(1)} to ${at(total)}, and half are ${at(Math.ceil(total / 2))} or less.`,
        { view: 'sorted' },
      ),
    () => step(`The ${bestName(share)} of ${all}`, shareSentence(story), { view: 'sorted', best }),
    () =>
      step(
        `The ${some('cheapest')}`,
        `${cheapest}${end > ties ? `, and number ${end} costs ${at(end)}` : ''}.`,
        { view: 'cheap end', best },
      ),
    () =>
      step(
        `The ${some('dearest')}`,
        `The dearest costs ${at(total)}, which is ${formatMoney(problem.plant, costAtRank(landscape, total) - costAtRank(landscape, 1))} more than the cheapest.`,
        { view: 'dear end' },
      ),
    () =>
      step('Where each method’s result ranks', methodsSentence(story), {
        view: 'ranks',
        best,
        marks: marksFor(problem, results),
      }),
  ];
}
