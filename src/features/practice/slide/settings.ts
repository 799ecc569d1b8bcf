import { stepSetting } from '../../../state/playback';
import { textSetting } from '../../../state/view';

/** The link of the exercise that a slide shows. */
export const EXERCISE = textSetting('practice.exercise');
/** Each task has two steps: its question and its answer. */
export const STEP = stepSetting('practice.step');
