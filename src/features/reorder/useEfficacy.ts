import { useMemo, useState } from 'react';
import type { Plant } from '../../core/model/plant';
import type { EfficacyRun } from '../../figures/grouping/efficacyStep';
import { useJob } from '../../state/jobs';
import { useSetting } from '../../state/view';
import { SEED } from './settings';

/** The search starts when it is first wanted, and its result is kept for as long as plant and seed stay. */
export function useEfficacy(plant: Plant, isWanted: boolean) {
  const seed = useSetting(SEED);
  const [input, setInput] = useState<{ plant: Plant; seed: number } | null>(null);
  const isCurrent = input?.plant === plant && input.seed === seed;
  const start = () => setInput({ plant, seed });
  if (isWanted && !isCurrent) start();
  const job = useJob('efficacy', isCurrent ? input : null);
  const { milestones, report, status } = job;
  const run = useMemo((): EfficacyRun | undefined => {
    const earlier = milestones.map((milestone) => milestone.report);
    const reports = report && [
      ...earlier.filter(({ evaluations }) => evaluations < report.evaluations),
      report,
    ];
    return reports && { reports, isRunning: status === 'running' };
  }, [milestones, report, status]);
  // Each report is a fresh copy from the worker, while the last milestone changes only with an improvement.
  const grouping = milestones.at(-1)?.report.grouping;
  return { ...job, run, grouping, start };
}

export type Efficacy = ReturnType<typeof useEfficacy>;
