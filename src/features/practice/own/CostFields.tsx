import { setPrice } from '../../../core/model/edit';
import { costFormula } from '../../../core/model/explain';
import { AMOUNT_RULE } from '../../../core/model/plant';
import type { Problem } from '../../../core/model/problem';
import { editPlant } from '../../../state/document';
import { NumberField } from '../../../ui/Field';
import { Hint } from '../../../ui/Note';
import { More } from '../../../ui/Section';
import { WeightFields } from '../../../widgets/WeightFields';

/** The prices and weights of the student's sheet. */
export function CostFields({ plant, weights }: Problem) {
  const prices = new Set(plant.machines.map(({ price }) => price));
  return (
    <>
      <Hint>
        A cell costs {costFormula({ plant, weights })}, with α&nbsp;=&nbsp;{weights.alpha} and β&nbsp;=&nbsp;
        {weights.beta}.{prices.size === 1 && ` Every machine costs ${[...prices][0]}.`}
      </Hint>
      <More label="Prices and weights">
        {plant.machines.map(({ id, label, price }, machine) => (
          <NumberField
            key={id}
            label={`Price of ${label}`}
            rule={AMOUNT_RULE}
            value={price}
            onChange={(next, gesture) => editPlant((now) => setPrice(now, machine, next), gesture)}
          />
        ))}
        <WeightFields />
      </More>
    </>
  );
}
