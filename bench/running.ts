import { loadSolver } from '../src/cli/loadSolver';
import type { Progress } from '../src/core/methods/method';
import type { OptionValues } from '../src/core/methods/options';
import { methodById } from '../src/core/methods/registry';
import { runToEnd } from '../src/core/methods/runToEnd';
import type { Plant } from '../src/core/model/plant';
import { DEFAULT_WEIGHTS, type Problem } from '../src/core/model/problem';
import { createRandom } from '../src/core/random';

/** Ten times the parts may cost this many times as much, and still count as about linear. */
export const MAX_GROWTH = 15;

export const problemOf = (plant: Plant): Problem => ({ plant, weights: DEFAULT_WEIGHTS });

export const start = (id: string, problem: Problem, seed = 1, options: OptionValues = {}) =>
  methodById(id).run(problem, options, { random: createRandom(seed), loadSolver });

export interface Run {
  readonly result: Progress;
  readonly seconds: number;
  /** When each cost was first reported. */
  readonly improvements: readonly { cost: number; seconds: number }[];
  /** The longest wait for a report, during which the run cannot be stopped. */
  readonly longestSilence: number;
}

/** Runs a method with its default options until it ends or the time is up. */
export async function runFor(mostSeconds: number, id: string, problem: Problem, seed = 1): Promise<Run> {
  const began = performance.now();
  const improvements: { cost: number; seconds: number }[] = [];
  let [seconds, longestSilence] = [0, 0];
  const result = await runToEnd(start(id, problem, seed), ({ cost }) => {
    const now = (performance.now() - began) / 1000;
    longestSilence = Math.max(longestSilence, now - seconds);
    seconds = now;
    if (cost !== improvements.at(-1)?.cost) improvements.push({ cost, seconds });
    return seconds >= mostSeconds;
  });
  return { result, seconds, improvements, longestSilence };
}
