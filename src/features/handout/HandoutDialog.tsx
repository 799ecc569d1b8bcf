import { useMemo, useState } from 'react';
import type { Axis } from '../../core/roc/rankOrder';
import { proofStatus, useAnswer } from '../../state/answer';
import { useDocument } from '../../state/document';
import { useRowAxis } from '../../state/orientation';
import { Checkbox } from '../../ui/Checkbox';
import { Segmented } from '../../ui/Segmented';
import { PrintDialog } from '../../widgets/Print';
import { Handout } from './Handout';
import { workedSolution } from './solution';

export default function HandoutDialog({ onClose }: { onClose: () => void }) {
  const name = useDocument((document) => document.name);
  // A search that is still running must not change the pages while they are read.
  const [answer] = useState(useAnswer.getState);
  const rowAxis = useRowAxis();
  const [first, setFirst] = useState<Axis>(rowAxis);
  const [isGreyscale, setGreyscale] = useState(false);
  const chapters = useMemo(
    () => workedSolution(answer.best, { status: proofStatus(answer), first, rowAxis }),
    [answer, first, rowAxis],
  );
  const choices = [
    { value: rowAxis, label: 'Rows first' },
    { value: rowAxis === 'machines' ? 'parts' : 'machines', label: 'Columns first' },
  ] as const;
  const options = (
    <>
      <Segmented label="Sort" choices={choices} value={first} onChange={setFirst} />
      <Checkbox checked={isGreyscale} onChange={setGreyscale}>
        Print greyscale
      </Checkbox>
    </>
  );
  return (
    <PrintDialog title="Worked solution" options={options} onClose={onClose}>
      <Handout name={name} chapters={chapters} isGreyscale={isGreyscale} />
    </PrintDialog>
  );
}
