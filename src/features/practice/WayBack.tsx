import { ArrowLeft } from 'lucide-react';
import { showTab, useView } from '../../state/view';
import { Button } from '../../ui/Button';
import { TAB, usePractice } from './attempt';

/** The other tabs show the exercise's plant, but the tab list then has no Practice. */
export function WayBack() {
  const isPractising = usePractice(({ attempt }) => attempt !== undefined);
  const isAway = useView(({ tab }) => tab !== TAB);
  if (!isPractising || !isAway) return null;
  return (
    <nav aria-label="Practice" className="fixed right-3 bottom-3 z-30 presenting:hidden">
      <Button look="primary" icon={ArrowLeft} className="shadow-lg" onClick={() => showTab(TAB)}>
        Back to the exercise
      </Button>
    </nav>
  );
}
