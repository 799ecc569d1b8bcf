import type { GroupingMethod } from '../../core/ordering/orderings';
import { LINKAGES } from '../../core/ordering/similarity';
import { SEED_RULE } from '../../core/random';
import { LAST_STEP, pause, stepSetting } from '../../state/playback';
import { choiceSetting, numberSetting } from '../../state/view';

/** In place of a threshold: whichever gives the highest efficacy. */
export const BEST_CUT = -1;

export const METHODS = [
  'roc',
  'direct',
  'bond',
  'similarity',
  'efficacy',
] as const satisfies GroupingMethod[];

export const VIEW = choiceSetting('reorder.view', ['steps', 'floor', 'compare', 'bridge']);
export const METHOD = choiceSetting('reorder.method', METHODS);
export const FIRST = choiceSetting('reorder.first', ['rows', 'columns']);
export const LINKAGE = choiceSetting('reorder.linkage', LINKAGES);
export const CUT = numberSetting('reorder.cut', BEST_CUT, { min: BEST_CUT, max: 1 });
export const SEED = numberSetting('reorder.seed', 1, SEED_RULE);
/** Whether the grouping made by hand, if there is one, takes the place of the method's. */
export const SOURCE = choiceSetting('reorder.grouping', ['own', 'proposed']);
export const STEP = stepSetting('reorder.step');
export const BRIDGE_STEP = stepSetting('reorder.bridge');

/** Whoever changes a method's option wants to see what the method makes of it. */
export const proposing =
  <Value>(setting: { set(value: Value): void }) =>
  (value: Value): void => {
    setting.set(value);
    SOURCE.set('proposed');
  };

/** Someone who is looking at one method's cells goes on to the other's; a search is always watched. */
export function chooseMethod(method: GroupingMethod): void {
  pause();
  proposing(METHOD)(method);
  if (STEP.get() !== LAST_STEP || method === 'efficacy') STEP.set(0);
}

export function showGrouping(): void {
  pause();
  VIEW.set('steps');
  STEP.set(LAST_STEP);
}
