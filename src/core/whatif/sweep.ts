import { range } from '../arrays';
import type { PartDuals, Progress } from '../methods/method';
import { costLayout, sameCost } from '../model/cost';
import { rocLayout } from '../model/layout';
import { brokenLimits } from '../model/limits';
import type { Layout, Problem } from '../model/problem';
import { grow } from '../model/sizeCost';
import { dialAlone, readDial, turnDial, turnsPrices, type Dial } from './dial';
import { costLine, lowerEnvelope, sameLine, type CostLine, type Stretch } from './envelope';
import { whileReporting, type Solve, type TimeLimit } from './solving';
import { gapAlong, type BoundAt } from './sweepBound';

/**
 * The least cost is concave in a dial, so a layout that is optimal at both ends of a stretch is optimal all
 * along it. A band is `open` until both its ends have been solved, and `proven` if both solves gave a proof.
 */
export interface Band extends Stretch {
  readonly status: 'proven' | 'unproven' | 'open';
  /** For an unproven band, the largest share by which its layout can be above the best possible. */
  readonly gap?: number;
}

export interface Sweep {
  /** From 0 to Infinity without a gap; none until a layout within the limits is found. */
  readonly bands: readonly Band[];
  readonly solves: number;
  /** The ends of bands that are still to be solved. Each solve may uncover more. */
  readonly waiting: number;
  readonly fit?: Progress['fit'];
}

/** What a budget allows changes with the prices, and then the least cost is no longer concave. */
export const ignoresBudget = (problem: Problem, dial: Dial): boolean =>
  turnsPrices(dial) && problem.limits?.budget !== undefined;

const sweptProblem = (problem: Problem, dial: Dial): Problem =>
  ignoresBudget(problem, dial) ? { ...problem, limits: { ...problem.limits, budget: undefined } } : problem;

/** No layout needs more copies of any machine. */
const eachPartAlone = ({ plant }: Problem): Layout => range(plant.parts.length).map((part) => [part]);

/** A layout whose cost rises slowest with the dial, where that is plain without a search. */
function minSlopeLayout(problem: Problem, dial: Dial): Layout | undefined {
  const { plant, weights } = problem;
  const isQuadratic = weights.growth === 'quadratic';
  if (dial.kind === 'alpha' && isQuadratic) return undefined;
  const apart = dial.kind === 'beta' && isQuadratic;
  const layout = apart ? eachPartAlone(problem) : rocLayout(plant);
  return brokenLimits(problem, costLayout(problem, layout)).length === 0 ? layout : undefined;
}

/** A problem whose optimum is a layout whose cost rises slowest with the dial. */
function problemAtInfinity(problem: Problem, dial: Dial): Problem {
  if (problem.limits?.budget === undefined) return dialAlone(problem, dial);
  // A budget needs the prices to stay. The slopes of α and β are whole numbers, so a weight above
  // all that the other terms can add up to puts the slope first.
  const { plant, weights } = turnDial(problem, dial, 0);
  const operations = plant.parts.flatMap(({ needs }) => needs);
  const most =
    costLayout({ plant, weights }, eachPartAlone(problem)).price +
    weights.alpha * plant.machines.length * operations.length +
    weights.beta * grow(plant.parts.length, weights.growth);
  return turnDial(problem, dial, Math.ceil(most) + 1);
}

const sameValue = (a: number, b: number) => a === b || (Math.max(a, b) < Infinity && sameCost(a, b));

/** Undefined while some band has no bound. */
export function largestGap(bands: readonly Band[]): number | undefined {
  const gap = Math.max(0, ...bands.map(({ status, gap = 1 }) => (status === 'proven' ? 0 : gap)));
  return gap < 1 ? gap : undefined;
}

/** Lets a layout found elsewhere, which keeps the limits, into a sweep. The bands that it changes are not proven. */
export function withLayout(
  problem: Problem,
  dial: Dial,
  bands: readonly Band[],
  layout: Layout,
): readonly Band[] {
  const line = costLine(problem, dial, layout);
  const stretches = lowerEnvelope([...bands, line]);
  if (stretches.every((stretch) => bands.some((band) => sameLine(band, stretch)))) return bands;
  return stretches.map(
    (stretch) =>
      bands.find(
        (band) =>
          sameLine(band, stretch) && sameValue(band.from, stretch.from) && sameValue(band.to, stretch.to),
      ) ?? {
        ...stretch,
        status: 'unproven',
        gap: largestGap(bands.filter((band) => band.from <= stretch.to && stretch.from <= band.to)),
      },
  );
}

interface Solved extends BoundAt {
  readonly proven: boolean;
  /** How long its longest solve was allowed. */
  readonly seconds: number;
  readonly duals?: PartDuals;
}

