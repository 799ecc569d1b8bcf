import { useMemo } from 'react';
import { Hint } from '../../../ui/Note';
import { Story } from '../../../widgets/Player';
import { readPracticeLink } from '../link';
import { exerciseSteps } from './exerciseSteps';
import { STEP } from './settings';

/** A damaged link throws its own explanation, which the tab shows. */
export function ExerciseSlide({ link }: { link: string }) {
  const steps = useMemo(() => {
    const id = readPracticeLink(link);
    return id && exerciseSteps(id);
  }, [link]);
  return (
    <div className="flex min-h-0 min-w-0 flex-1 flex-col">
      {steps ? <Story cursor={STEP} steps={steps} /> : <Hint>This slide names no exercise.</Hint>}
    </div>
  );
}
