import { SAMPLE_LINE } from '../../figures/lessons/measures';
import { stepSetting } from '../../state/playback';
import { choiceSetting, numberSetting } from '../../state/view';

export const RULES = {
  throughput: { min: 1, max: 6, whole: true },
  hours: { min: 1, max: 8, whole: true },
} as const;

export const FIGURE = choiceSetting('lesson.figure', ['volume', 'floors', 'measures', 'little', 'families']);
export const STEP = stepSetting('lesson.step');
export const THROUGHPUT = numberSetting('lesson.throughput', SAMPLE_LINE.throughput, RULES.throughput);
export const HOURS = numberSetting('lesson.hours', SAMPLE_LINE.hours, RULES.hours);
