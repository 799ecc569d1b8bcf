import { useEffect, useMemo } from 'react';
import { create } from 'zustand';
import { shallow } from 'zustand/shallow';
import { isProvenOptimal } from '../core/methods/proof';
import { layoutOf } from '../core/model/arrange';
import type { Problem } from '../core/model/problem';
import { unitWeights } from '../core/plans/frontier';
import { listPlans, type KnownAnswer, type Plan, type PlanList } from '../core/plans/plan';
import { hasPlans } from '../core/plans/realPrices';
import type { FoundPlans } from '../core/plans/searchPlans';
import { typedPlant } from '../core/whatif/posedProblem';
import { startJob, type RunningJob } from '../workers/pool';
import { offerLayouts, useAnswer, useOfferLayouts, type Answer } from './answer';
import { renumberCells } from './answerNames';
import { editDocument, useProblem } from './document';
import { afterSlice, IDLE, STARTED, type JobState } from './jobs';
import { usePlanFlows } from './planFlows';
import { trackPendingJob } from './playback';

const MAX_ANSWERS = 12;

/** The search for plans. It outlasts its view, and a change of both weights by one factor, so the list stays put. */
interface PlanSearch {
  /** With the unit weights. */
  readonly problem?: Problem;
  readonly state: JobState<FoundPlans>;
  /** The last always-on answer for each of the weights that it has had, newest first. */
  readonly answers: readonly KnownAnswer[];
}

const usePlanSearch = create<PlanSearch>(() => ({ state: IDLE, answers: [] }));
let job: RunningJob | undefined;
let viewers = 0;

const hasSamePlans = (unit: Problem | undefined, { plant, limits, weights }: Problem) =>
  unit?.plant === plant && unit.limits === limits && shallow(unit.weights, unitWeights(weights));

function noteAnswer({ best, report }: Answer): void {
  const { problem, answers } = usePlanSearch.getState();
  if (!report || report.fit || !hasSamePlans(problem, best.problem)) return;
  const { weights } = best.problem;
  const answer = { layout: layoutOf(best), weights, isProven: isProvenOptimal(report) };
  const others = answers.filter((other) => !shallow(other.weights, weights));
  usePlanSearch.setState({ answers: [answer, ...others].slice(0, MAX_ANSWERS) });
}

useAnswer.subscribe((now, before) => {
  if (now.best !== before.best || now.report?.proven !== before.report?.proven) noteAnswer(now);
});

function search({ plant, limits, weights }: Problem): void {
  job?.stop();
  const problem = { plant, limits, weights: unitWeights(weights) };
  usePlanSearch.setState({ problem, state: STARTED, answers: [] });
  noteAnswer(useAnswer.getState());
  const started = startJob('plans', problem, (slice) => {
    if (job !== started) return;
    const { state } = usePlanSearch.getState();
    const next = afterSlice(state, slice);
    // A report is repeated while a solve runs.
    if (slice.done || next.report?.fraction !== state.report?.fraction)
      usePlanSearch.setState({ state: next });
  });
  job = started;
}

/** Searches, or goes on searching, until the function that it returns is called. */
function watch(problem: Problem): () => void {
  const known = usePlanSearch.getState();
  if (!hasSamePlans(known.problem, problem) || known.state.status === 'failed') search(problem);
  else if (known.state.status === 'running') job?.resume();
  viewers++;
  return () => {
    if (--viewers === 0 && usePlanSearch.getState().state.status === 'running') job?.pause();
  };
}

export interface Plans extends Pick<JobState<FoundPlans>, 'status' | 'report' | 'error'> {
  /** Absent until the first plan is found, and for a plant that has no plans. */
  readonly list?: PlanList;
  /** Some plan's travel and lead time are still to come. */
  readonly isMeasuring: boolean;
  readonly searchAgain: () => void;
}

/** The plans for the present problem. They are searched for only while something shows them. */
export function usePlans(isWanted = hasPlans): Plans {
  const problem = useProblem();
  const isOffered = isWanted(typedPlant(problem));
  const known = usePlanSearch();
  const best = useAnswer((answer) =>
    answer.report && answer.best.problem === problem ? answer.best : undefined,
  );
  useEffect(() => (isOffered ? watch(problem) : undefined), [isOffered, problem]);

  const { status, report, error } = !isOffered
    ? IDLE
    : hasSamePlans(known.problem, problem)
      ? known.state
      : STARTED;
  const { answers } = known;
  const list = useMemo(() => {
    if (!report?.stretches.length) return undefined;
    const list = listPlans(problem, report, answers, best && layoutOf(best));
    // A plan that has just been adopted is the present one before the answer has caught up.
    return best
      ? list
      : { ...list, present: list.plans.find(({ weights }) => shallow(weights, problem.weights)) };
  }, [problem, report, answers, best]);
  useOfferLayouts(
    problem.plant,
    useMemo(() => report?.stretches.map(({ layout }) => layout), [report]),
  );
  const isRunning = status === 'running';
  useEffect(() => (isRunning ? trackPendingJob() : undefined), [isRunning]);
  const measured = usePlanFlows(list);
  return { status, report, error, ...measured, searchAgain: () => search(problem) };
}

/** Scales α and β to where the plan is the best layout, as one step of undo. Prices stay as they are. */
export function adoptPlan({ weights, arrangement }: Plan): void {
  renumberCells();
  editDocument({ weights });
  offerLayouts(arrangement.problem.plant, [layoutOf(arrangement)]);
}
