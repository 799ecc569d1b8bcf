import { choiceSetting, numberSetting, textSetting } from '../../state/view';

/** For a number setting: nothing is chosen. */
export const UNCHOSEN = -1;
const CHOICE_RULE = { min: UNCHOSEN, max: Number.MAX_VALUE };

export const VIEW = choiceSetting('whatif.view', [
  'dials',
  'own',
  'sweep',
  'investment',
  'limits',
  'scenarios',
  'demand',
]);
/** The dial that is swept. */
export const DIAL = choiceSetting('whatif.dial', ['alpha', 'beta', 'prices', 'price']);
/** The id of the machine whose price has a dial. */
export const MACHINE = numberSetting('whatif.machine', UNCHOSEN, CHOICE_RULE);
/** The id of the part whose demand has the dial. Unchosen, the dial is for all demand. */
export const PART = numberSetting('whatif.part', UNCHOSEN, CHOICE_RULE);
/** A value of the swept dial, whose band is shown in place of the present one. */
export const BAND = numberSetting('whatif.band', UNCHOSEN, CHOICE_RULE);
export const AXIS = choiceSetting('whatif.axis', ['auto', 'linear', 'log']);
/** The two sides of a comparison: "best", "own", or a scenario's place in the list from 0. */
export const LEFT = textSetting('whatif.left');
export const RIGHT = textSetting('whatif.right', 'best');
/** How long each solve of a sweep may take before its best so far has to do. */
export const TIME_LIMIT_RULE = { min: 0.01, max: 3600 };
export const TIME_LIMIT = numberSetting('whatif.secondsPerSolve', 5, TIME_LIMIT_RULE);

export function showView(view: ReturnType<typeof VIEW.get>): void {
  BAND.set(UNCHOSEN);
  VIEW.set(view);
}
