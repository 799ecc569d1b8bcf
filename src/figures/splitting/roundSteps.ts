import { capitalise, formatCount, formatNumber } from '../../core/format';
import type { SplitSearch } from '../../core/splitting/cuts';
import type { Division, SplitPlant } from '../../core/splitting/splitPlant';
import type { Candidate, Trial } from '../../core/splitting/traceSplits';
import type { Step, Steps } from '../kit/figure';
import type { Place } from '../matrix/scene';
import type { Stop } from './costPath';
import { cutScene, showCut, type ShownCut } from './scenes';
import { costAgainst, cutSentence, cutText, machineName, outcomeText } from './sentences';
import { stepOf, type Telling } from './telling';

export interface Watching extends Telling {
  readonly search: SplitSearch;
  /** Otherwise a row whose cuts all cost the same takes a single step. */
  readonly everyCut: boolean;
}

/** One round of the search, from the plant that it starts with. */
export interface RoundView {
  readonly state: SplitPlant;
  readonly made: readonly Stop[];
  readonly trials: readonly Trial[];
}

const MOST_CUTS_TO_INTRODUCE = 7;

export const costsTried = ({ candidates, cheapest }: Trial): number[] =>
  [cheapest, ...candidates].map(({ cost }) => cost);

export const cheapestByRow = (trials: readonly Trial[]): Map<number, number> =>
  new Map(trials.map(({ row, cheapest }) => [row, cheapest.cost]));

export const cutsText = (trials: readonly Trial[], noun = 'cut'): string => {
  const count = trials.reduce((total, { cutCount }) => total + cutCount, 0n);
  return `${formatCount(count)} ${noun}${count === 1n ? '' : 's'}`;
};

function rowSentence({ search }: Watching, state: SplitPlant, trial: Trial, cut: ShownCut): string {
  const { cheapest, cutCount, tooLong, row } = trial;
  const [machine, cuts] = [machineName(state, row), cutsText([trial])];
  if (cutCount === 1n) return cutSentence(state, cut, cheapest, search === 'linear');
  const lead = tooLong
    ? `The row of ${machine} is too long for the exponential search, so only its ${cutsText([trial], 'straight cut')} are tried`
    : `${capitalise(machine)} has ${cuts}`;
  return cheapest.separates
    ? `${lead}. At best, ${cutText(state, cut, search === 'linear' || tooLong)}: ${outcomeText(state, cut, cheapest)}.`
    : `${lead}, but other machines hold the block together, so each would cost ${costAgainst(state.cost, cheapest.cost)}.`;
}

const titleOf = ({ made }: RoundView) => `Round ${made.at(-1)!.duplicates + 1}`;

/** Every row's cuts in turn. The very first row is always shown cut by cut, to introduce the idea. */
export function trialSteps(watching: Watching, round: RoundView): Steps<Place> {
  const { state, made, trials } = round;
  return trials.flatMap((trial, index) => {
    const show = (candidate: Candidate, soFar: readonly number[], sentenceOf: (cut: ShownCut) => string) => {
      const earlier = trials.slice(0, index);
      const costs = cheapestByRow(earlier).set(trial.row, Math.min(...soFar));
      const cut = showCut(state, trial.row, candidate.parts);
      const scene = cutScene(
        watching,
        state,
        `${titleOf(round)}: the cuts of ${machineName(state, trial.row)}`,
        cut,
        costs,
      );
      const tried = [...earlier.flatMap(costsTried), ...soFar];
      return stepOf(watching, sentenceOf(cut), scene, { made, tried, trying: candidate.cost });
    };
    const { candidates, cheapest, tooLong } = trial;
    const isFirst = made.length === 1 && index === 0 && candidates.length <= MOST_CUTS_TO_INTRODUCE;
    if (tooLong || candidates.length === 0 || !(watching.everyCut || isFirst || cheapest.separates))
      return [() => show(cheapest, costsTried(trial), (cut) => rowSentence(watching, state, trial, cut))];
    return candidates.map((candidate, place) => () => {
      const soFar = candidates.slice(0, place + 1).map(({ cost }) => cost);
      return show(candidate, soFar, (cut) =>
        cutSentence(state, cut, candidate, watching.search === 'linear'),
      );
    });
  });
}

export function winnerStep(
  watching: Watching,
  round: RoundView,
  { row, split, after }: Division,
): Step<Place> {
  const { state, made, trials } = round;
  const cut = showCut(state, row, split.parts);
  const lead = trials.length > 0 ? `The cheapest of ${cutsText(trials)} wins` : 'The cheapest cut wins';
  const sentence = `${lead}: ${cutText(state, cut, watching.search === 'linear')}, for ${formatNumber(after.cost)} in place of ${formatNumber(state.cost)}.`;
  const scene = cutScene(
    watching,
    state,
    `${titleOf(round)}: the winning cut`,
    cut,
    cheapestByRow(trials).set(row, after.cost),
  );
  return stepOf(watching, sentence, scene, { made, tried: trials.flatMap(costsTried), trying: after.cost });
}
