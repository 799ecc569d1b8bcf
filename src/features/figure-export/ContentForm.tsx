import type { Plant } from '../../core/model/plant';
import { hasRoutes } from '../../core/flow/fromTo';
import { MARKS, type Marks } from '../../figures/export/authoring';
import { useView } from '../../state/view';
import { Checkbox } from '../../ui/Checkbox';
import { NumberField } from '../../ui/Field';
import { Select } from '../../ui/Select';
import { TextBox } from '../../ui/TextBox';
import type { FigureChoices, Wording } from './authored';
import { choicesOf } from './OptionsForm';
import { MARKS_SETTING } from './settings';

/** The texts of the figure, which start as its own. */
export function WordingForm({ wordings }: { wordings: readonly Wording[] }) {
  const settings = useView((view) => view.settings);
  return (
    <div className="grid gap-x-3 gap-y-2 sm:grid-cols-2">
      {wordings.map(({ label, placeholder, setting }) => (
        <TextBox
          key={label}
          {...{ label, placeholder }}
          value={setting.read(settings)}
          onChange={setting.set}
        />
      ))}
    </div>
  );
}

interface ContentFormProps {
  choices: FigureChoices;
  plant: Plant;
  stepCount: number;
}

/** What the figure shows: a matrix's entries, and a second panel. */
export function ContentForm({ choices: { hasMatrix, pair, pairSteps }, plant, stepCount }: ContentFormProps) {
  const settings = useView((view) => view.settings);
  const marks = choicesOf(MARKS).filter(({ value }) => value !== 'steps' || hasRoutes(plant));
  const chosen = marks.find(({ value }) => value === MARKS_SETTING.read(settings))?.value ?? 'squares';
  return (
    <>
      {hasMatrix && (
        <Select<Marks> label="Operations as" choices={marks} value={chosen} onChange={MARKS_SETTING.set} />
      )}
      {pair && (
        <Checkbox checked={pair.read(settings)} onChange={pair.set}>
          Before and after, as (a) and (b)
        </Checkbox>
      )}
      {pair?.read(settings) &&
        pairSteps.map((step, index) => (
          <NumberField
            key={step.name}
            label={`(${'ab'[index]}) shows step`}
            rule={{ min: 1, max: stepCount, whole: true }}
            value={step.read(settings)}
            onChange={step.set}
          />
        ))}
    </>
  );
}
