// The search behind `exact` for plants with capacity, spare or shared machines, or rules: annealing for layouts, and
// column generation for bounds. The file of each names its source.
import { range } from '../../arrays';
import { messageOf } from '../../format';
import { costLayout, oneShopLayout } from '../../model/cost';
import { rocLayout } from '../../model/layout';
import type { Layout, Problem } from '../../model/problem';
import { hasRules } from '../../model/rules';
import type { Progress, Search, SearchContext } from '../method';
import { Annealing } from './annealing';
import { firstDuals, generateColumns, type Relaxation } from './columnGeneration';
import { enumerateLayouts } from './enumeration';
import { boundByMachineSets } from './machineSetBound';
import { buildModel, type Model } from './model';
import { relaxToPlain } from './relaxation';
import { SearchState, WORK_PER_SLICE } from './searchState';
import { MAX_ENUMERATED_ITEMS } from './subsetPricing';

/** Up to here, a proof is first tried without the solver. */
const MAX_INSTANT_ITEMS = 16;
/** Beyond this, the master's linear programme is too slow to help. */
const MAX_MASTER_ITEMS = 300;
const MAX_ROUNDED_AT_ONCE = 50;
const FIRST_ROUNDED = 4;
/** The plain search's first reports come after less than a slice of work. */
const SHORT_REPORTS = 400;
const MAX_WAIT = 2000;
const FIRST_SWEEPS = 60;
const MAX_SWEEPS = 4000;
/** Once the bound has settled, the search ends after this many coolings without a better layout. */
const MAX_IDLE_COOLINGS = 40;

const UNPROVEN = `With capacity or rules, a proof is certain for up to ${MAX_ENUMERATED_ITEMS} parts. The search has stopped finding better layouts.`;

export interface Context extends SearchContext {
  /** Solves a plain matrix with prices, within limits on copies, money and size. */
  readonly solvePlain: (problem: Problem, start?: Layout) => Search;
}

type Steps = AsyncGenerator<void>;

/** Coolings that grow longer, in turn from scratch and from the incumbent. */
function* keepCooling(annealing: Annealing, state: SearchState, mayRest: () => boolean): Generator<void> {
  for (let count = 0, idle = 0, sweeps = FIRST_SWEEPS; idle < MAX_IDLE_COOLINGS || !mayRest(); count++) {
    const before = state.upperBound;
    yield* annealing.cool((sweeps = Math.min(MAX_SWEEPS, Math.round(sweeps * 1.3))), count % 2 === 0);
    idle = state.upperBound < before ? 0 : idle + 1;
  }
}

async function* boundByColumns(model: Model, state: SearchState, { random, loadSolver }: Context): Steps {
  const highs = await loadSolver().catch((cause: unknown) => {
    throw new Error(
      `The solver could not be loaded, so the best layout so far has no proof. ${messageOf(cause)}`,
      { cause },
    );
  });
  const { users, items, block } = model;
  let relaxation: Relaxation = { duals: firstDuals(model, state), cells: [] };
  // Whole copies make pricing hard, so a large plant gets them for a few machines at a time, the dearest first.
  const isRounded = new Uint8Array(users.length).fill(
    items.length <= MAX_ROUNDED_AT_ONCE || !block.capacity ? 1 : 0,
  );
  for (let more = FIRST_ROUNDED, isLast = false; !isLast && !state.isSolved; more *= 2) {
    const worthOf = (machine: number) => relaxation.duals.machines[machine]! * block.prices[machine]!;
    const open = range(users.length).filter((machine) => !isRounded[machine]);
    for (const machine of open.sort((a, b) => worthOf(b) - worthOf(a)).slice(0, more)) isRounded[machine] = 1;
    isLast = open.length <= more;
    const precision = items.length <= MAX_ENUMERATED_ITEMS ? 1e-4 : isLast ? 1e-6 : 5e-3;
    relaxation = yield* generateColumns(highs, { ...model, isRounded }, state, random, precision, relaxation);
  }
  if (items.length <= MAX_ENUMERATED_ITEMS && !state.isSolved)
    yield* enumerateLayouts(model, state, relaxation.duals);
}

/** Its layouts are offered too: one that keeps the rules may be optimal, and others are good ones to repair. */
async function* boundByPlainModel(model: Model, state: SearchState, { solvePlain, random }: Context): Steps {
  const annealing = new Annealing(model, state, random);
  const { problem, offset } = relaxToPlain(model);
  let offered: Layout | undefined;
  let repaired: Layout | undefined;
  let [repairDue, reports] = [0, 0];
  for await (const { layout, cost, lowerBound = 0, proven, fit } of solvePlain(
    problem,
    state.upperBound < Infinity ? state.layout : undefined,
  )) {
    if (layout !== offered) state.offer((offered = layout));
    if (fit === 'impossible') state.isSolved = true;
    else if (
      proven &&
      !fit &&
      layout === offered &&
      costLayout(model.problem, state.layout).cost <= cost + offset + model.fixedCost
    )
      state.raiseBound(state.upperBound);
    else state.raiseBound(lowerBound + offset, -offset);
    state.work += Math.min(1, ++reports / SHORT_REPORTS) * WORK_PER_SLICE;
    yield;
    if (layout === repaired || fit || (state.work < repairDue && !proven)) continue;
    const { work } = state;
    yield* annealing.repair((repaired = layout));
    repairDue = state.work + 2 * (state.work - work);
  }
}