/** A first look at one value. It is enough for a good layout, and for the proof of a classroom plant. */
const quickSeconds = ({ plant }: Problem) => Math.max(0.08, plant.parts.length / 1500);
/** Each return to an unproven value takes this many times as long. */
const DEEPENING = 4;
/** Duals help a solve this near to their own, as `distance` measures it. */
const NEAR = 0.1;

const distance = (a: number, b: number) =>
  a === Infinity || b === Infinity ? Number(a !== b) : Math.abs(a - b) / (a + b || 1);

/**
 * Finds every breakpoint of the least cost by Eisner and Severance's method: solve where the lines of two
 * known layouts cross, which either uncovers a layout below both or confirms the crossing.
 * It works outwards from `near`, so that a sweep that is stopped early has settled what matters most. With a
 * `timeLimit` for the whole sweep, it takes a quick look at every crossing first, and then returns for the proofs.
 */
export async function* sweepDial(
  given: Problem,
  dial: Dial,
  solve: Solve,
  near = readDial(given, dial),
  timeLimit?: TimeLimit,
): AsyncGenerator<Sweep> {
  const problem = sweptProblem(given, dial);
  const deadline = timeLimit ? timeLimit.nowMs() + 1000 * timeLimit.seconds : Infinity;
  const secondsLeft = () => (timeLimit ? (deadline - timeLimit.nowMs()) / 1000 : Infinity);
  const lines: CostLine[] = [];
  let solved: Solved[] = [];
  const solvedAt = (value: number) => solved.find((other) => sameValue(other.value, value));
  const bandOf = (stretch: Stretch, isFinal: boolean): Band => {
    const ends = [solvedAt(stretch.from), solvedAt(stretch.to)];
    if (ends.includes(undefined) && !isFinal) return { ...stretch, status: 'open' };
    if (ends.every((end) => end?.proven)) return { ...stretch, status: 'proven' };
    return { ...stretch, status: 'unproven', gap: gapAlong(solved, stretch) };
  };
  const secondsFor = (value: number) =>
    timeLimit ? (solvedAt(value)?.seconds ?? 0) * DEEPENING || quickSeconds(problem) : Infinity;
  // Both extremes come early, as no bound holds beyond the values solved.
  const urgency = (value: number) =>
    value === Infinity || (timeLimit && value === 0) ? -1 : distance(value, near);

  const flattest = minSlopeLayout(problem, dial);
  if (flattest) {
    lines.push(costLine(problem, dial, flattest));
    solved.push({ value: Infinity, proven: true, bound: lines[0]!.slope, seconds: Infinity });
  }
  let sweep: Sweep = { bands: [], solves: 0, waiting: 1 };
  for (let value: number | undefined = near; value !== undefined;) {
    const at = value;
    const posed = at === Infinity ? problemAtInfinity(problem, dial) : turnDial(problem, dial, at);
    const start = sweep.bands.find(({ to }) => at <= to)?.layout;
    const [nearest] = solved
      .filter(({ duals }) => duals)
      .sort((a, b) => distance(a.value, at) - distance(b.value, at));
    const seconds = secondsFor(at);
    const options = {
      seconds: Math.min(seconds, secondsLeft()),
      duals: nearest && distance(nearest.value, at) < NEAR ? nearest.duals : undefined,
    };
    const {
      layout,
      lowerBound = 0,
      duals,
      fit,
      ...result
    } = yield* whileReporting(solve(posed, start, options), sweep);
    const solves = sweep.solves + 1;
    const mayYetFit = fit === 'unfound' && timeLimit && !result.notice && secondsLeft() > 0;
    if (fit && lines.length === 0 && !mayYetFit) return yield { bands: [], solves, waiting: 0, fit };
    if (!fit) lines.push(costLine(problem, dial, layout));
    const proven = result.proven === true && !fit;
    const slopeBound = proven ? lines.at(-1)!.slope : problem.limits?.budget === undefined ? lowerBound : 0;
    const bound = Math.max(at === Infinity ? slopeBound : lowerBound, solvedAt(at)?.bound ?? 0);
    // A search that ended by itself has nothing more to give.
    const entry = { value: at, proven, bound, duals, seconds: result.fraction === 1 ? Infinity : seconds };
    solved = [...solved.filter((other) => !sameValue(other.value, at)), entry];
    if (lines.length === 0) continue;

    const stretches = lowerEnvelope(lines);
    const isWanted = (end: number) =>
      !solvedAt(end) || (!solvedAt(end)!.proven && secondsFor(end) < Infinity);
    const waiting = secondsLeft() > 0 ? [0, ...stretches.map(({ to }) => to)].filter(isWanted) : [];
    yield (sweep = {
      bands: stretches.map((stretch) => bandOf(stretch, waiting.length === 0)),
      solves,
      waiting: waiting.length,
    });
    [value] = waiting.sort((a, b) => secondsFor(a) - secondsFor(b) || urgency(a) - urgency(b));
  }
}
