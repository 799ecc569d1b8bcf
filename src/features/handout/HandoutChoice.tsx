import { Printer } from 'lucide-react';
import { lazy, Suspense, useState } from 'react';
import { leadsWithPlans } from '../../core/plans/realPrices';
import { useAnswerIsStale } from '../../state/answer';
import { usePlant } from '../../state/document';
import { ExportChoice } from '../../widgets/ExportChoice';

const HandoutDialog = lazy(() => import('./HandoutDialog'));

export default function HandoutChoice() {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <ExportChoice
        icon={Printer}
        title="Worked solution"
        aria-haspopup="dialog"
        disabled={useAnswerIsStale()}
        onClick={() => setOpen(true)}
      >
        {leadsWithPlans(usePlant())
          ? 'A handout to print: plan, shopping list, cells and loads'
          : 'A handout to print, with every step'}
      </ExportChoice>
      <Suspense>{isOpen && <HandoutDialog onClose={() => setOpen(false)} />}</Suspense>
    </>
  );
}
