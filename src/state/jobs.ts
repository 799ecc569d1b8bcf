import { useCallback, useEffect, useRef, useState } from 'react';
import type { InputOf, JobName, ReportOf, Slice, Timed } from '../workers/job';
import { startJob } from '../workers/pool';
import { trackPendingJob } from './playback';
import { createThrottle } from './throttle';

export type { Timed };

export interface JobState<Report> {
  readonly status: 'idle' | 'running' | 'done' | 'stopped' | 'failed';
  readonly report?: Report;
  readonly milestones: readonly Timed<Report>[];
  readonly seconds: number;
  readonly error?: string;
}

export const IDLE: JobState<never> = { status: 'idle', milestones: [], seconds: 0 };
export const STARTED: JobState<never> = { ...IDLE, status: 'running' };

export function afterSlice<Report>(state: JobState<Report>, slice: Slice<Report>): JobState<Report> {
  const ending = slice.error === undefined ? 'done' : 'failed';
  return {
    ...state,
    ...slice.latest,
    status: slice.done ? ending : 'running',
    milestones: slice.milestones.length > 0 ? [...state.milestones, ...slice.milestones] : state.milestones,
    error: slice.error,
  };
}

export const stopped = <Report>(state: JobState<Report>): JobState<Report> =>
  state.status === 'running' ? { ...state, status: 'stopped' } : state;

/**
 * Runs a worker job for as long as `input` (memoise it) stays the same; null runs nothing.
 * What it returns always belongs to the present input.
 */
export function useJob<Name extends JobName>(
  name: Name,
  input: InputOf<Name> | null,
): JobState<ReportOf<Name>> & { stop: () => void } {
  const [last, setLast] = useState<{ input: InputOf<Name>; state: JobState<ReportOf<Name>> }>();
  const stopRef = useRef<() => void>(undefined);

  useEffect(() => {
    if (input === null) return;
    let state: JobState<ReportOf<Name>> = STARTED;
    const throttle = createThrottle(() => setLast({ input, state }));
    const job = startJob(name, input, (slice) => {
      state = afterSlice(state, slice);
      if (slice.done) throttle.flush();
      else throttle.request();
    });
    stopRef.current = () => {
      job.stop();
      state = stopped(state);
      throttle.flush();
    };
    return () => {
      job.stop();
      throttle.cancel();
    };
  }, [name, input]);

  const stop = useCallback(() => stopRef.current?.(), []);
  const waiting = input === null ? IDLE : STARTED;
  const state = last?.input === input ? last.state : waiting;
  const isRunning = state.status === 'running';
  useEffect(() => (isRunning ? trackPendingJob() : undefined), [isRunning]);
  return { ...state, stop };
}
