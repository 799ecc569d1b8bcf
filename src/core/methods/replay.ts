// A run is settled by its method, options and seed, so what it tried is found by running it again under a watcher.
import { layoutKey, rocLayout, separateLayout } from '../model/layout';
import type { Layout, Problem } from '../model/problem';
import type { Method, Progress, SearchContext } from './method';
import type { OptionValues } from './options';
import type { Trial, Watcher } from './trial';

const MAX_TRIALS = 30;
/** In evaluations. Many of annealing's draw a move that changes nothing. */
const LOOK_BACK = 10 * MAX_TRIALS;

/** The trials that lead up to a count of evaluations, or those that follow it. */
export interface Stretch {
  readonly side: 'until' | 'after';
  readonly evaluations: number;
}

/** A trial with both its layouts complete, as they were costed. */
export type WholeTrial = Trial & { readonly held: Layout };

export interface Replay {
  readonly trials: readonly WholeTrial[];
  /** The run tries nothing after these. */
  readonly isEnd: boolean;
}

function completed({ plant }: Problem, trial: Trial, best: Layout): WholeTrial {
  const parts = new Set(trial.tried.flat());
  const rest = best.filter((family) => !parts.has(family[0]!));
  const tried = trial.separate ? separateLayout(plant, trial.tried) : trial.tried;
  return { ...trial, tried: [...rest, ...tried], held: trial.held ? [...rest, ...trial.held] : best };
}

function trialOfProgress(
  last: Progress,
  { layout, cost, lowerBound, proven = false, evaluations }: Progress,
): Trial | undefined {
  const isKept = cost !== last.cost;
  if (!isKept && lowerBound === last.lowerBound && proven === (last.proven ?? false)) return undefined;
  return { kind: 'progress', evaluations, tried: layout, isKept, lowerBound, isProven: proven };
}

/** Yields the trials found so far every few milliseconds. `context` must be a fresh one, with the run's seed. */
async function* watchRun(
  problem: Problem,
  method: Method,
  options: OptionValues,
  context: SearchContext,
  { side, evaluations: mark }: Stretch,
): AsyncGenerator<Replay, { replay: Replay; evaluations: number }> {
  let seen: { trial: Trial; best: Layout }[] = [];
  let last: Progress | undefined;
  let isFull = false;
  const watcher: Watcher = {
    wants: (evaluations) => !isFull && evaluations > mark - (side === 'until' ? LOOK_BACK : 0),
    see(trial) {
      if (trial.kind === 'move' && layoutKey(trial.tried) === layoutKey(trial.held!)) return;
      const { evaluations } = trial;
      // Trials with one count stay together, as a stretch can end only between counts.
      isFull ||=
        side === 'until'
          ? evaluations > mark
          : seen.length >= MAX_TRIALS && evaluations > seen.at(-1)!.trial.evaluations;
      if (isFull || (side === 'after' && evaluations <= mark)) return;
      seen.push({ trial, best: last?.layout ?? rocLayout(problem.plant) });
      const earliest = seen.at(-MAX_TRIALS)?.trial.evaluations ?? 0;
      if (side === 'until') seen = seen.filter((other) => other.trial.evaluations >= earliest);
    },
  };
  const replayOf = (isEnd: boolean) => ({
    trials: seen.map(({ trial, best }) => completed(problem, trial, best)),
    isEnd,
  });
  let replay: Replay = { trials: [], isEnd: false };
  for await (const report of method.run(problem, options, { ...context, watcher })) {
    if (!method.tellsTrials) {
      const trial = last && trialOfProgress(last, report);
      if (trial) watcher.see(trial);
      isFull ||= side === 'until' && report.evaluations > mark;
    }
    last = report;
    if (isFull) break;
    if (side === 'after' && seen.length > replay.trials.length) replay = replayOf(false);
    yield replay;
  }
  return { replay: replayOf(!isFull), evaluations: last?.evaluations ?? 0 };
}

/** A stretch that lies past the run's end gives its last trials, and one before its first trial gives the first. */
export async function* replayTrials(
  problem: Problem,
  method: Method,
  options: OptionValues,
  createContext: () => SearchContext,
  stretch: Stretch,
): AsyncGenerator<Replay> {
  const watch = (part: Stretch) => watchRun(problem, method, options, createContext(), part);
  const { replay, evaluations } = yield* watch(stretch);
  if (replay.trials.length > 0) return yield replay;
  yield (yield* watch(replay.isEnd ? { side: 'until', evaluations } : { side: 'after', evaluations: -1 }))
    .replay;
}
