import { GraduationCap } from 'lucide-react';
import { lazy } from 'react';
import { Button } from '../../ui/Button';
import { BUTTON_ID, usePanel } from './panel';

const LessonsPanel = lazy(() => import('./LessonsPanel'));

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
