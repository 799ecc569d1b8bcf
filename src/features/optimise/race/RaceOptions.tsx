import { formatCount, formatNumber, formatPercent } from '../../../core/format';
import type { Method } from '../../../core/methods/method';
import { SEPARATE_OPTION } from '../../../core/methods/options';
import type { NumberRule } from '../../../core/numberRule';
import { confidenceOf } from '../../../core/partitions/ordinal';
import { SEED_RULE } from '../../../core/random';
import { useSetting, useView, type Setting } from '../../../state/view';
import { Checkbox } from '../../../ui/Checkbox';
import { NumberField, OptionalNumberField } from '../../../ui/Field';
import { Hint } from '../../../ui/Note';
import { More, Section } from '../../../ui/Section';
import { Segmented } from '../../../ui/Segmented';
import { Term } from '../../../widgets/Term';
import {
  CONFIDENCE,
  DRAWS,
  isSampler,
  ownOptions,
  PLAN,
  plannedDraws,
  REPEATS,
  RULES,
  SECONDS,
  SEED,
  SEPARATE,
  SHARE,
} from './settings';

const PLANS = [
  { value: 'confidence', label: 'By confidence' },
  { value: 'draws', label: 'By draws' },
] as const;
/** Above this a chance would round to a certainty that it is not. */
const NEARLY_CERTAIN = 0.999999;

function SettingField({
  setting,
  ...field
}: {
  setting: Setting<number>;
  label: string;
  rule: NumberRule;
  title?: string;
}) {
  return <NumberField value={useSetting(setting)} onChange={setting.set} {...field} />;
}

function SettingCheckbox({
  setting,
  label,
  help,
}: {
  setting: Setting<boolean>;
  label: string;
  help?: string;
}) {
  return (
    <Checkbox checked={useSetting(setting)} onChange={setting.set} title={help}>
      {label}
    </Checkbox>
  );
}

function Sampling() {
  const draws = useView(plannedDraws);
  const [plan, share] = [useSetting(PLAN), useSetting(SHARE)];
  const chance = confidenceOf(share / 100, draws);
  return (
    <Section title="How much to sample">
      <Segmented label="Set the sample" choices={PLANS} value={plan} onChange={PLAN.set} />
      <SettingField setting={SHARE} label="Good enough: the best %" rule={RULES.share} />
      {plan === 'confidence' && (
        <SettingField setting={CONFIDENCE} label="Confidence, in %" rule={RULES.confidence} />
      )}
      {plan === 'draws' && <SettingField setting={DRAWS} label="Draws" rule={RULES.draws} />}
      <Hint>
        {formatCount(draws)} <Term name="uniform sampler">uniform draws</Term> reach the best{' '}
        {formatNumber(share)}% with a chance of{' '}
        {chance > NEARLY_CERTAIN
          ? `over ${formatPercent(NEARLY_CERTAIN, 4)}`
          : formatPercent(chance, chance > 0.999 ? 4 : 1)}
        . <Term name="polarised sampler">Polarised draws</Term> carry no such promise.
      </Hint>
    </Section>
  );
}

function MethodOptions({ method }: { method: Method }) {
  const options = ownOptions(method);
  if (options.length === 0) return null;
  return (
    <fieldset className="flex flex-col gap-2">
      <legend className="py-1.5 text-sm font-semibold">{method.name}</legend>
      {options.map(([name, spec, setting]) =>
        spec.kind === 'number' ? (
          <SettingField
            key={name}
            setting={setting as Setting<number>}
            label={spec.label}
            title={spec.help}
            rule={spec}
          />
        ) : (
          <SettingCheckbox
            key={name}
            setting={setting as Setting<boolean>}
            label={spec.label}
            help={spec.help}
          />
        ),
      )}
    </fieldset>
  );
}

export function RaceOptions({ methods }: { methods: readonly Method[] }) {
  const [seconds, repeats] = [useSetting(SECONDS), useSetting(REPEATS)];
  const samples = methods.some(isSampler);
  return (
    <>
      <Section>
        <SettingField setting={SEED} label="Seed" rule={SEED_RULE} />
        <SettingField setting={REPEATS} label="Runs, each with the next seed" rule={RULES.repeats} />
        {!samples && repeats > 1 && (
          <SettingField setting={SHARE} label="Good enough: the best %" rule={RULES.share} />
        )}
      </Section>
      {samples && <Sampling />}
      <Section>
        <More>
          <OptionalNumberField
            label="Seconds for each run"
            placeholder="no limit"
            rule={RULES.seconds}
            value={seconds || undefined}
            onChange={(value) => SECONDS.set(value ?? 0)}
          />
          <SettingCheckbox setting={SEPARATE} label={SEPARATE_OPTION.label} help={SEPARATE_OPTION.help} />
          {methods.map((method) => (
            <MethodOptions key={method.id} method={method} />
          ))}
        </More>
      </Section>
    </>
  );
}
