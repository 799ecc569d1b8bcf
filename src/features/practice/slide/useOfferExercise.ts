import { useMemo } from 'react';
import { useOfferToSlide } from '../../../widgets/slideOffers';
import type { Attempt } from '../attempt';
import { writePracticeLink } from '../link';
import { exerciseSteps } from './exerciseSteps';
import { EXERCISE, STEP } from './settings';

/** Its slide starts at the question on screen, or from the summary at the first. */
export function useOfferExercise({ exercise, tasks, work }: Attempt): void {
  const at = work.at % tasks.length;
  const story = useMemo(
    () => ({
      settings: { [EXERCISE.name]: writePracticeLink(exercise), [STEP.name]: at * 2 },
      player: STEP.name,
      // Drawing the exercise again is left until a slide is made.
      get steps() {
        return exerciseSteps(exercise);
      },
    }),
    [exercise, at],
  );
  useOfferToSlide('story', story);
}
