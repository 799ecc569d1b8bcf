import { AMOUNT_RULE } from '../../core/model/plant';
import type { Growth, Weights } from '../../core/model/problem';
import { editDocument, useDocument } from '../../state/document';
import { NumberField } from '../../ui/Field';
import { Segmented, type Choice } from '../../ui/Segmented';
import { Term } from '../../ui/Term';

const GROWTHS: readonly Choice<Growth>[] = [
  { value: 'quadratic', label: 'Quadratic' },
  { value: 'linear', label: 'Linear' },
];

export function WeightFields() {
  const weights = useDocument((document) => document.weights);
  const change = (part: Partial<Weights>, gesture?: object) =>
    editDocument({ weights: { ...weights, ...part } }, gesture);
  return (
    <>
      <NumberField
        label="α, the weight of machines"
        rule={AMOUNT_RULE}
        value={weights.alpha}
        onChange={(alpha, gesture) => change({ alpha }, gesture)}
      />
      <NumberField
        label="β, the weight of parts"
        rule={AMOUNT_RULE}
        value={weights.beta}
        onChange={(beta, gesture) => change({ beta }, gesture)}
      />
      <div className="flex items-center justify-between gap-2 text-sm">
        <span>
          <Term name="growth">Growth</Term>
        </span>
        <Segmented
          label="Growth"
          choices={GROWTHS}
          value={weights.growth}
          onChange={(growth) => change({ growth })}
        />
      </div>
    </>
  );
}