/** It starts from the incumbent, so it waits a while for one. */
async function* boundWithCapacity(model: Model, state: SearchState, { random }: Context): Steps {
  for (let waited = 0; state.upperBound === Infinity; waited++) {
    if (waited === MAX_WAIT) return;
    state.work += WORK_PER_SLICE;
    yield;
  }
  if (!state.isSolved) yield* boundByMachineSets(model, state, random);
}

/** Gives the next slice to whichever has had least work for its share. */
async function* interleave(
  state: SearchState,
  tasks: { steps: Steps | Generator<void>; share: number }[],
): Steps {
  const running = new Map(tasks.map((task) => [task, 0]));
  try {
    while (running.size > 0) {
      const [task, had] = [...running].reduce((a, b) => (b[1] < a[1] ? b : a));
      const before = state.work;
      if ((await task.steps.next()).done) running.delete(task);
      else running.set(task, had + (state.work - before + 1) / task.share);
      yield;
    }
  } finally {
    for (const { steps } of running.keys()) await steps.return(undefined);
  }
}

async function* search(model: Model, state: SearchState, context: Context): Steps {
  const { items, block, baseline, problem } = model;
  const annealing = new Annealing(model, state, context.random);
  yield* annealing.cool(FIRST_SWEEPS, false);
  if (items.length <= MAX_INSTANT_ITEMS) {
    const oneShop = costLayout(problem, oneShopLayout(problem.plant)).totals;
    const ceiling = Math.min(state.upperBound, model.maxCost);
    const machines = block.prices.map((price, at) =>
      baseline[at]! > oneShop[block.machines[at]!]! ? 0 : Math.min(price, ceiling),
    );
    const duals = { items: new Float64Array(items.length), machines, cell: 0, budget: 0 };
    yield* enumerateLayouts(model, state, duals, 10 * WORK_PER_SLICE);
    yield;
  }
  const isSmall = items.length <= MAX_ENUMERATED_ITEMS;
  const hasLoads = block.capacity?.loads.some((load) => load > 0);
  const bounds = [
    ...(items.length <= MAX_MASTER_ITEMS ? [boundByColumns(model, state, context)] : []),
    ...(!isSmall && !block.capacity ? [boundByPlainModel(model, state, context)] : []),
    ...(!isSmall && block.capacity && (items.length > MAX_MASTER_ITEMS || !hasLoads)
      ? [boundWithCapacity(model, state, context)]
      : []),
  ];
  let unfinished = bounds.length;
  async function* counted(steps: Steps): Steps {
    yield* steps;
    unfinished--;
  }
  yield* interleave(state, [
    { steps: keepCooling(annealing, state, () => unfinished === 0), share: isSmall ? 0.2 : 0.7 },
    ...bounds.map((steps) => ({ steps: counted(steps), share: 1 })),
  ]);
}

function startState(model: Model, start: Layout | undefined): SearchState {
  const { plant } = model.problem;
  const state = new SearchState(model, rocLayout(plant));
  for (const layout of [oneShopLayout(plant), start]) if (layout) state.offer(layout);
  return state;
}

function progressWithOffers(state: SearchState, { takeOffers }: Pick<Context, 'takeOffers'>): Progress {
  for (const layout of takeOffers?.() ?? []) state.offer(layout);
  return state.progress();
}

/** The annealing alone. */
export function* annealCapacitated(
  problem: Problem,
  context: Omit<SearchContext, 'loadSolver'>,
): Generator<Progress> {
  const model = buildModel(problem);
  const state = startState(model, context.start);
  yield state.progress();
  if (state.isSolved) return;
  const steps = keepCooling(new Annealing(model, state, context.random), state, () => true);
  while (!steps.next().done) yield progressWithOffers(state, context);
}

export async function* solveCapacitated(problem: Problem, context: Context): AsyncGenerator<Progress> {
  const model = buildModel(problem);
  if (!model.block.capacity && !hasRules(problem.limits) && !model.isPlainlyInfeasible) {
    // Only shared machines: the cells' own plant is a plain one.
    const plain = relaxToPlain(model);
    const shared = plain.offset + model.fixedCost;
    for await (const report of context.solvePlain(plain.problem, context.start)) {
      const { cost, lowerBound } = report;
      yield {
        ...report,
        cost: cost + shared,
        lowerBound: lowerBound === undefined ? undefined : lowerBound + shared,
      };
    }
    return;
  }
  const state = startState(model, context.start);
  yield state.progress();
  const steps = search(model, state, context);
  try {
    while (!state.isSolved && !(await steps.next()).done) yield progressWithOffers(state, context);
  } finally {
    await steps.return(undefined);
  }
  yield { ...state.progress(), fraction: 1, ...(!state.isSolved && { notice: UNPROVEN }) };
}
