import { capitalise } from '../../core/format';
import { usersOfMachines } from '../../core/model/plant';
import { formatMoney } from '../../core/model/units';
import { partsOn, type Division, type SplitPlant } from '../../core/splitting/splitPlant';
import type { Candidate } from '../../core/splitting/traceSplits';
import type { Step, Steps } from '../kit/figure';
import type { Place } from '../matrix/scene';
import { machineLine } from '../ordering/lineScene';
import type { CostPath } from './costPath';
import { cellsScene, cutScene, type SceneContext } from './scenes';
import { cutSentence, machineName } from './sentences';
import { showCut } from './shownCut';
import { divisionSteps, stepOf, costPointOf } from './stepContext';

/** A split that the user is putting together: a row, and those of its parts that go to the copy. */
export interface PendingSplit {
  readonly row: number;
  readonly parts: readonly number[];
  /** Present when some parts go and some stay. */
  readonly outcome?: Candidate;
}

export interface HandStory extends SceneContext, Pick<CostPath, 'colour' | 'best'> {
  readonly start: SplitPlant;
  readonly divisions: readonly Division[];
  readonly pending?: PendingSplit;
}

function pendingSentence(state: SplitPlant, { row, parts, outcome }: PendingSplit): string {
  if (outcome) return cutSentence(state, showCut(state, row, parts), outcome);
  const machine = machineName(state, row);
  if (partsOn(state, row).length < 2)
    return `${capitalise(machine)} serves fewer than two parts, so its ${machineLine(state.plant)} cannot be cut.`;
  return parts.length === 0
    ? `Pick the parts that go to a copy of ${machine}.`
    : `${capitalise(machine)} would be left with nothing to do: at least one part must stay.`;
}

const promptFor = ({ plant }: SplitPlant): string =>
  usersOfMachines(plant).some((users) => users.length > 1)
    ? `Pick the operations in one ${machineLine(plant)} that should go to a copy of that machine.`
    : 'No machine serves two parts, so there is nothing to split.';

/** The step in which the row of a split divides. */
export const dividingStep = (split: number): number => 1 + 2 * split;

/** The user's splits in turn. A pending split takes the place of the last step. */
export function handSteps(story: HandStory): Steps<Place> {
  const { start, divisions, pending, colour, best } = story;
  const state = divisions.at(-1)?.after ?? start;
  const points = [start, ...divisions.map(({ after }) => after)].map((reached) =>
    costPointOf(story, reached),
  );
  const trying = pending?.outcome?.cost;
  const allPoints = [...points, { duplicates: points.length, cost: trying ?? state.cost }];
  const context = { ...story, chart: { plant: start.plant, allPoints, colour, best } };
  const prompt = divisions.length === 0 ? ` ${promptFor(start)}` : '';
  const opening = `With no duplicate the plant costs ${formatMoney(start.plant, start.cost)}.${prompt}`;
  const steps = [
    () =>
      stepOf(context, opening, cellsScene(story, start, 'Before any split'), { made: points.slice(0, 1) }),
    ...divisions.flatMap((division, index) =>
      divisionSteps(
        context,
        division,
        { made: points.slice(0, index + 1), trying: division.after.cost },
        { made: points.slice(0, index + 2) },
      ),
    ),
  ];
  if (!pending) return steps;
  return steps.with(-1, (): Step<Place> => {
    const scene = cutScene(
      story,
      state,
      `A cut of ${machineName(state, pending.row)}`,
      showCut(state, pending.row, pending.parts),
    );
    return stepOf(context, pendingSentence(state, pending), scene, { made: points, trying });
  });
}
