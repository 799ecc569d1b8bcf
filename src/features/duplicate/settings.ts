import { MAX_GROUPS_OPTION } from '../../core/methods/split';
import { LAST_STEP, stepSetting } from '../../state/playback';
import { choiceSetting, numberSetting, switchSetting } from '../../state/view';

export const MODE = choiceSetting('duplicate.mode', ['search', 'hand']);
export const SEARCH = choiceSetting('duplicate.search', ['linear', 'exponential']);
export const EVERY_CUT = switchSetting('duplicate.everyCut');
export const MAX_GROUPS = numberSetting('duplicate.mostGroups', MAX_GROUPS_OPTION.default, MAX_GROUPS_OPTION);
export const STEP = stepSetting('duplicate.step');
export const HAND_STEP = stepSetting('duplicate.handStep', LAST_STEP);
