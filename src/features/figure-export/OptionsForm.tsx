import { LOOKS, PRESETS, type Look, type Preset } from '../../figures/export/presets';
import { Checkbox } from '../../ui/Checkbox';
import { NumberField } from '../../ui/Field';
import { Select } from '../../ui/Select';
import {
  choosePreset,
  DPI,
  HEIGHT,
  LEGEND,
  LENGTH_RULE,
  LOOK,
  RESOLUTIONS,
  TEXT,
  TEXT_RULE,
  TITLE,
  WIDTH,
  type ExportOptions,
} from './settings';

export const choicesOf = <Value extends string>(named: Record<Value, { name: string }>) =>
  (Object.keys(named) as Value[]).map((value) => ({ value, label: named[value].name }));

export function OptionsForm({ options, hasLegend }: { options: ExportOptions; hasLegend: boolean }) {
  const { preset, size, look, title, legend, dpi } = options;
  const resolutions = [...new Set([...RESOLUTIONS, dpi])].map((value) => ({ value, label: `${value} dpi` }));
  return (
    <>
      <Select<Preset> label="Size" choices={choicesOf(PRESETS)} value={preset} onChange={choosePreset} />
      {preset === 'custom' && (
        <>
          <NumberField label="Width in mm" rule={LENGTH_RULE} value={size.width} onChange={WIDTH.set} />
          <NumberField label="Height in mm" rule={LENGTH_RULE} value={size.height} onChange={HEIGHT.set} />
        </>
      )}
      <Select<Look> label="Colours" choices={choicesOf(LOOKS)} value={look} onChange={LOOK.set} />
      <NumberField label="Text size in pt" rule={TEXT_RULE} value={size.fontSize} onChange={TEXT.set} />
      <Select label="PNG resolution" choices={resolutions} value={dpi} onChange={DPI.set} />
      <div className="flex gap-5">
        <Checkbox checked={title} onChange={TITLE.set}>
          With title
        </Checkbox>
        <Checkbox
          checked={legend && hasLegend}
          disabled={!hasLegend}
          title={hasLegend ? undefined : 'This figure needs no legend'}
          onChange={LEGEND.set}
        >
          With legend
        </Checkbox>
      </div>
    </>
  );
}
