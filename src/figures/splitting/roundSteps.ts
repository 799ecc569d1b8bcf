import { capitalise, named } from '../../core/format';
import { labelsOf } from '../../core/model/plant';
import { formatMoney } from '../../core/model/units';
import type { Division, SplitPlant } from '../../core/splitting/splitPlant';
import type { Candidate, Trial } from '../../core/splitting/traceSplits';
import type { Step, Steps } from '../kit/figure';
import type { Place } from '../matrix/scene';
import { machineLine } from '../ordering/lineScene';
import {
  cheapestByRow,
  costsTried,
  cutsText,
  leastCost,
  titleOf,
  type RoundView,
  type SearchContext,
} from './round';
import { cutScene } from './scenes';
import { costAgainst, cutSentence, cutText, machineName, outcomeText } from './sentences';
import { showCut, type ShownCut } from './shownCut';
import { stepOf } from './stepContext';

const MAX_CUTS_TO_INTRODUCE = 7;
const MAX_ROWS_TO_INTRODUCE = 15;

function rowSentence({ search }: SearchContext, state: SplitPlant, trial: Trial, cut: ShownCut): string {
  const { cheapest, cutCount, tooLong, row } = trial;
  const [machine, cuts] = [machineName(state, row), cutsText([trial])];
  if (cutCount === 1n) return cutSentence(state, cut, cheapest, search === 'linear');
  const lead = tooLong
    ? `The ${machineLine(state.plant)} of ${machine} is too long for the exponential search, so only its ${cutsText([trial], 'straight cut')} are tried`
    : `${capitalise(machine)} has ${cuts}`;
  return cheapest.separates
    ? `${lead}. At best, ${cutText(state, cut, search === 'linear' || tooLong)}: ${outcomeText(state, cut, cheapest)}.`
    : `${lead}, but other machines hold the block together, so each would cost ${costAgainst(state.plant, state.cost, cheapest.cost)}.`;
}

/** One step for several rows in which no cut divides the block. */
function idleStep(context: SearchContext, round: RoundView, idle: readonly Trial[]): Step<Place> {
  const { state, made, trials } = round;
  const machines = named(
    'machine',
    labelsOf(
      state.plant.machines,
      idle.map(({ row }) => row),
    ),
  );
  const sentence = `None of the ${cutsText(idle)} of ${machines} divides a block, so each would cost ${formatMoney(state.plant, leastCost(idle))} or more.`;
  const scene = cutScene(
    context,
    state,
    `${titleOf(round)}: cuts that divide nothing`,
    undefined,
    cheapestByRow(trials),
  );
  const lit = new Set(idle.map(({ row }) => row));
  const rows = scene.rows.map((row, place) => ({ ...row, isLit: lit.has(state.order.machines[place]!) }));
  return stepOf(context, sentence, { ...scene, rows }, { made, tried: trials.flatMap(costsTried) });
}

/**
 * Every row's cuts in turn. The very first row is shown cut by cut, to introduce the idea. After the first round, and
 * in a tall plant, the rows that lead nowhere share a step.
 */
export function trialSteps(context: SearchContext, round: RoundView): Steps<Place> {
  const isFirstRound = round.made.length === 1;
  const isIdle = ({ cheapest, tooLong }: Trial, index: number) =>
    !cheapest.separates && !tooLong && !(isFirstRound && index === 0);
  const idle = round.trials.filter(isIdle);
  if (context.everyCut || idle.length < 2 || (isFirstRound && round.trials.length <= MAX_ROWS_TO_INTRODUCE))
    return rowSteps(context, round);
  const trials = round.trials.filter((trial, index) => !isIdle(trial, index));
  return [...rowSteps(context, { ...round, trials }), () => idleStep(context, round, idle)];
}

function rowSteps(context: SearchContext, round: RoundView): Steps<Place> {
  const { state, made, trials } = round;
  return trials.flatMap((trial, index) => {
    const show = (candidate: Candidate, soFar: readonly number[], sentenceOf: (cut: ShownCut) => string) => {
      const earlier = trials.slice(0, index);
      const costs = cheapestByRow(earlier).set(trial.row, Math.min(...soFar));
      const cut = showCut(state, trial.row, candidate.parts);
      const scene = cutScene(
        context,
        state,
        `${titleOf(round)}: the cuts of ${machineName(state, trial.row)}`,
        cut,
        costs,
      );
      const tried = [...earlier.flatMap(costsTried), ...soFar];
      return stepOf(context, sentenceOf(cut), scene, { made, tried, trying: candidate.cost });
    };
    const { candidates, cheapest, tooLong } = trial;
    const isFirst = made.length === 1 && index === 0 && candidates.length <= MAX_CUTS_TO_INTRODUCE;
    if (tooLong || candidates.length === 0 || !(context.everyCut || isFirst || cheapest.separates))
      return [() => show(cheapest, costsTried(trial), (cut) => rowSentence(context, state, trial, cut))];
    return candidates.map((candidate, place) => () => {
      const soFar = candidates.slice(0, place + 1).map(({ cost }) => cost);
      return show(candidate, soFar, (cut) => cutSentence(state, cut, candidate, context.search === 'linear'));
    });
  });
}

export function winnerStep(
  context: SearchContext,
  round: RoundView,
  { row, split, after }: Division,
): Step<Place> {
  const { state, made, trials } = round;
  const cut = showCut(state, row, split.parts);
  const lead = trials.length > 0 ? `The cheapest of ${cutsText(trials)} wins` : 'The cheapest cut wins';
  const sentence = `${lead}: ${cutText(state, cut, context.search === 'linear')}, for ${formatMoney(after.plant, after.cost)} in place of ${formatMoney(state.plant, state.cost)}.`;
  const scene = cutScene(
    context,
    state,
    `${titleOf(round)}: the winning cut`,
    cut,
    cheapestByRow(trials).set(row, after.cost),
  );
  return stepOf(context, sentence, scene, { made, tried: trials.flatMap(costsTried), trying: after.cost });
}
