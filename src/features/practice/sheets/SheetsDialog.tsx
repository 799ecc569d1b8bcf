import { useState } from 'react';
import { exerciseName } from '../../../core/practice/levels';
import { Segmented } from '../../../ui/Segmented';
import { PrintDialog } from '../../../widgets/Print';
import { usePractice, type Attempt } from '../attempt';
import { writePracticeLink } from '../link';
import { QuizSheet } from './QuizSheet';
import { Sheet } from './Sheet';

const CHOICES = [
  { value: 'worksheet', label: 'Worksheet' },
  { value: 'key', label: 'Answer key' },
  { value: 'both', label: 'Both' },
] as const;

function AnySheet({ exercise, isKey }: { exercise: Attempt['exercise']; isKey: boolean }) {
  if ('problem' in exercise) return <Sheet exercise={exercise} isKey={isKey} />;
  const footer = `In Cellwright: Lessons, Practice, or add ${writePracticeLink(exercise)} to its address.`;
  return <QuizSheet quiz={exercise} title={exerciseName(exercise)} isKey={isKey} footer={footer} />;
}

export default function SheetsDialog({ onClose }: { onClose: () => void }) {
  const exercise = usePractice(({ attempt }) => attempt?.exercise);
  const [wanted, setWanted] = useState<(typeof CHOICES)[number]['value']>('worksheet');
  const options = <Segmented label="What to print" choices={CHOICES} value={wanted} onChange={setWanted} />;
  return (
    <PrintDialog title="Print the exercise" options={options} onClose={onClose}>
      {exercise && wanted !== 'key' && <AnySheet exercise={exercise} isKey={false} />}
      {exercise && wanted !== 'worksheet' && <AnySheet exercise={exercise} isKey />}
    </PrintDialog>
  );
}
