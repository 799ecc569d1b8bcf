import { WEIGHTINGS } from '../../core/flow/fromTo';
import { LAST_STEP, stepSetting } from '../../state/playback';
import { choiceSetting, switchSetting } from '../../state/view';

export const VIEW = choiceSetting('flow.view', ['chart', 'line', 'floor', 'run', 'leadTime']);
export const WEIGHTING = choiceSetting('flow.weighting', WEIGHTINGS);
/** The user's own chart is shown as a table to type in. */
export const IS_EDITING = switchSetting('flow.editing');
export const METHOD = choiceSetting('flow.method', ['hollier1', 'hollier2', 'own']);
export const STEP = stepSetting('flow.step', LAST_STEP);
