import { useEffect, useMemo } from 'react';
import { create } from 'zustand';
import { formatPercent } from '../core/format';
import { bestFeasible, withIncumbent, type Incumbent } from '../core/methods/incumbent';
import type { Progress } from '../core/methods/method';
import { isEmptyPlant, isProvenOptimal, nameOfBest } from '../core/methods/proof';
import { arrange, type Arrangement } from '../core/model/arrange';
import { layoutFromIds, rocLayout } from '../core/model/layout';
import { hasLimits } from '../core/model/limits';
import type { Plant } from '../core/model/plant';
import type { Layout, Problem } from '../core/model/problem';
import { startJob, type RunningJob } from '../workers/pool';
import { arrangeAnswer, hasOpenedAnother, keepNamesIfSettled } from './answerNames';
import { currentProblem, onProblemChange, useDocument, useProblem } from './document';
import { afterSlice, STARTED, stopped, type JobState } from './jobs';
import { knownLayouts, rememberLayout } from './knownLayouts';
import { createParallelSearch } from './parallelSearch';
import { createThrottle } from './throttle';
import { warmStart } from './warmStart';

const DEFAULT_SECONDS = 10;
/** Edits that come faster than a solve are gathered for this long, so that a drag starts few of them. */
const DEBOUNCE_MS = 80;
/** A search that ends sooner than this is as quickly run again. */
const REMEMBER_AFTER_SECONDS = 1;

/** Most searches are over before other cores could start. */
const PARALLEL_AFTER_SECONDS = 0.3;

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

export const useAnswerIsProven = (): boolean => useAnswer(({ report }) => isProvenOptimal(report));

/** How sure a result is, in a few words: "proven optimal", or the gap to its lower bound. */
export function proofStatus({ best, report, status }: Answer): string {
  if (isEmptyPlant(best.problem.plant)) return 'no operations yet';
  if (report?.fit)
    return report.fit === 'impossible' ? 'no layout fits the limits' : 'none within the limits yet';
  if (report?.proven) return 'proven optimal';
  if (!report?.lowerBound) return status === 'running' ? 'searching' : 'not proven';
  return `gap ${formatPercent(1 - report.lowerBound / report.cost, 2)} at most`;
}

export function headingOf({ best: { problem }, report }: Answer): string {
  if (report?.fit) return 'Breaks the limits';
  return isEmptyPlant(problem.plant)
    ? 'Empty plant'
    : nameOfBest(hasLimits(problem.limits), isProvenOptimal(report));
}

/** Any layout ready to show, its cells coloured as their nearest in the answer. Memoise the arguments. */
export const useArrangement = (problem: Problem, layout: Layout): Arrangement =>
  useMemo(() => arrange(problem, layout, useAnswer.getState().best), [problem, layout]);

/** The search for the present problem. There is none between an edit and the start of the next. */
let search:
  | {
      readonly problem: Problem;
      readonly job: RunningJob;
      readonly throttle: ReturnType<typeof createThrottle>;
      readonly parallel: ReturnType<typeof createParallelSearch>;
      state: JobState<Progress>;
      secondsAllowed: number;
      /** The best layout known from outside the search. */
      incumbent: Incumbent | undefined;
    }
  | undefined;
/** Layouts offered before the search for the present problem has started. */
let offered: { plant: Plant; layouts: readonly Layout[] }[] = [];

/** Layouts name parts by their place, so they carry over to other prices, demand, weights and limits. */
const hasSameParts = (a: Plant, b: Plant) =>
  a.parts.length === b.parts.length && a.parts.every(({ id }, part) => id === b.parts[part]!.id);

function publish(): void {
  if (!search) return;
  const { problem, state, incumbent } = search;
  const report = state.report && withIncumbent(state.report, incumbent);
  const shown = useAnswer.getState();
  const hasChanged =
    shown.best.problem !== problem ||
    report?.cost !== shown.report?.cost ||
    report?.fit !== shown.report?.fit;
  const best = hasChanged
    ? arrangeAnswer(problem, (report ?? incumbent)?.layout ?? rocLayout(problem.plant))
    : shown.best;
  if (report) keepNamesIfSettled(best, state);
  useAnswer.setState({ ...state, report, best }, true);
  const wasHardToFind =
    state.seconds >= REMEMBER_AFTER_SECONDS || state.status === 'stopped' || report !== state.report;
  if (report && !report.fit && wasHardToFind) rememberLayout(problem.plant, report.layout);
}

