import { useMemo } from 'react';
import { create } from 'zustand';
import { formatPercent } from '../core/format';
import type { Progress } from '../core/methods/method';
import { arrange, type Arrangement } from '../core/model/arrange';
import { rocLayout } from '../core/model/layout';
import { hasLimits } from '../core/model/limits';
import type { Layout, Problem } from '../core/model/problem';
import { startJob, type RunningJob } from '../workers/pool';
import { currentProblem, onProblemChange, useProblem } from './document';
import { afterSlice, STARTED, type JobState } from './jobs';
import { useOpening } from './opening';
import { createThrottle } from './throttle';

const DEFAULT_SECONDS = 10;
/** Edits that come faster than a solve are gathered for this long, so that a drag starts few of them. */
const DEBOUNCE_MS = 80;

const ANSWER_METHOD = 'exact';
const ANSWER_SEED = 1;

/** The always-on answer. `best` carries its own problem, which for a moment after an edit is the earlier one. */
export interface Answer extends JobState<Progress> {
  readonly best: Arrangement;
}

const unsolved = (problem: Problem): Answer => ({
  ...STARTED,
  best: arrange(problem, rocLayout(problem.plant)),
});

export const useAnswer = create<Answer>(() => unsolved(currentProblem()));

export function useAnswerIsStale(): boolean {
  const problem = useProblem();
  return useAnswer(({ best }) => best.problem !== problem);
}

/** How sure a result is, in a few words: "proven optimal", or the gap to its lower bound. */
export function proofStatus({ report, status }: JobState<Progress>): string {
  if (report?.fit)
    return report.fit === 'impossible' ? 'no layout fits the limits' : 'none within the limits yet';
  if (report?.proven) return 'proven optimal';
  if (!report?.lowerBound) return status === 'running' ? 'searching' : 'not proven';
  return `gap ${formatPercent(1 - report.lowerBound / report.cost, 2)} at most`;
}

export function headingOf({ best, report }: Answer): string {
  if (report?.fit) return 'Breaks the limits';
  return hasLimits(best.problem.limits) ? 'Best within the limits' : 'Best layout';
}

/** Any layout ready to show, its cells coloured as their nearest in the answer. Memoise the arguments. */
export const useArrangement = (problem: Problem, layout: Layout): Arrangement =>
  useMemo(() => arrange(problem, layout, useAnswer.getState().best), [problem, layout]);

let job: RunningJob | undefined;
let throttle: ReturnType<typeof createThrottle> | undefined;
let secondsAllowed = DEFAULT_SECONDS;
let debounce: ReturnType<typeof setTimeout> | undefined;
let colouredOpening = 0;

function solve(): void {
  debounce = undefined;
  secondsAllowed = DEFAULT_SECONDS;
  const problem = currentProblem();
  let state: JobState<Progress> = STARTED;
  let shown: Progress | undefined;
  throttle = createThrottle(() => {
    const { report } = state;
    let { best } = useAnswer.getState();
    if (best.problem !== problem || report?.cost !== shown?.cost || report?.fit !== shown?.fit) {
      const { count } = useOpening.getState();
      // Colours carry over from the last full answer, but not from another plant's or from a starting layout.
      const earlier = count === colouredOpening && useAnswer.getState().report ? best : undefined;
      best = arrange(problem, report?.layout ?? rocLayout(problem.plant), earlier);
      colouredOpening = count;
    }
    shown = report;
    useAnswer.setState({ ...state, best }, true);
  });
  job = startJob('solve', { problem, method: ANSWER_METHOD, options: {}, seed: ANSWER_SEED }, (slice) => {
    state = afterSlice(state, slice);
    if (slice.done) throttle!.flush();
    else if (state.seconds >= secondsAllowed) stopAnswer();
    else if (state.report) throttle!.request();
  });
}

/** Rests the search where it is; `keepGoing` takes it up again. */
export function stopAnswer(): void {
  if (debounce || useAnswer.getState().status !== 'running') return;
  job?.pause();
  throttle?.flush();
  useAnswer.setState({ status: 'stopped' });
}

export function keepGoing(): void {
  const { status } = useAnswer.getState();
  useAnswer.setState({ status: 'running', error: undefined });
  if (status === 'failed') return solve();
  secondsAllowed = Infinity;
  job?.resume();
}

export function startAnswering(): void {
  solve();
  onProblemChange(() => {
    if (debounce) return;
    const isBehind = useAnswer.getState().status === 'running';
    job?.stop();
    throttle?.cancel();
    useAnswer.setState({ status: 'running' });
    debounce = setTimeout(solve, isBehind ? DEBOUNCE_MS : 0);
  });
}
