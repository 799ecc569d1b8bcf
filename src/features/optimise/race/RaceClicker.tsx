import { create } from 'zustand';
import { useDisplay } from '../../../state/display';
import { usePlayback } from '../../../state/playback';
import { startRace, useRace } from '../../../state/race';
import type { Setting } from '../../../state/view';
import { usePlayerControls } from '../../../widgets/usePlayerControls';
import { runChosenMethods, useChosenMethods } from './settings';

/** Going back clears only a race that the clicker began: the lecturer may have prepared another. */
const useClickerRace = create(() => ({ hasStarted: false }));
useRace.subscribe(({ runs }) => runs.length === 0 && useClickerRace.setState({ hasStarted: false }));

const currentStep = () => Number(useClickerRace.getState().hasStarted);

const CURSOR: Setting<number> = {
  name: 'race.step',
  read: currentStep,
  get: currentStep,
  set(next: number) {
    const hasStarted = next !== 0;
    if (hasStarted === useClickerRace.getState().hasStarted) return;
    if (hasStarted) runChosenMethods();
    else startRace([]);
    useClickerRace.setState({ hasStarted });
  },
};

function RaceSteps({ step }: { step: number }) {
  usePlayerControls(CURSOR, step, 2, '');
  return null;
}

/** In a presentation the race has two steps: the start, and the run. */
export function RaceClicker() {
  const presenting = useDisplay((display) => display.presenting);
  // A lesson turns its own pages.
  const isInLesson = usePlayback(({ pager }) => pager !== undefined);
  const isOwn = useClickerRace(({ hasStarted }) => hasStarted);
  const hasRuns = useRace(({ runs }) => runs.length > 0);
  const hasMethods = useChosenMethods().length > 0;
  return presenting && !isInLesson && hasMethods && (isOwn || !hasRuns) && <RaceSteps step={Number(isOwn)} />;
}
