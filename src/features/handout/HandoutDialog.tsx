import { useMemo, useState } from 'react';
import type { PlanList } from '../../core/plans/plan';
import { leadsWithPlans } from '../../core/plans/realPrices';
import type { Axis } from '../../core/roc/rankOrder';
import { proofStatus, useAnswer } from '../../state/answer';
import { useDocument, usePlant } from '../../state/document';
import { useFloorOptions } from '../../state/floor';
import { useRowAxis } from '../../state/orientation';
import { usePlans } from '../../state/plans';
import { Checkbox } from '../../ui/Checkbox';
import { Dialog } from '../../ui/Dialog';
import { Progress } from '../../ui/Progress';
import { Segmented } from '../../ui/Segmented';
import { PrintDialog } from '../../widgets/Print';
import { Handout } from './Handout';
import { planReport, workedSolution } from './solution';

const TITLE = 'Worked solution';
const KINDS = [
  { value: 'plan', label: 'The plan' },
  { value: 'steps', label: 'Every step' },
] as const;

function Pages({ list, onClose }: { list: PlanList | undefined; onClose: () => void }) {
  const name = useDocument((document) => document.name);
  const isReal = leadsWithPlans(usePlant());
  // A search that is still running must not change the pages while they are read.
  const [{ answer, plans }] = useState(() => ({ answer: useAnswer.getState(), plans: list }));
  const rowAxis = useRowAxis();
  const floor = useFloorOptions();
  const [kind, setKind] = useState<'plan' | 'steps'>(isReal ? 'plan' : 'steps');
  const [first, setFirst] = useState<Axis>(rowAxis);
  const [isGreyscale, setGreyscale] = useState(false);
  const chapters = useMemo(
    () =>
      (kind === 'plan' ? planReport : workedSolution)(answer.best, {
        status: proofStatus(answer),
        first,
        rowAxis,
        plans,
        floor,
      }),
    [kind, answer, first, rowAxis, plans, floor],
  );
  const choices = [
    { value: rowAxis, label: 'Rows first' },
    { value: rowAxis === 'machines' ? 'parts' : 'machines', label: 'Columns first' },
  ] as const;
  const options = (
    <>
      {isReal && <Segmented label="Contents" choices={KINDS} value={kind} onChange={setKind} />}
      {kind === 'steps' && <Segmented label="Sort" choices={choices} value={first} onChange={setFirst} />}
      <Checkbox checked={isGreyscale} onChange={setGreyscale}>
        Print greyscale
      </Checkbox>
    </>
  );
  const title = `${name}: ${kind === 'plan' ? 'plan for cells' : 'worked solution'}`;
  return (
    <PrintDialog title={TITLE} options={options} onClose={onClose}>
      <Handout title={title} chapters={chapters} isGreyscale={isGreyscale} />
    </PrintDialog>
  );
}

export default function HandoutDialog({ onClose }: { onClose: () => void }) {
  const { status, report, list, isMeasuring } = usePlans(leadsWithPlans);
  const [waits, setWaits] = useState(true);
  if ((status !== 'running' && !isMeasuring) || !waits) return <Pages list={list} onClose={onClose} />;
  return (
    <Dialog title={TITLE} onClose={onClose}>
      <Progress
        label={status === 'running' ? 'Looking for plans' : 'Measuring the plans'}
        fraction={status === 'running' ? report?.fraction : undefined}
        onStop={() => setWaits(false)}
      />
    </Dialog>
  );
}
