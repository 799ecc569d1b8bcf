import { capitalise, formatNumber } from '../../core/format';
import { usersOfMachines } from '../../core/model/plant';
import { partsOn, type Division, type SplitPlant } from '../../core/splitting/splitPlant';
import type { Candidate } from '../../core/splitting/traceSplits';
import type { Step, Steps } from '../kit/figure';
import type { Place } from '../matrix/scene';
import { machineLine } from '../ordering/lineScene';
import type { CostPath } from './costPath';
import { cellsScene, cutScene, type Backdrop } from './scenes';
import { cutSentence, machineName } from './sentences';
import { showCut } from './shownCut';
import { divisionSteps, stepOf, stopAt } from './telling';

/** A split that the user is putting together: a row, and those of its parts that go to the copy. */
export interface Draft {
  readonly row: number;
  readonly parts: readonly number[];
  /** Present when some parts go and some stay. */
  readonly outcome?: Candidate;
}

export interface HandStory extends Backdrop, Pick<CostPath, 'colour' | 'best'> {
  readonly start: SplitPlant;
  readonly divisions: readonly Division[];
  readonly draft?: Draft;
}

function draftSentence(state: SplitPlant, { row, parts, outcome }: Draft): string {
  if (outcome) return cutSentence(state, showCut(state, row, parts), outcome);
  const machine = machineName(state, row);
  if (partsOn(state, row).length < 2)
    return `${capitalise(machine)} serves fewer than two parts, so its ${machineLine(state.plant)} cannot be cut.`;
  return parts.length === 0
    ? `Pick the parts that go to a copy of ${machine}.`
    : `${capitalise(machine)} would be left with nothing to do: at least one part must stay.`;
}

const invitationFor = ({ plant }: SplitPlant): string =>
  usersOfMachines(plant).some((users) => users.length > 1)
    ? `Pick the operations in one ${machineLine(plant)} that should go to a copy of that machine.`
    : 'No machine serves two parts, so there is nothing to split.';

/** The step in which the row of a split divides. */
export const dividingStep = (split: number): number => 1 + 2 * split;

/** The user's splits in turn. A draft takes the place of the last step. */
export function handSteps(story: HandStory): Steps<Place> {
  const { start, divisions, draft, colour, best } = story;
  const state = divisions.at(-1)?.after ?? start;
  const stops = [start, ...divisions.map(({ after }) => after)].map((reached) => stopAt(story, reached));
  const trying = draft?.outcome?.cost;
  const reach = [...stops, { duplicates: stops.length, cost: trying ?? state.cost }];
  const telling = { ...story, chart: { reach, colour, best } };
  const invitation = divisions.length === 0 ? ` ${invitationFor(start)}` : '';
  const opening = `With no duplicate the plant costs ${formatNumber(start.cost)}.${invitation}`;
  const steps = [
    () => stepOf(telling, opening, cellsScene(story, start, 'Before any split'), { made: stops.slice(0, 1) }),
    ...divisions.flatMap((division, index) =>
      divisionSteps(
        telling,
        division,
        { made: stops.slice(0, index + 1), trying: division.after.cost },
        { made: stops.slice(0, index + 2) },
      ),
    ),
  ];
  if (!draft) return steps;
  return steps.with(-1, (): Step<Place> => {
    const scene = cutScene(
      story,
      state,
      `A cut of ${machineName(state, draft.row)}`,
      showCut(state, draft.row, draft.parts),
    );
    return stepOf(telling, draftSentence(state, draft), scene, { made: stops, trying });
  });
}
