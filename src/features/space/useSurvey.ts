import { useEffect, useMemo } from 'react';
import type { Problem } from '../../core/model/problem';
import { MAX_PARTS_ENUMERATED, type Landscape } from '../../core/partitions/landscape';
import { useProblem } from '../../state/document';
import { useJob } from '../../state/jobs';
import { useSetting } from '../../state/view';
import { SEED, SEPARATE } from './settings';
import { useLatest } from './useLatest';

export interface Survey {
  readonly problem: Problem;
  readonly separate: boolean;
  readonly seed: number;
  readonly landscape: Landscape;
}

/** A survey can take seconds, so the last two are kept: for both views, and both sides of the separation switch. */
let kept: readonly Survey[] = [];

/** The plant's landscape. Until that is ready it gives the last one shown, as stale. */
export function useSurvey() {
  const [problem, separate, chosenSeed] = [useProblem(), useSetting(SEPARATE), useSetting(SEED)];
  const isExact = problem.plant.parts.length <= MAX_PARTS_ENUMERATED;
  const seed = isExact ? 0 : chosenSeed;
  const { known, input } = useMemo(() => {
    const known = kept.find(
      (other) => other.problem === problem && other.separate === separate && other.seed === seed,
    );
    return { known, input: known ? null : { problem, separate, seed } };
  }, [problem, separate, seed]);
  const job = useJob('landscape', input);
  const landscape = job.report?.landscape;
  const fresh = useMemo(
    () => known ?? (input && landscape ? { ...input, landscape } : undefined),
    [known, input, landscape],
  );
  useEffect(() => {
    if (fresh && !kept.includes(fresh)) kept = [fresh, ...kept.slice(0, 1)];
  }, [fresh]);
  return {
    survey: useLatest(fresh),
    isStale: !fresh,
    progress: {
      label: isExact ? 'Costing every layout' : 'Costing uniform draws',
      fraction: job.report?.fraction ?? 0,
      seconds: job.seconds,
    },
    error: job.error,
  };
}
