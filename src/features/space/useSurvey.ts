import { useBareProblem } from '../../state/bareProblem';
import { useLandscape } from '../../state/landscape';
import { useSetting } from '../../state/view';
import { SEED, SEPARATE } from './settings';
import { useLatest } from '../../ui/useLatest';

export type { Survey } from '../../state/landscape';

/** The plant's landscape. Until that is ready it gives the last one shown, as stale. */
export function useSurvey() {
  const { survey, progress, error } = useLandscape(useBareProblem(), useSetting(SEPARATE), useSetting(SEED));
  return { survey: useLatest(survey), isStale: !survey, progress, error };
}
