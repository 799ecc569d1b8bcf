import type { NumberRule } from '../../../core/typedNumber';
import { dialLabel, formatDialValue, type Dial } from '../../../core/whatif/dial';
import { nearestStep, sliderSteps } from '../../../core/whatif/sliderSteps';
import { cancellable } from '../../../state/cancellable';
import { useProblem } from '../../../state/document';
import { NumberField } from '../../../ui/Field';
import { Slider } from '../../../ui/Slider';
import { baseOf, ruleOf, turn, valueOf } from './dialValues';

interface SteppedDialProps {
  label: string;
  rule: NumberRule;
  /** Where the slider stops. The field takes any value. */
  steps: readonly number[];
  value: number;
  valueText: string;
  onChange: (value: number, gesture: object) => void;
}

/** A typed field and a slider for one number. */
export function SteppedDial({ label, rule, steps, value, valueText, onChange }: SteppedDialProps) {
  return (
    <div className="flex flex-col">
      <NumberField
        label={label}
        rule={rule}
        value={value}
        onChange={cancellable(onChange)}
        className="w-26!"
      />
      <Slider
        label={label}
        min={0}
        max={steps.length - 1}
        value={nearestStep(steps, value)}
        aria-valuetext={valueText}
        onChange={(step, gesture) => onChange(steps[step]!, gesture)}
      />
    </div>
  );
}

export function DialControl({ dial, onTurn }: { dial: Dial; onTurn?: () => void }) {
  const problem = useProblem();
  const [value, rule] = [valueOf(problem, dial), ruleOf(problem, dial)];
  return (
    <SteppedDial
      label={dialLabel(problem.plant, dial)}
      rule={rule}
      steps={sliderSteps(baseOf(problem, dial), dial).filter((step) => step >= rule.min && step <= rule.max)}
      value={value}
      valueText={formatDialValue(dial, value)}
      onChange={(next, gesture) => {
        turn(dial, next, gesture);
        onTurn?.();
      }}
    />
  );
}
