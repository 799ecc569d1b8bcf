import { PRESETS, type Preset, type SheetOptions } from '../../figures/export/presets';
import type { View } from '../../io/document/plantDocument';
import { choiceSetting, numberSetting, switchSetting } from '../../state/view';

export const LENGTH_RULE = { min: 40, max: 1200 };
export const TEXT_RULE = { min: 4, max: 72 };
export const RESOLUTIONS = [96, 150, 300, 600];

export const PRESET = choiceSetting('figure.size', ['slide', 'column', 'page', 'custom']);
export const WIDTH = numberSetting('figure.width', PRESETS.custom.width, LENGTH_RULE);
export const HEIGHT = numberSetting('figure.height', PRESETS.custom.height, LENGTH_RULE);
export const LOOK = choiceSetting('figure.look', ['light', 'dark', 'transparent', 'greyscale']);
export const TITLE = switchSetting('figure.title', true);
export const LEGEND = switchSetting('figure.legend', true);
export const MARKS_SETTING = choiceSetting('figure.marks', ['squares', 'ones', 'binary', 'steps']);
// While these two are 0, the preset's own values hold.
export const TEXT = numberSetting('figure.text', 0, TEXT_RULE);
export const DPI = numberSetting('figure.dpi', 0, { min: 72, max: 600, whole: true });

export interface ExportOptions extends SheetOptions {
  readonly preset: Preset;
  readonly dpi: number;
}

export function readOptions(settings: View['settings']): ExportOptions {
  const preset = PRESET.read(settings);
  const defaults = PRESETS[preset];
  const own = preset === 'custom' && { width: WIDTH.read(settings), height: HEIGHT.read(settings) };
  return {
    preset,
    size: { ...defaults, ...own, fontSize: TEXT.read(settings) || defaults.fontSize },
    look: LOOK.read(settings),
    title: TITLE.read(settings),
    legend: LEGEND.read(settings),
    dpi: DPI.read(settings) || defaults.dpi,
  };
}

export function choosePreset(preset: Preset): void {
  PRESET.set(preset);
  TEXT.set(0);
  DPI.set(0);
}
