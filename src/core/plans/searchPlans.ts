import { clamp, sum } from '../arrays';
import { Annealing } from '../methods/capacitated/annealing';
import { buildModel } from '../methods/capacitated/model';
import { SearchState } from '../methods/capacitated/searchState';
import type { Progress } from '../methods/method';
import { isProvenOptimal } from '../methods/proof';
import { capacityOf } from '../model/capacity';
import { sameCost } from '../model/cost';
import { rocLayout } from '../model/layout';
import { limitsBrokenBy } from '../model/limits';
import type { Layout, Problem } from '../model/problem';
import { createRandom } from '../random';
import { lowerEnvelope, type Stretch } from '../whatif/envelope';
import { whileReporting, type Solve } from '../whatif/solving';
import {
  distanceBetween,
  scaleOf,
  shortlist,
  spendingLine,
  stretchesAt,
  weightsAt,
  worthwhile,
} from './frontier';

const SEED = 1;
const [MIN_CROSSINGS, MAX_CROSSINGS] = [7, 16];
/** Crossings times parts, within those bounds. */
const CROSSING_WORK = 4000;
const MAX_CHECKS = 9;
/** Moves in one cooling, within the bounds on its sweeps. */
const MOVES = 20_000;
const [MIN_SWEEPS, MAX_SWEEPS] = [20, 200];

export interface FoundPlans {
  /** The best layouts known, from the least spent to the smallest cells. All keep the limits. */
  readonly stretches: readonly Stretch[];
  /** The scales of the short list. */
  readonly scales: readonly number[];
  /** The scales at which the best layout known is proven optimal. */
  readonly provenAt: readonly number[];
  /** How much of the work is done. It rises with every report that has news. */
  readonly fraction: number;
  /** Set when the search has ended without a layout that keeps the limits. */
  readonly fit?: Progress['fit'];
}

/** One cooling from scratch and one from the best known. It is seeded, so a plant always gets the same list. */
function* anneal(problem: Problem, starts: readonly Layout[]): Generator<Progress> {
  const model = buildModel(problem);
  const state = new SearchState(model, rocLayout(problem.plant));
  for (const start of starts) state.offer(start);
  const annealing = new Annealing(model, state, createRandom(SEED));
  const sweeps = clamp(Math.round(MOVES / model.items.length), MIN_SWEEPS, MAX_SWEEPS);
  for (const isWarm of state.isSolved ? [] : [false, true]) {
    const cooling = annealing.cool(sweeps, isWarm && state.upperBound < Infinity);
    while (!cooling.next().done) yield state.progress();
  }
  yield state.progress();
}

/** Of the neighbours not yet tried, where the lines of the two that lie furthest apart cross. */
const nextCrossing = (stretches: readonly Stretch[], tried: readonly number[]): number | undefined =>
  worthwhile(stretches)
    .slice(1)
    .map((stretch, before) => ({
      from: stretch.from,
      distance: distanceBetween(stretches[before]!, stretch),
    }))
    .filter(({ from }) => !tried.some((scale) => sameCost(scale, from)))
    .sort((a, b) => b.distance - a.distance)[0]?.from;

/**
 * Outlines the curve by annealing, at its ends and then where neighbours cross (Eisner and Severance's method), and
 * gives each plan of the short list to `solve`, which may better or prove it. `problem` has the unit weights.
 */
export async function* searchPlans(problem: Problem, solve: Solve): AsyncGenerator<FoundPlans> {
  const { plant, weights, limits } = problem;
  let found: FoundPlans = { stretches: [], scales: [], provenAt: [], fraction: 0 };
  const at = (scale: number): Problem => ({ ...problem, weights: weightsAt(weights, scale) });
  const layoutsAt = (scale: number) =>
    found.stretches
      .filter(({ to }) => scale <= to)
      .slice(0, 2)
      .map(({ layout }) => layout);
  const withResult = ({ layout, fit }: Pick<Progress, 'layout' | 'fit'>) =>
    fit ? found.stretches : lowerEnvelope([...found.stretches, spendingLine(problem, layout)]);
  async function* outline(posed: Problem, scale: number, fraction: number) {
    const stretches = withResult(yield* whileReporting(anneal(posed, layoutsAt(scale)), found));
    yield (found = { ...found, stretches, scales: shortlist(stretches), fraction });
  }

  // The scale at which a typical machine costs as much as the size of a cell of one part and one machine.
  const typical = sum(plant.machines.map(({ price }) => price)) / plant.machines.length || 1;
  const middle = typical / (weights.alpha + weights.beta);
  const [low, high] = [middle / plant.parts.length ** 2, middle * 100];
  const blocks = rocLayout(plant);
  if (limitsBrokenBy(problem, blocks).length === 0)
    yield (found = { ...found, stretches: withResult({ layout: blocks }), fraction: 0.01 });
  // With one machine of each type, only the connected blocks need no duplicate.
  if (found.stretches.length === 0 || capacityOf(plant).baseline.some((copies) => copies > 1))
    yield* outline({ ...at(low), limits: { ...limits, budget: 0 } }, 0, 0.02);
  // Rules may force a duplicate.
  if (found.stretches.length === 0) yield* outline(at(low), 0, 0.03);
  yield* outline(at(high), high, 0.05);
  if (found.stretches.length === 0) {
    const result = yield* whileReporting(solve(at(middle)), found);
    if (result.fit) return yield { ...found, fraction: 1, fit: result.fit };
    found = { ...found, stretches: withResult(result) };
    yield* outline(at(low), 0, 0.06);
  }

  const crossings = clamp(Math.round(CROSSING_WORK / plant.parts.length), MIN_CROSSINGS, MAX_CROSSINGS);
  for (const tried: number[] = []; tried.length < crossings;) {
    const scale = nextCrossing(found.stretches, tried);
    if (scale === undefined) break;
    tried.push(scale);
    yield* outline(at(scale), scale, 0.05 + (0.4 * tried.length) / crossings);
  }

  // The scales now stay, so a better layout takes its plan's place in the list.
  for (const checked: number[] = []; checked.length < MAX_CHECKS;) {
    const waiting = stretchesAt(found.stretches, found.scales).filter(
      ({ scale }) => !checked.includes(scale),
    );
    if (!waiting[0]) break;
    const { scale, layout } = waiting[0];
    checked.push(scale);
    const posed = at(scale);
    const result = yield* whileReporting(solve(posed, layout), found);
    yield (found = {
      ...found,
      stretches: withResult(result),
      provenAt: isProvenOptimal(result)
        ? [...found.provenAt, scaleOf(posed.weights, weights)]
        : found.provenAt,
      fraction: found.fraction + (1 - found.fraction) / (waiting.length + 0.1),
    });
  }
}
