import { stepSetting } from '../../../state/playback';
import { choiceSetting } from '../../../state/view';

export const MOMENT = stepSetting('flow.moment');
export const CHART = choiceSetting('flow.leadTimeChart', ['split', 'stations', 'batch', 'utilisation']);
