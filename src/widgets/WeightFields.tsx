import { AMOUNT_RULE } from '../core/model/plant';
import type { Weights } from '../core/model/problem';
import { editDocument, useDocument } from '../state/document';
import { NumberField } from '../ui/Field';
import { GrowthSwitch } from './GrowthSwitch';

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
      <GrowthSwitch />
    </>
  );
}
