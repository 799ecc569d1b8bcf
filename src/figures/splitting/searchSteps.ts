import { plural } from '../../core/format';
import type { Arrangement } from '../../core/model/arrange';
import { isCheaper, sameCost } from '../../core/model/cost';
import { exampleById } from '../../core/model/examples';
import type { Layout } from '../../core/model/problem';
import { formatMoney } from '../../core/model/units';
import { otherSearch } from '../../core/splitting/cuts';
import type { EscapePath } from '../../core/splitting/escapePath';
import type { SplitTrace } from '../../core/splitting/traceSplits';
import type { Step, Steps } from '../kit/figure';
import { sideBySide } from '../kit/sideBySide';
import { matrixFigure } from '../matrix/matrixFigure';
import type { Place } from '../matrix/scene';
import { machineLine, partLine } from '../ordering/lineScene';
import { withCostPath } from './costChart';
import type { CostPath, CostPoint } from './costPath';
import { escapeSteps, escapePoints } from './escapeSteps';
import { cheapestByRow, costsTried, cutsText, leastCost, type RoundView, type SearchContext } from './round';
import { trialSteps, winnerStep } from './roundSteps';
import { cellsScene, cutScene, withColouredCopies } from './scenes';
import { costAgainst } from './sentences';
import { divisionSteps, stepOf, costPointOf } from './stepContext';

export interface SearchStory extends Omit<SearchContext, 'chart'>, Pick<CostPath, 'colour'> {
  readonly best?: NonNullable<CostPath['best']> & { readonly layout: Arrangement };
  readonly trace: SplitTrace;
  /** Where the other of the two searches ends. */
  readonly other: { readonly layout: Layout; readonly cost: number };
  /** Whether the search's own result is proven optimal. */
  readonly isOptimal: boolean;
  /** A cheaper layout than the search's, and the way there. */
  readonly missed?: { readonly layout: Arrangement; readonly escapePath: EscapePath };
}

/** An example on which both searches reach the optimum. */
export const WORKING_EXAMPLE = 'bottleneck';

export const findsNoSplit = ({ trace, other }: SearchStory): boolean =>
  trace.splits.length === 0 && sameCost(other.cost, trace.start.cost);

function openingSentence({ trace: { start }, search }: SearchStory): string {
  const blocks = start.cells.length === 1 ? 'one block' : plural(start.cells.length, 'block');
  const how =
    search === 'linear'
      ? `cutting its ${machineLine(start.plant)} between neighbouring ${partLine(start.plant)}s`
      : 'sharing its parts in every possible way';
  return `Rank order clustering leaves ${blocks}, at a cost of ${formatMoney(start.plant, start.cost)}. Try a second copy of each machine, ${how}.`;
}

function otherText({ search, trace: { end }, other }: SearchStory): string {
  const name = `${otherSearch(search)} search`;
  return sameCost(other.cost, end.cost)
    ? `as does the ${name}`
    : `while the ${name} ends at ${formatMoney(end.plant, other.cost)}`;
}

function stopStep(
  story: SearchStory,
  context: SearchContext,
  { state, made, trials }: RoundView,
): Step<Place> {
  const reason =
    trials.length > 0
      ? `No cut lowers the cost: the cheapest of ${cutsText(trials)} gives ${costAgainst(state.plant, state.cost, leastCost(trials))}`
      : 'No machine serves two parts, so there is nothing to cut';
  const sentence = `${reason}. The ${story.search} search stops at ${formatMoney(state.plant, state.cost)}, ${otherText(story)}.`;
  const scene = cutScene(context, state, 'No single split helps', undefined, cheapestByRow(trials));
  return stepOf(context, sentence, scene, { made, tried: trials.flatMap(costsTried) });
}

/** Why the search cannot take the way to the cheaper layout. */
function obstacleText({ wrongTurn, start, divisions }: EscapePath): string {
  if (wrongTurn) return 'the best-looking split was a wrong turn, and no split is ever undone';
  const costs = [start, ...divisions.map(({ after }) => after)].map(({ cost }) => cost);
  const climb = costs.findIndex((cost, index) => index > 0 && !isCheaper(cost, costs[index - 1]!));
  if (climb === 1)
    return `the first split alone gives ${formatMoney(start.plant, costs[1]!)}, and only a split that pays at once is taken`;
  return `the way there starts with a cut that does not run between neighbouring ${partLine(start.plant)}s`;
}

