import { useEffect, useMemo } from 'react';
import { create } from 'zustand';
import { hasRoutes } from '../core/flow/fromTo';
import type { Plant } from '../core/model/plant';
import type { Plan, PlanList } from '../core/plans/plan';
import {
  floorsToMeasure,
  type FloorToMeasure,
  type PlanFlow,
  type PlanToMeasure,
} from '../core/plans/planFlow';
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

/** The list with each plan's travel and lead time, as far as they are known. The chosen plan's come first. */
export function usePlanFlows(list: PlanList | undefined) {
  const [floorOptions, dials, known] = [useFloorOptions(), useDials(), useKnownFlows()];
  const { measured, next } = useMemo(() => {
    if (!list || !hasRoutes(list.problem.plant)) return { measured: list };
    const { plant } = list.problem;
    // Plans are made afresh at every report of the answer, but as text they stay the same.
    const keyOf = (floor: FloorToMeasure) => JSON.stringify({ ...floor, floorOptions, dials });
    const flowOf = (key: string) => (known.plant === plant ? known.flows.get(key) : undefined);
    const first = list.present ?? list.plans[0]!;
    const floors = floorsToMeasure(
      list.plans.map(({ arrangement }) => arrangement),
      first.arrangement,
      dials,
    );
    const [keys, oneShop] = [floors.ofPlans.map(keyOf), keyOf(floors.oneShop)];
    const plans = list.plans.map((plan, at): Plan => ({ ...plan, flow: flowOf(keys[at]!) ?? {} }));
    const present = list.present && plans[list.plans.indexOf(list.present)];
    return {
      measured: { ...list, plans, present, oneShopFlow: flowOf(oneShop) ?? {} },
      next: [keys[list.plans.indexOf(first)]!, oneShop, ...keys].find((key) => !flowOf(key)),
    };
  }, [list, floorOptions, dials, known]);

  const problem = list?.problem;
  useEffect(() => {
    if (!next || !problem) return;
    return measure(next, { ...(JSON.parse(next) as Omit<PlanToMeasure, 'problem'>), problem });
  }, [next, problem]);
  return { list: measured, isMeasuring: next !== undefined };
}
