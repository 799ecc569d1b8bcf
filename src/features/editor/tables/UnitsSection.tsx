import { capitalise, named } from '../../../core/format';
import { capacityOf, DEFAULT_UTILISATION } from '../../../core/model/capacity';
import type { Plant } from '../../../core/model/plant';
import { UTILISATION_RULE } from '../../../core/model/ranges';
import { DEFAULT_PERIOD } from '../../../core/model/units';
import { editPlant, usePlant } from '../../../state/document';
import { OptionalNumberField, TextField } from '../../../ui/Field';
import { Hint, Note } from '../../../ui/Note';
import { Section } from '../../../ui/Section';
import { withField } from './cells';

const MAX_NAME_LENGTH = 16;

/** What is missing before the data can count machines. */
export function capacityNotices(plant: Plant): string[] {
  const { hasTimes, oneShop } = capacityOf(plant);
  const hasHours = plant.machines.some(({ hours }) => hours !== undefined);
  if (!hasTimes) return hasHours ? ['Hours count once the steps have times. Type those under Routes.'] : [];
  if (!hasHours) return ['To see how many machines the work needs, type their hours under Machines.'];
  const unlimited = plant.machines.flatMap(({ label, hours }, machine) =>
    hours === undefined && oneShop.get(machine)?.load ? [`${label} (row ${machine + 1})`] : [],
  );
  if (unlimited.length === 0) return [];
  const verb = unlimited.length === 1 ? 'has' : 'have';
  return [
    `${capitalise(named('machine', unlimited))} ${verb} work but no hours, so one copy takes any load.`,
  ];
}

export function UnitsSection() {
  const plant = usePlant();
  const nameField = (field: 'period' | 'currency', placeholder: string) => (
    <TextField
      label={capitalise(field)}
      className="w-22"
      maxLength={MAX_NAME_LENGTH}
      placeholder={placeholder}
      value={plant[field] ?? ''}
      onChange={(text, gesture) => editPlant((now) => withField(now, field, text || undefined), gesture)}
    />
  );
  return (
    <Section title="Capacity and units">
      <OptionalNumberField
        label="Highest utilisation, in %"
        rule={UTILISATION_RULE}
        placeholder={String(DEFAULT_UTILISATION)}
        value={plant.utilisation}
        onChange={(value, gesture) => editPlant((now) => withField(now, 'utilisation', value), gesture)}
      />
      {nameField('period', DEFAULT_PERIOD)}
      {nameField('currency', 'none')}
      <Hint>Period and currency only name the numbers. Nothing is converted.</Hint>
      {capacityNotices(plant).map((notice) => (
        <Note key={notice}>{notice}</Note>
      ))}
    </Section>
  );
}