function closingStep(story: SearchStory, context: SearchContext, made: readonly CostPoint[]): Step<Place> {
  const { trace, missed, isOptimal, search } = story;
  const [from, to] = [
    formatMoney(trace.start.plant, trace.start.cost),
    formatMoney(trace.end.plant, trace.end.cost),
  ];
  if (!missed) {
    const count = trace.splits.length;
    const result =
      count > 0
        ? `${plural(count, 'duplicate')} ${count === 1 ? 'brings' : 'bring'} the cost from ${from} down to ${to}`
        : `With no duplicate the cost stays at ${to}`;
    const scene = cellsScene(context, trace.end, `The result of ${search} splitting`);
    return stepOf(context, `${result}${isOptimal ? ', which is proven optimal' : ''}.`, scene, { made });
  }
  const { layout, escapePath } = missed;
  const [better, count] = [formatMoney(story.problem.plant, layout.cost), layout.duplicateCount];
  const pair = sideBySide('matrix', `Splitting stops at ${to}, short of ${better}`, [
    matrixFigure({ ...cellsScene(context, trace.end, `Stuck at ${to}`), legend: undefined }),
    matrixFigure(
      withColouredCopies(cellsScene(context, escapePath.end, `${plural(count, 'split')}: ${better}`)),
    ),
  ]);
  const stuck = sameCost(story.other.cost, trace.end.cost) ? 'Both searches are' : `The ${search} search is`;
  const pointer = findsNoSplit(story)
    ? ` To see them succeed, open the example ${exampleById(WORKING_EXAMPLE).name}.`
    : '';
  return {
    sentence: `${stuck} stuck at ${to}, though ${plural(count, 'split')} ${count === 1 ? 'gives' : 'give'} ${better}: ${obstacleText(escapePath)}.${pointer}`,
    figure: withCostPath(pair, { ...context.chart, made, escapePath: escapePoints(context, escapePath) }),
  };
}

/** The whole search: each round's cuts, winner, division and reordering; where it stops; and what it misses. */
export function searchSteps(story: SearchStory): Steps<Place> {
  const { trace, missed, colour, best } = story;
  const { start, rounds, splits, end, lastTrials } = trace;
  const unrecorded = splits.length - rounds.length;
  const states = [start, ...rounds.map(({ division }) => division.after), ...(unrecorded > 0 ? [end] : [])];
  const points = states.map((state) => costPointOf(story, state));
  const views = rounds.map(({ trials }, index) => ({
    state: states[index]!,
    made: points.slice(0, index + 1),
    trials,
  }));
  const last = { state: end, made: points, trials: lastTrials };
  const tried = [...views, last].flatMap(({ made, trials }) =>
    trials.flatMap(costsTried).map((cost) => ({ duplicates: made.at(-1)!.duplicates + 1, cost })),
  );
  const allPoints = [...points, ...tried, ...(missed ? escapePoints(story, missed.escapePath) : [])];
  const context = { ...story, chart: { plant: start.plant, allPoints, colour, best } };
  const skip = () => {
    const sentence = `In the same way, ${plural(unrecorded, 'more split')} ${unrecorded === 1 ? 'brings' : 'bring'} the cost down to ${formatMoney(end.plant, end.cost)}.`;
    return stepOf(context, sentence, cellsScene(context, end, `After ${plural(splits.length, 'split')}`), {
      made: points,
    });
  };
  return [
    () =>
      stepOf(context, openingSentence(story), cellsScene(context, start, 'Before any split'), {
        made: points.slice(0, 1),
      }),
    ...rounds.flatMap(({ division }, index) => {
      const view = views[index]!;
      return [
        ...trialSteps(context, view),
        () => winnerStep(context, view, division),
        ...divisionSteps(
          context,
          division,
          { made: view.made, trying: division.after.cost },
          { made: points.slice(0, index + 2) },
        ),
      ];
    }),
    ...(unrecorded > 0 ? [skip] : []),
    ...trialSteps(context, last),
    () => stopStep(story, context, last),
    ...(missed ? escapeSteps(context, missed.escapePath, points) : []),
    () => closingStep(story, context, points),
  ];
}
