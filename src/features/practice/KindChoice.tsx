import { ArrowLeft } from 'lucide-react';
import { KIND_NAMES, KINDS, type Kind, type Level } from '../../core/practice/levels';
import { returnToOwnPlant } from '../../state/opening';
import { Button } from '../../ui/Button';
import { Select } from '../../ui/Select';
import { openExercise, openOwnCheck } from './opening';

const CHOICES: { value: Kind | 'own'; label: string }[] = [
  ...KINDS.map((value) => ({ value, label: KIND_NAMES[value] })),
  { value: 'own', label: 'My own matrix' },
];

export function KindChoice({
  value,
  level = 1,
  seed = 1,
}: {
  value: Kind | 'own';
  level?: Level;
  seed?: number;
}) {
  return (
    <Select
      label="Topic"
      choices={CHOICES}
      value={value}
      onChange={(kind) => (kind === 'own' ? openOwnCheck() : openExercise({ kind, level, seed }))}
    />
  );
}

export const LeaveButton = () => (
  <Button look="quiet" icon={ArrowLeft} className="-my-1 -mr-2" onClick={returnToOwnPlant}>
    Back to your plant
  </Button>
);
