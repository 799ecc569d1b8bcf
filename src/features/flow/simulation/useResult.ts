import { useMemo } from 'react';
import type { Arrangement } from '../../../core/model/arrange';
import type { Experiment } from '../../../core/simulation/network';
import type { JobState } from '../../../state/jobs';
import { useLatest } from '../../../ui/useLatest';

/** An experiment, and the layout that its cells show. */
export interface Scenario {
  readonly cells: Arrangement;
  readonly experiment: Experiment;
}

export interface Shown<Result> extends Scenario {
  readonly result: Result;
  /** It is for an earlier scenario. */
  readonly isStale: boolean;
}

/** The result of a job with the scenario that it is for. Until there is a new one, the last stays. */
export function useResult<Result>(
  scenario: Scenario,
  { report }: JobState<{ readonly result?: Result }>,
): Shown<Result> | undefined {
  const result = report?.result;
  const latest = useLatest(
    useMemo(() => (result === undefined ? undefined : { scenario, result }), [scenario, result]),
  );
  return useMemo(
    () => latest && { ...latest.scenario, result: latest.result, isStale: latest.scenario !== scenario },
    [latest, scenario],
  );
}
