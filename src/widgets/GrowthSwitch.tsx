import type { Growth } from '../core/model/problem';
import { editDocument, useDocument } from '../state/document';
import { Segmented, type Choice } from '../ui/Segmented';
import { Term } from './Term';

const GROWTHS: readonly Choice<Growth>[] = [
  { value: 'quadratic', label: 'Quadratic' },
  { value: 'linear', label: 'Linear' },
];

export function GrowthSwitch() {
  const weights = useDocument((document) => document.weights);
  return (
    <div className="flex items-center justify-between gap-2 text-sm">
      <span>
        <Term name="growth">Growth</Term>
      </span>
      <Segmented
        label="Growth"
        choices={GROWTHS}
        value={weights.growth}
        onChange={(growth) => editDocument({ weights: { ...weights, growth } })}
      />
    </div>
  );
}
