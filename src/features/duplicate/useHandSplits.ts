import { useMemo, useState } from 'react';
import {
  partsOn,
  replaySplits,
  splitToIds,
  unsplit,
  type Split,
  type SplitPlant,
} from '../../core/splitting/splitPlant';
import { tryCut } from '../../core/splitting/traceSplits';
import { dividingStep, type PendingSplit, type HandStory } from '../../figures/splitting/handSteps';
import { useOfferLayouts } from '../../state/answer';
import { useBareProblem } from '../../state/bareProblem';
import { editDocument, useDocument } from '../../state/document';
import { LAST_STEP, pause, playFrom } from '../../state/playback';
import { HAND_STEP } from './settings';
import { useBest } from './useBest';

export interface HandSplitting {
  readonly story: HandStory;
  /** The plant after all the splits. */
  readonly state: SplitPlant;
  /** Starts or changes the pending split; without a row it is dropped. */
  readonly choose: (row?: number, parts?: readonly number[]) => void;
  readonly toggle: (row: number, part: number) => void;
  readonly confirm: () => void;
  /** Takes back all the splits after the first so many. */
  readonly keepFirst: (count: number) => void;
}

export function useHandSplits(isShown: boolean): HandSplitting | undefined {
  const problem = useBareProblem();
  const splits = useDocument((document) => document.splits);
  const best = useBest();
  const made = useMemo(() => {
    if (!isShown) return undefined;
    const divisions = replaySplits(problem, splits);
    const start = divisions[0]?.before ?? unsplit(problem);
    return { start, divisions, state: divisions.at(-1)?.after ?? start };
  }, [isShown, problem, splits]);
  useOfferLayouts(
    problem.plant,
    useMemo(() => made && [made.state.layout], [made]),
  );
  // A pending split belongs to the plant that it was begun on, so an edit or an undo drops it.
  const [pendingOn, setPendingOn] = useState<{ state: SplitPlant; pending: PendingSplit }>();
  const pending = pendingOn?.state === made?.state ? pendingOn?.pending : undefined;
  const story = useMemo(
    (): HandStory | undefined => made && { ...made, problem, pending, best, colour: 'accent' },
    [made, problem, pending, best],
  );
  if (!made || !story) return undefined;

  const { state, divisions } = made;
  const done = divisions.map(({ split }) => split);
  const store = (kept: readonly Split[]) =>
    editDocument({ splits: kept.map((split) => splitToIds(problem.plant, split)) });

  function choose(row?: number, chosen: readonly number[] = []) {
    pause();
    HAND_STEP.set(LAST_STEP);
    if (row === undefined) return setPendingOn(undefined);
    const served = partsOn(state, row);
    const parts = served.filter((part) => chosen.includes(part));
    const outcome =
      parts.length > 0 && parts.length < served.length ? tryCut(problem, state, row, parts) : undefined;
    setPendingOn({ state, pending: { row, parts, outcome } });
  }

  return {
    story,
    state,
    choose,
    toggle(row, part) {
      const parts = pending?.row === row ? pending.parts : [];
      choose(row, parts.includes(part) ? parts.filter((other) => other !== part) : [...parts, part]);
    },
    confirm() {
      if (!pending?.outcome) return;
      store([...done, { machine: state.types[pending.row]!, parts: pending.parts }]);
      playFrom(HAND_STEP, dividingStep(done.length));
    },
    keepFirst(count) {
      choose();
      store(done.slice(0, count));
    },
  };
}
