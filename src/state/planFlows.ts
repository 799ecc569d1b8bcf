import { useEffect, useMemo } from 'react';
import { create } from 'zustand';
import { hasRoutes } from '../core/flow/fromTo';
import { layoutOf } from '../core/model/arrange';
import type { Plant } from '../core/model/plant';
import type { Plan, PlanList } from '../core/plans/plan';
import type { PlanFlow, PlanToMeasure } from '../core/plans/planFlow';
import { startJob, type RunningJob } from '../workers/pool';
import { useFloorOptions } from './floor';
import { trackPendingJob } from './playback';
import { useDials } from './simulation';

const MAX_KEPT = 50;

/** It outlasts the views, so that the list, the workbook and the handout simulate each plan once. */
const useKnownFlows = create<{ plant?: Plant; flows: ReadonlyMap<string, Partial<PlanFlow>> }>(() => ({
  flows: new Map(),
}));

function remember(plant: Plant, key: string, flow: Partial<PlanFlow>): void {
  const known = useKnownFlows.getState();
  const kept = known.plant === plant ? [...known.flows].slice(-MAX_KEPT) : [];
  useKnownFlows.setState({ plant, flows: new Map(kept).set(key, flow) });
}

/** The list, the Export dialog and the handout may all be open, and wait for the same plan. */
const running = new Set<{ plant: Plant; key: string; job: RunningJob; viewers: number }>();

/** Measures a plan until the function that it returns is called. */
function measure(key: string, plan: PlanToMeasure): () => void {
  const { plant } = plan.problem;
  let flow: Partial<PlanFlow> = {};
  const shared = [...running].find((other) => other.plant === plant && other.key === key) ?? {
    plant,
    key,
    viewers: 0,
    job: startJob('planFlow', plan, ({ done, latest }) => {
      // The last slice may bring no report.
      flow = latest?.report.result ?? flow;
      if (done) remember(plant, key, flow);
    }),
  };
  running.add(shared);
  shared.viewers++;
  const untrack = trackPendingJob();
  return () => {
    untrack();
    if (--shared.viewers > 0) return;
    shared.job.stop();
    running.delete(shared);
  };
}

/** Plans are made afresh at every report of the answer; their layouts as text stay the same. */
const textOf = ({ arrangement }: Plan) => JSON.stringify(layoutOf(arrangement));

/** The list with each plan's travel and lead time, as far as they are known. The chosen plan's come first. */
export function usePlanFlows(list: PlanList | undefined, isSettled: boolean) {
  const [floorOptions, dials, known] = [useFloorOptions(), useDials(), useKnownFlows()];
  const { measured, next, layoutText } = useMemo(() => {
    if (!list || !hasRoutes(list.problem.plant)) return { measured: list };
    const { plant } = list.problem;
    const setUp = JSON.stringify([floorOptions, dials]);
    const keyOf = (plan: Plan) => textOf(plan) + setUp;
    const flowOf = (plan: Plan) => (known.plant === plant ? known.flows.get(keyOf(plan)) : undefined);
    const plans = list.plans.map((plan): Plan => ({ ...plan, flow: flowOf(plan) ?? {} }));
    const unknown = [list.present ?? [], list.plans].flat().find((plan) => !flowOf(plan));
    const present = list.present && plans[list.plans.findIndex((plan) => plan === list.present)];
    return {
      measured: { ...list, plans, present },
      next: unknown && keyOf(unknown),
      layoutText: unknown && textOf(unknown),
    };
  }, [list, floorOptions, dials, known]);

  const problem = list?.problem;
  useEffect(() => {
    if (!next || !layoutText || !problem || !isSettled) return;
    return measure(next, { problem, layout: JSON.parse(layoutText) as number[][], floorOptions, dials });
  }, [next, layoutText, problem, floorOptions, dials, isSettled]);
  return { list: measured, isMeasuring: next !== undefined };
}
