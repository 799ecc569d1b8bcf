import { useEffect, useMemo } from 'react';
import { exhaustive } from '../../../core/methods/exhaustive';
import { useProblem } from '../../../state/document';
import { useJob } from '../../../state/jobs';

const TRIAL_SECONDS = 0.25;
/** So few partitions take well under a minute on any device. */
const SURELY_QUICK = 5e6;

export interface Forecast {
  readonly seconds?: number;
  readonly partitions: bigint;
}

/** How long exhaustive search would take on this device, from a short trial; undefined until that is known. */
export function useExhaustiveSeconds(isWanted: boolean, separate: boolean): Forecast {
  const problem = useProblem();
  const partitions = useMemo(
    () => (isWanted ? exhaustive.plannedEvaluations!(problem, {}) : 0n),
    [problem, isWanted],
  );
  const needsTrial = partitions > SURELY_QUICK;
  const input = useMemo(
    () => (needsTrial ? { problem, method: exhaustive.id, options: { separate }, seed: 1 } : null),
    [needsTrial, problem, separate],
  );
  const { status, seconds, report, stop } = useJob('solve', input);
  useEffect(() => {
    if (seconds >= TRIAL_SECONDS) stop();
  }, [seconds, stop]);
  if (status === 'running') return { partitions };
  return {
    partitions,
    seconds: report?.evaluations ? (Number(partitions) / report.evaluations) * seconds : 0,
  };
}
