import { SEPARATE_OPTION } from '../../core/methods/options';
import { LAYOUTS_LISTED } from '../../core/partitions/landscape';
import { SEED_RULE } from '../../core/random';
import { LAST_STEP, stepSetting } from '../../state/playback';
import { choiceSetting, numberSetting, switchSetting, textSetting } from '../../state/view';

const whole = (min: number, max: number) => ({ min, max, whole: true });

export const RULES = {
  rows: whole(3, 14),
  treeParts: whole(1, 5),
  drawParts: whole(1, 10),
  share: { min: 1e-6, max: 100 },
  confidence: { min: 1, max: 99.9999 },
  draws: whole(1, 1e12),
} as const;

export const VIEW = choiceSetting('space.view', ['count', 'enumerate', 'landscape', 'ordinal', 'samplers']);
export const SEED = numberSetting('space.seed', 1, SEED_RULE);
export const SEPARATE = switchSetting('space.separate', SEPARATE_OPTION.default);

export const COUNT = choiceSetting('space.count', ['stirling', 'triangle', 'growth', 'blocks', 'time']);
export const ROWS = numberSetting('space.rows', 9, RULES.rows);
export const STIRLING_STEP = stepSetting('space.stirling.step', LAST_STEP);
export const TRIANGLE_STEP = stepSetting('space.triangle.step', LAST_STEP);

export const ENUMERATE = choiceSetting('space.enumerate', ['tree', 'bipartitions']);
export const TREE_PARTS = numberSetting('space.tree.parts', 4, RULES.treeParts);
export const TREE_STEP = stepSetting('space.tree.step', LAST_STEP);
/** Counted from 1, as is the landscape's layout; 0 shows none. */
export const TREE_LEAF = numberSetting('space.tree.leaf', 0, whole(0, 52));
/** A label. Any that the plant lacks stands for its busiest machine. */
export const MACHINE = textSetting('space.machine');
export const BIPARTITIONS_STEP = stepSetting('space.bipartitions.step', LAST_STEP);

export const LANDSCAPE_STEP = stepSetting('space.landscape.step');
export const LANDSCAPE_LAYOUT = numberSetting('space.landscape.layout', 0, whole(0, LAYOUTS_LISTED));

/** In per cent, as is the confidence. */
export const SHARE = numberSetting('space.share', 1, RULES.share);
export const CONFIDENCE = numberSetting('space.confidence', 95, RULES.confidence);
export const DRAWS = numberSetting('space.draws', 300, RULES.draws);
/** The one that is worked out from the other two. */
export const UNKNOWN = choiceSetting('space.unknown', ['draws', 'confidence', 'share']);
export const POLARISED = switchSetting('space.ordinal.polarised', true);

export const SAMPLER = choiceSetting('space.samplers', ['uniform', 'polarised', 'histograms']);
export const DRAW_PARTS = numberSetting('space.draw.parts', 6, RULES.drawParts);
export const DRAW_STEPS = {
  uniform: stepSetting('space.uniform.step'),
  polarised: stepSetting('space.polarised.step'),
};
export const HISTOGRAM_PARTS = numberSetting('space.histograms.parts', 4, whole(4, 5));
export const HISTOGRAM_STEP = stepSetting('space.histograms.step', LAST_STEP);
