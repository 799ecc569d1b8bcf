import { formatNumber, plural } from '../../core/format';
import type { Arrangement } from '../../core/model/arrange';
import { isCheaper, sameCost } from '../../core/model/cost';
import { exampleById } from '../../core/model/examples';
import type { Layout } from '../../core/model/problem';
import { otherSearch } from '../../core/splitting/cuts';
import type { Detour } from '../../core/splitting/detour';
import type { SplitTrace } from '../../core/splitting/traceSplits';
import type { Step, Steps } from '../kit/figure';
import { sideBySide } from '../kit/sideBySide';
import { matrixFigure } from '../matrix/matrixFigure';
import type { Place } from '../matrix/scene';
import { machineLine, partLine } from '../ordering/lineScene';
import { withCostPath } from './costChart';
import type { CostPath, Stop } from './costPath';
import { detourSteps, detourStops } from './detourSteps';
import { cheapestByRow, costsTried, cutsText, leastCost, type RoundView, type Watching } from './round';
import { trialSteps, winnerStep } from './roundSteps';
import { cellsScene, cutScene, withColouredCopies } from './scenes';
import { costAgainst } from './sentences';
import { divisionSteps, stepOf, stopAt } from './telling';

export interface SearchStory extends Omit<Watching, 'chart'>, Pick<CostPath, 'colour'> {
  readonly best?: NonNullable<CostPath['best']> & { readonly layout: Arrangement };
  readonly trace: SplitTrace;
  /** Where the other of the two searches ends. */
  readonly other: { readonly layout: Layout; readonly cost: number };
  /** Whether the search's own result is proven optimal. */
  readonly isOptimal: boolean;
  /** A cheaper layout than the search's, and the way there. */
  readonly missed?: { readonly layout: Arrangement; readonly detour: Detour };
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
  return `Rank order clustering leaves ${blocks}, at a cost of ${formatNumber(start.cost)}. Try a second copy of each machine, ${how}.`;
}

function otherText({ search, trace: { end }, other }: SearchStory): string {
  const name = `${otherSearch(search)} search`;
  return sameCost(other.cost, end.cost)
    ? `as does the ${name}`
    : `while the ${name} ends at ${formatNumber(other.cost)}`;
}

function stopStep(story: SearchStory, watching: Watching, { state, made, trials }: RoundView): Step<Place> {
  const reason =
    trials.length > 0
      ? `No cut lowers the cost: the cheapest of ${cutsText(trials)} gives ${costAgainst(state.cost, leastCost(trials))}`
      : 'No machine serves two parts, so there is nothing to cut';
  const sentence = `${reason}. The ${story.search} search stops at ${formatNumber(state.cost)}, ${otherText(story)}.`;
  const scene = cutScene(watching, state, 'No single split helps', undefined, cheapestByRow(trials));
  return stepOf(watching, sentence, scene, { made, tried: trials.flatMap(costsTried) });
}

/** Why the search cannot take the way to the cheaper layout. */
function obstacleText({ wrongTurn, start, divisions }: Detour): string {
  if (wrongTurn) return 'the best-looking split was a wrong turn, and no split is ever undone';
  const costs = [start, ...divisions.map(({ after }) => after)].map(({ cost }) => cost);
  const climb = costs.findIndex((cost, index) => index > 0 && !isCheaper(cost, costs[index - 1]!));
  if (climb === 1)
    return `the first split alone gives ${formatNumber(costs[1]!)}, and only a split that pays at once is taken`;
  return `the way there starts with a cut that does not run between neighbouring ${partLine(start.plant)}s`;
}

function closingStep(story: SearchStory, watching: Watching, made: readonly Stop[]): Step<Place> {
  const { trace, missed, isOptimal, search } = story;
  const [from, to] = [formatNumber(trace.start.cost), formatNumber(trace.end.cost)];
  if (!missed) {
    const count = trace.splits.length;
    const result =
      count > 0
        ? `${plural(count, 'duplicate')} ${count === 1 ? 'brings' : 'bring'} the cost from ${from} down to ${to}`
        : `With no duplicate the cost stays at ${to}`;
    const scene = cellsScene(watching, trace.end, `The result of ${search} splitting`);
    return stepOf(watching, `${result}${isOptimal ? ', which is proven optimal' : ''}.`, scene, { made });
  }
  const { layout, detour } = missed;
  const [better, count] = [formatNumber(layout.cost), layout.duplicateCount];
  const pair = sideBySide('matrix', `Splitting stops at ${to}, short of ${better}`, [
    matrixFigure({ ...cellsScene(watching, trace.end, `Stuck at ${to}`), legend: undefined }),
    matrixFigure(
      withColouredCopies(cellsScene(watching, detour.end, `${plural(count, 'split')}: ${better}`)),
    ),
  ]);
  const stuck = sameCost(story.other.cost, trace.end.cost) ? 'Both searches are' : `The ${search} search is`;
  const pointer = findsNoSplit(story)
    ? ` To see them succeed, open the example ${exampleById(WORKING_EXAMPLE).name}.`
    : '';
  return {
    sentence: `${stuck} stuck at ${to}, though ${plural(count, 'split')} ${count === 1 ? 'gives' : 'give'} ${better}: ${obstacleText(detour)}.${pointer}`,
    figure: withCostPath(pair, { ...watching.chart, made, detour: detourStops(watching, detour) }),
  };
}

/** The whole search: each round's cuts, winner, division and reordering; where it stops; and what it misses. */
export function searchSteps(story: SearchStory): Steps<Place> {
  const { trace, missed, colour, best } = story;
  const { start, rounds, splits, end, lastTrials } = trace;
  const unrecorded = splits.length - rounds.length;
  const states = [start, ...rounds.map(({ division }) => division.after), ...(unrecorded > 0 ? [end] : [])];
  const stops = states.map((state) => stopAt(story, state));
  const views = rounds.map(({ trials }, index) => ({
    state: states[index]!,
    made: stops.slice(0, index + 1),
    trials,
  }));
  const last = { state: end, made: stops, trials: lastTrials };
  const tried = [...views, last].flatMap(({ made, trials }) =>
    trials.flatMap(costsTried).map((cost) => ({ duplicates: made.at(-1)!.duplicates + 1, cost })),
  );
  const reach = [...stops, ...tried, ...(missed ? detourStops(story, missed.detour) : [])];
  const watching = { ...story, chart: { reach, colour, best } };
  const skip = () => {
    const sentence = `In the same way, ${plural(unrecorded, 'more split')} ${unrecorded === 1 ? 'brings' : 'bring'} the cost down to ${formatNumber(end.cost)}.`;
    return stepOf(watching, sentence, cellsScene(watching, end, `After ${plural(splits.length, 'split')}`), {
      made: stops,
    });
  };
  return [
    () =>
      stepOf(watching, openingSentence(story), cellsScene(watching, start, 'Before any split'), {
        made: stops.slice(0, 1),
      }),
    ...rounds.flatMap(({ division }, index) => {
      const view = views[index]!;
      return [
        ...trialSteps(watching, view),
        () => winnerStep(watching, view, division),
        ...divisionSteps(
          watching,
          division,
          { made: view.made, trying: division.after.cost },
          { made: stops.slice(0, index + 2) },
        ),
      ];
    }),
    ...(unrecorded > 0 ? [skip] : []),
    ...trialSteps(watching, last),
    () => stopStep(story, watching, last),
    ...(missed ? detourSteps(watching, missed.detour, stops) : []),
    () => closingStep(story, watching, stops),
  ];
}