function solve(): void {
  const problem = currentProblem();
  const waiting = offered.flatMap(({ plant, layouts }) =>
    hasSameParts(plant, problem.plant) ? layouts : [],
  );
  offered = [];
  const { best, report } = useAnswer.getState();
  const { layouts, duals } = warmStart(
    problem.plant,
    best.problem.plant,
    hasOpenedAnother() ? undefined : report,
  );
  const incumbent = bestFeasible(problem, [...layouts, ...knownLayouts(), ...waiting]);
  const input = {
    problem,
    method: ANSWER_METHOD,
    options: {},
    seed: ANSWER_SEED,
    start: incumbent?.layout,
    duals,
  };
  const job = startJob('solve', input, (slice) => {
    if (search?.job !== job) return;
    // Nothing draws this search's history, and each milestone would keep a whole layout for as long as it runs.
    search.state = afterSlice(search.state, { ...slice, milestones: [] });
    const { report, seconds } = search.state;
    if (slice.done) search.parallel.stop();
    else if (report && seconds >= PARALLEL_AFTER_SECONDS) {
      const known = withIncumbent(report, search.incumbent);
      search.parallel.update(known.fit ? undefined : known);
    }
    if (slice.done) search.throttle.flush();
    else if (search.state.seconds >= search.secondsAllowed) stopAnswer();
    else if (search.state.report) search.throttle.request();
  });
  search = {
    problem,
    job,
    throttle: createThrottle(publish),
    parallel: createParallelSearch(problem, (layout) => offerLayouts(problem.plant, [layout])),
    state: STARTED,
    secondsAllowed: DEFAULT_SECONDS,
    incumbent,
  };
}

/** Layouts of `plant` found elsewhere. One that keeps the limits and is cheaper now becomes the best layout. */
export function offerLayouts(plant: Plant, layouts: readonly Layout[]): void {
  const problem = currentProblem();
  if (!hasSameParts(plant, problem.plant)) return;
  if (search?.problem !== problem) return void offered.push({ plant, layouts });
  const incumbent = bestFeasible(problem, layouts, search.incumbent);
  if (incumbent === search.incumbent) return;
  search.incumbent = incumbent;
  search.job.offer(incumbent!.layout);
  const { report } = search.state;
  if (report && withIncumbent(report, incumbent) !== report) search.throttle.request();
}

/** Offers what a view has found. Memoise `layouts`. */
export function useOfferLayouts(plant: Plant, layouts: readonly Layout[] | undefined): void {
  useEffect(() => layouts && offerLayouts(plant, layouts), [plant, layouts]);
}

/** Pauses the search where it is; `keepGoing` takes it up again. */
export function stopAnswer(): void {
  if (search?.state.status !== 'running') return;
  search.job.pause();
  search.parallel.stop();
  search.state = stopped(search.state);
  search.throttle.flush();
}

export function keepGoing(): void {
  if (!search || search.state.status === 'done') return;
  useAnswer.setState({ status: 'running', error: undefined });
  if (search.state.status === 'failed') return restart(0);
  search.state = { ...search.state, status: 'running' };
  search.secondsAllowed = Infinity;
  search.job.resume();
}

function restart(delayMs: number): void {
  search?.job.stop();
  search?.parallel.stop();
  search?.throttle.cancel();
  search = undefined;
  useAnswer.setState({ status: 'running' });
  setTimeout(solve, delayMs);
}

export function startAnswering(): void {
  solve();
  onProblemChange(() => search && restart(search.state.status === 'running' ? DEBOUNCE_MS : 0));
  useDocument.subscribe(({ plant, ownLayout }, before) => {
    if (ownLayout && ownLayout !== before.ownLayout) offerLayouts(plant, [layoutFromIds(plant, ownLayout)]);
  });
}
