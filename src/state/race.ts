import { create } from 'zustand';
import type { Progress } from '../core/methods/method';
import type { Layout, Problem } from '../core/model/problem';
import type { RaceEntry } from '../io/document/step';
import { startJob, type RunningJob } from '../workers/pool';
import { offerLayouts } from './answer';
import { currentProblem, onProblemChange } from './document';
import { afterSlice, IDLE, stopped, type JobState } from './jobs';
import { useOpening } from './opening';
import { createThrottle } from './throttle';

/** Several workers report many times a second; the page is redrawn for all of them together. */
const REDRAW_MS = 70;

export type Entrant = RaceEntry;

export interface Run extends JobState<Progress> {
  readonly method: string;
  readonly seed: number;
}

/** The runs always belong to the present plant, weights and limits: an edit clears them. */
export const useRace = create<{ runs: readonly Run[]; wasClearedByEdit: boolean }>(() => ({
  runs: [],
  wasClearedByEdit: false,
}));

export const isUnderWay = ({ status }: Run): boolean => status === 'running' || status === 'idle';

let stopEntrants: (() => void) | undefined;
/** Each entrant's present job. */
const jobs = new Map<Entrant, RunningJob>();
let racedOpening: number | undefined;
let racedProblem: Problem | undefined;
let entry: { entrants: readonly Entrant[]; secondsAllowed: number } | undefined;

/** What started the runs on screen, so that a slide can run them again. */
export const lastEntry = () => (useRace.getState().runs.length > 0 ? entry : undefined);

/** Keeps the best that each run has found. */
export function stopRace(): void {
  stopEntrants?.();
  stopEntrants = undefined;
  jobs.clear();
}

/** Holds every run where it is. Returns the way to let them go on. */
export function pauseRace(): () => void {
  const paused = [...jobs.values()];
  paused.forEach((job) => job.pause());
  return () => paused.forEach((job) => job.resume());
}

/** Runs the entrant's seeds one after another. Returns the way to stop. */
function startEntrant(
  problem: Problem,
  entrant: Entrant,
  runs: Run[],
  secondsAllowed: number,
  onChange: () => void,
) {
  const { method, options, seeds } = entrant;
  const first = runs.length;
  runs.push(...seeds.map((seed) => ({ ...IDLE, method, seed })));
  const stop = () => jobs.get(entrant)?.stop();
  function startRun(index: number) {
    const seed = seeds[index - first];
    if (seed === undefined) return;
    const job = startJob('solve', { problem, method, options, seed }, (slice) => {
      let state = afterSlice(runs[index]!, slice);
      if (state.seconds >= secondsAllowed) state = stopped(state);
      runs[index] = { ...state, method, seed };
      onChange();
      if (state.status === 'running') return;
      stop();
      startRun(index + 1);
    });
    jobs.set(entrant, job);
  }
  startRun(first);
  return stop;
}

/** The methods run side by side, each on a worker of its own. */
export function startRace(entrants: readonly Entrant[], secondsAllowed = Infinity): void {
  stopRace();
  racedOpening = useOpening.getState().count;
  const runs: Run[] = [];
  const problem = currentProblem();
  racedProblem = problem;
  entry = { entrants, secondsAllowed };
  const seen = new WeakSet<Layout>();
  function offerRuns() {
    const fresh = runs.flatMap(({ report }) => (report && !seen.has(report.layout) ? [report.layout] : []));
    fresh.forEach((layout) => seen.add(layout));
    offerLayouts(problem.plant, fresh);
  }
  const throttle = createThrottle(() => {
    useRace.setState({ runs: [...runs] });
    offerRuns();
  }, REDRAW_MS);
  const stops = entrants.map((entrant) =>
    startEntrant(problem, entrant, runs, secondsAllowed, throttle.request),
  );
  throttle.flush();
  stopEntrants = () => {
    stops.forEach((stop) => stop());
    throttle.cancel();
    offerRuns();
    const begun = runs.filter(({ status }) => status !== 'idle');
    useRace.setState({ runs: begun.map((run) => ({ ...run, ...stopped(run) })) });
  };
}

/** They come back if the edit that cleared them is cancelled. */
let clearedRuns: readonly Run[] = [];

onProblemChange(() => {
  stopRace();
  if (useRace.getState().runs.length > 0) {
    clearedRuns = useRace.getState().runs;
    useRace.setState({ runs: [], wasClearedByEdit: useOpening.getState().count === racedOpening });
  } else if (useRace.getState().wasClearedByEdit && currentProblem() === racedProblem)
    useRace.setState({ runs: clearedRuns, wasClearedByEdit: false });
});
useOpening.subscribe(({ count }) => count !== racedOpening && useRace.setState({ wasClearedByEdit: false }));
