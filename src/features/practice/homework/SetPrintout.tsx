import { useState } from 'react';
import { range } from '../../../core/arrays';
import { quizOf, variantName, type HomeworkSet } from '../../../core/homework/homework';
import { Hint } from '../../../ui/Note';
import { Select } from '../../../ui/Select';
import { PrintDialog } from '../../../widgets/Print';
import { QuizSheet } from '../sheets/QuizSheet';

/** More would stall the browser's print preview. */
const MAX_AT_ONCE = 60;

/** The class in runs, and then each student alone. */
function selectionsOf({ variants }: HomeworkSet) {
  const numbers = variants.map((_, index) => index + 1);
  const runs = range(Math.ceil(numbers.length / MAX_AT_ONCE)).map((run) =>
    numbers.slice(run * MAX_AT_ONCE, (run + 1) * MAX_AT_ONCE),
  );
  return [
    ...runs.map((run) => ({
      label: runs.length > 1 ? `Variants ${run[0]} to ${run.at(-1)}` : 'All variants',
      numbers: run,
    })),
    ...numbers.map((number) => ({
      label: variantName(number, variants[number - 1]!.student),
      numbers: [number],
    })),
  ].map((selection, value) => ({ ...selection, value }));
}

export function SetPrintout({
  set,
  isKey,
  onClose,
}: {
  set: HomeworkSet;
  isKey: boolean;
  onClose: () => void;
}) {
  const [chosen, setChosen] = useState(0);
  const selections = selectionsOf(set);
  const options = (
    <>
      <Select label="Print" choices={selections} value={chosen} onChange={setChosen} />
      {!isKey && <Hint>Print on one side only, so that no two students share a sheet.</Hint>}
    </>
  );
  return (
    <PrintDialog
      title={isKey ? 'Print the answer key' : 'Print the sheets'}
      options={options}
      onClose={onClose}
    >
      {selections[chosen]!.numbers.map((number) => {
        const { student } = set.variants[number - 1]!;
        return (
          <QuizSheet
            key={number}
            quiz={quizOf(set, number)}
            title={`${set.title}, variant ${number}`}
            student={student}
            isKey={isKey}
            footer={`${set.title}: ${variantName(number, student)}`}
          />
        );
      })}
    </PrintDialog>
  );
}
