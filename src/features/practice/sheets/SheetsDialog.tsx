import { useState } from 'react';
import { Segmented } from '../../../ui/Segmented';
import { PrintDialog } from '../../../widgets/Print';
import { usePractice } from '../attempt';
import { Sheet } from './Sheet';

const CHOICES = [
  { value: 'worksheet', label: 'Worksheet' },
  { value: 'key', label: 'Answer key' },
  { value: 'both', label: 'Both' },
] as const;

export default function SheetsDialog({ onClose }: { onClose: () => void }) {
  const exercise = usePractice(({ attempt }) => attempt?.exercise);
  const [wanted, setWanted] = useState<(typeof CHOICES)[number]['value']>('worksheet');
  const options = <Segmented label="What to print" choices={CHOICES} value={wanted} onChange={setWanted} />;
  return (
    <PrintDialog title="Print the exercise" options={options} onClose={onClose}>
      {exercise && wanted !== 'key' && <Sheet exercise={exercise} isKey={false} />}
      {exercise && wanted !== 'worksheet' && <Sheet exercise={exercise} isKey />}
    </PrintDialog>
  );
}
