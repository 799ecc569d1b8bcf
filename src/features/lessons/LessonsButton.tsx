import { GraduationCap } from 'lucide-react';
import { lazy } from 'react';
import { useOwnDeck } from '../../state/opening';
import { useSlideExport } from '../../state/slideExport';
import { Button } from '../../ui/Button';
import { BUTTON_ID, usePanel } from './panel';

const LessonsPanel = lazy(() => import('./LessonsPanel'));
const AddSlide = lazy(() => import('./deck/AddSlide'));
const ExportProgress = lazy(() => import('./deck/ExportProgress'));

export function LessonsButton() {
  const { isOpen } = usePanel();
  return (
    <Button
      id={BUTTON_ID}
      look="quiet"
      collapses
      icon={GraduationCap}
      aria-pressed={isOpen}
      onClick={() => usePanel.setState({ isOpen: !isOpen })}
    >
      Lessons
    </Button>
  );
}

export const LessonsSlot = () => (usePanel().isOpen ? <LessonsPanel /> : null);

/** Figures gain the button once there is a deck to add to. The open panel has one of its own. */
export function AddSlideSlot() {
  const [deck, { isOpen }] = [useOwnDeck(), usePanel()];
  return deck && !isOpen ? <AddSlide isIcon /> : null;
}

export function ExportSlot() {
  const { request } = useSlideExport();
  return request && <ExportProgress {...request} />;
}
