import { dialLabel, formatDialValue, type Dial } from '../../../core/whatif/dial';
import { nearestStep, sliderSteps } from '../../../core/whatif/sliderSteps';
import { cancellable } from '../../../state/cancellable';
import { useProblem } from '../../../state/document';
import { NumberField } from '../../../ui/Field';
import { Slider } from '../../../ui/Slider';
import { baseOf, ruleOf, turn, valueOf } from './dialValues';

/** A typed field and a slider for one dial. */
export function DialControl({ dial, onTurn }: { dial: Dial; onTurn?: () => void }) {
  const problem = useProblem();
  const [label, value, rule] = [
    dialLabel(problem.plant, dial),
    valueOf(problem, dial),
    ruleOf(problem, dial),
  ];
  const steps = sliderSteps(baseOf(problem, dial), dial).filter(
    (step) => step >= rule.min && step <= rule.max,
  );
  const change = (next: number, gesture: object) => {
    turn(dial, next, gesture);
    onTurn?.();
  };
  return (
    <div className="flex flex-col">
      <NumberField label={label} rule={rule} value={value} onChange={cancellable(change)} className="w-26!" />
      <Slider
        label={label}
        min={0}
        max={steps.length - 1}
        value={nearestStep(steps, value)}
        aria-valuetext={formatDialValue(dial, value)}
        onChange={(step, gesture) => change(steps[step]!, gesture)}
      />
    </div>
  );
}
