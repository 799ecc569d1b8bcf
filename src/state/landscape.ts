import { useEffect, useMemo } from 'react';
import type { Problem } from '../core/model/problem';
import { MAX_PARTS_ENUMERATED, type Landscape } from '../core/partitions/landscape';
import { useJob } from './jobs';

export interface Survey {
  readonly problem: Problem;
  readonly separate: boolean;
  readonly seed: number;
  readonly landscape: Landscape;
}

/** A survey can take seconds, so the last two are cached: for every view, and both sides of the separation switch. */
let cache: readonly Survey[] = [];

/** A problem's landscape, once it is ready. Unless `isWanted`, none is surveyed. */
export function useLandscape(problem: Problem, separate: boolean, chosenSeed: number, isWanted = true) {
  const isExact = problem.plant.parts.length <= MAX_PARTS_ENUMERATED;
  const seed = isExact ? 0 : chosenSeed;
  const { known, input } = useMemo(() => {
    const known = cache.find(
      (other) => other.problem === problem && other.separate === separate && other.seed === seed,
    );
    return { known, input: known || !isWanted ? null : { problem, separate, seed } };
  }, [problem, separate, seed, isWanted]);
  const job = useJob('landscape', input);
  const landscape = job.report?.landscape;
  const fresh = useMemo(
    () => known ?? (input && landscape ? { ...input, landscape } : undefined),
    [known, input, landscape],
  );
  useEffect(() => {
    if (fresh && !cache.includes(fresh)) cache = [fresh, ...cache.slice(0, 1)];
  }, [fresh]);
  return {
    survey: fresh,
    progress: {
      label: isExact ? 'Costing every layout' : 'Costing uniform draws',
      fraction: job.report?.fraction ?? 0,
      seconds: job.seconds,
    },
    error: job.error,
  };
}
