import type { Stretch } from '../../../core/methods/replay';
import { SEED_RULE } from '../../../core/random';
import { LAST_STEP, pause, stepSetting } from '../../../state/playback';
import { choiceSetting, numberSetting, textSetting } from '../../../state/view';
import { RULES } from './settings';

/** The method whose trials are shown in place of the race, if any. */
export const TRIALS_OF = textSetting('race.trials');
export const TRIALS_SEED = numberSetting('race.trials.seed', 1, SEED_RULE);
export const TRIALS_AT = numberSetting('race.trials.at', 0, RULES.evaluations);
export const SIDE = choiceSetting('race.trials.side', ['after', 'until']);
export const TRIAL_STEP = stepSetting('race.trials.step');

/** The player stands at the trial nearest to the count. */
export function showStretch(side: Stretch['side'], evaluations: number): void {
  pause();
  SIDE.set(evaluations === 0 ? 'after' : side);
  TRIALS_AT.set(evaluations);
  TRIAL_STEP.set(SIDE.get() === 'until' ? LAST_STEP : 0);
}

/** Shows what a run had just tried at so many evaluations, or its start. */
export function openTrials(method: string, seed: number, evaluations = 0): void {
  TRIALS_OF.set(method);
  TRIALS_SEED.set(seed);
  showStretch('until', evaluations);
}

/** The button that was pressed goes with its view, so the focus goes to where the arrow keys drive the player. */
export function switchToTrials(...run: Parameters<typeof openTrials>): void {
  openTrials(...run);
  document.getElementById('tab-panel')?.focus({ preventScroll: true });
}

export const closeTrials = (): void => switchToTrials('', 1);
