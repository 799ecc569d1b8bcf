import { Dices } from 'lucide-react';
import { SEPARATE_OPTION } from '../../core/methods/options';
import { hasLimits } from '../../core/model/limits';
import type { NumberRule } from '../../core/numberRule';
import { SEED_RULE } from '../../core/random';
import { useProblem } from '../../state/document';
import type { JobState } from '../../state/jobs';
import { useSetting, type Setting } from '../../state/view';
import { Button } from '../../ui/Button';
import { Checkbox } from '../../ui/Checkbox';
import { NumberField } from '../../ui/Field';
import { Hint, Note } from '../../ui/Note';
import { Slider } from '../../ui/Slider';
import { SEED, SEPARATE } from './settings';

export function CountSlider({
  label,
  setting,
  rule,
}: {
  label: string;
  setting: Setting<number>;
  rule: NumberRule;
}) {
  const value = Math.min(rule.max, useSetting(setting));
  return (
    <div className="flex items-center gap-3 text-sm">
      <span aria-hidden>{label}</span>
      <Slider label={label} min={rule.min} max={rule.max} value={value} onChange={setting.set} />
      <span aria-hidden className="w-5 shrink-0 text-right tabular-nums">
        {value}
      </span>
    </div>
  );
}

export function SeparateSwitch() {
  return (
    <Checkbox checked={useSetting(SEPARATE)} onChange={SEPARATE.set} title={SEPARATE_OPTION.help}>
      {SEPARATE_OPTION.label}
    </Checkbox>
  );
}

/** `again` names the button that moves on to the next seed. */
export function SeedField({ again }: { again: string }) {
  const seed = useSetting(SEED);
  return (
    <div className="flex items-start justify-between gap-3">
      <Button icon={Dices} onClick={() => SEED.set((seed + 1) % (SEED_RULE.max + 1))}>
        {again}
      </Button>
      <NumberField label="Seed" rule={SEED_RULE} value={seed} onChange={SEED.set} />
    </div>
  );
}

export function Failure({ of: { error } }: { of: Pick<JobState<unknown>, 'error'> }) {
  return error === undefined ? null : <Note isProblem>{error}</Note>;
}

export function LimitsHint() {
  return (
    hasLimits(useProblem().limits) && (
      <Hint>Every layout counts here, whether or not it keeps to your limits.</Hint>
    )
  );
}
