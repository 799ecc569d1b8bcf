import { range } from '../arrays';
import type { Progress } from '../methods/method';
import { costLayout, grow, sameCost } from '../model/cost';
import { rocLayout } from '../model/layout';
import { brokenLimits } from '../model/limits';
import type { Layout, Problem } from '../model/problem';
import { dialAlone, readDial, turnDial, turnsPrices, type Dial } from './dial';
import { costLine, lowerEnvelope, sameLine, type CostLine, type Stretch } from './envelope';
import { whileReporting, type Solve } from './solving';

/**
 * The least cost is concave in a dial, so a layout that is optimal at both ends of a stretch is optimal all
 * along it. A band is `open` until both its ends have been solved, and `proven` if both solves gave a proof.
 */
export interface Band extends Stretch {
  readonly status: 'proven' | 'unproven' | 'open';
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
      ) ?? { ...stretch, status: 'unproven' },
  );
}

/**
 * Finds every breakpoint of the least cost by Eisner and Severance's method: solve where the lines of two
 * known layouts cross, which either uncovers a layout below both or confirms the crossing.
 * It works outwards from `near`, so that a sweep that is stopped early has settled what matters most.
 */
export async function* sweepDial(
  given: Problem,
  dial: Dial,
  solve: Solve,
  near = readDial(given, dial),
): AsyncGenerator<Sweep> {
  const problem = sweptProblem(given, dial);
  const lines: CostLine[] = [];
  const solved: { value: number; proven: boolean }[] = [];
  const solvedAt = (value: number) => solved.find((other) => sameValue(other.value, value));
  const statusOf = ({ from, to }: Stretch): Band['status'] => {
    const ends = [solvedAt(from), solvedAt(to)];
    if (ends.includes(undefined)) return 'open';
    return ends.every((end) => end?.proven) ? 'proven' : 'unproven';
  };
  const distance = (value: number) =>
    value === Infinity ? -1 : Math.abs(value - near) / (value + near || 1);

  const flattest = minSlopeLayout(problem, dial);
  if (flattest) {
    lines.push(costLine(problem, dial, flattest));
    solved.push({ value: Infinity, proven: true });
  }
  let sweep: Sweep = { bands: [], solves: 0, waiting: 1 };
  for (let value: number | undefined = near; value !== undefined;) {
    const posed = value === Infinity ? problemAtInfinity(problem, dial) : turnDial(problem, dial, value);
    const start = sweep.bands.find(({ to }) => value! <= to)?.layout;
    const { layout, proven = false, fit } = yield* whileReporting(solve(posed, start), sweep);
    const solves = sweep.solves + 1;
    if (fit && lines.length === 0) return yield { bands: [], solves, waiting: 0, fit };
    if (!fit) lines.push(costLine(problem, dial, layout));
    solved.push({ value, proven: proven && !fit });

    const bands = lowerEnvelope(lines).map((stretch) => ({ ...stretch, status: statusOf(stretch) }));
    const waiting = [0, ...bands.map(({ to }) => to)].filter((end) => !solvedAt(end));
    yield (sweep = { bands, solves, waiting: waiting.length });
    [value] = waiting.sort((a, b) => distance(a) - distance(b));
  }
}
