import { wrap, type Remote } from 'comlink';
import { messageOf } from '../core/format';
import type { Layout } from '../core/model/problem';
import type { InputOf, JobName, ReportOf, Slice } from './job';
import { spawnWorker } from './spawn';
import type { WorkerApi } from './worker';

const MAX_IDLE = 4;
/** A stopped job's worker is reused if it answers within this time, and ended otherwise. */
const GRACE_MS = 150;

interface PooledWorker {
  readonly worker: Worker;
  readonly api: Remote<WorkerApi>;
  /**
   * Tells the present job of a crash, after which its Comlink call stays pending for ever. Racing each call against
   * a promise would do the same, but a promise that never settles keeps the result of every race in memory.
   */
  onCrash?: (error: Error) => void;
}

const idle = new Set<PooledWorker>();
const running = new Set<RunningJob>();

/** Negative when more jobs are running than there are cores. */
export const countIdleCores = (): number => navigator.hardwareConcurrency - running.size;

function createWorker(): PooledWorker {
  const worker = spawnWorker();
  const pooled: PooledWorker = { worker, api: wrap<WorkerApi>(worker) };
  worker.addEventListener('error', (event) => {
    event.preventDefault();
    idle.delete(pooled);
    worker.terminate();
    pooled.onCrash?.(
      new Error(`The background worker stopped: ${event.message || 'it could not be loaded'}.`),
    );
  });
  return pooled;
}

function acquire(): PooledWorker {
  const [pooled = createWorker()] = idle;
  idle.delete(pooled);
  return pooled;
}

async function release(pooled: PooledWorker, lastCall: Promise<unknown>): Promise<void> {
  const closed = lastCall
    .then(() => pooled.api.close())
    .then(
      () => true,
      () => false,
    );
  const late = new Promise<false>((resolve) => setTimeout(resolve, GRACE_MS, false));
  if ((await Promise.race([closed, late])) && idle.size < MAX_IDLE) idle.add(pooled);
  else pooled.worker.terminate();
}

export interface RunningJob {
  /** Takes effect at once: nothing more is passed on. */
  readonly stop: () => void;
  /** As `stop`, but the worker keeps the job's state for `resume`. */
  readonly pause: () => void;
  readonly resume: () => void;
  /** Sends the job a layout found elsewhere with its next slice, in place of any still waiting. */
  readonly offer: (layout: Layout) => void;
}

/** Runs a job on a worker of its own and passes on each slice; the last has `done`, and `error` if it failed. */
export function startJob<Name extends JobName>(
  name: Name,
  input: InputOf<Name>,
  onSlice: (slice: Slice<ReportOf<Name>>) => void,
): RunningJob {
  let pooled: PooledWorker | undefined;
  let call: Promise<Slice<unknown>>;
  let offer: Layout | undefined;
  let isOver = false;
  let isPaused = false;
  let buffered: Slice<unknown> | undefined;

  const end = (isReusable: boolean) => {
    if (isOver) return;
    isOver = true;
    running.delete(job);
    if (!pooled) return;
    pooled.onCrash = undefined;
    if (isReusable) void release(pooled, call);
    else pooled.worker.terminate();
  };

  const receive = (slice: Slice<unknown>) => {
    if (isPaused) buffered = slice;
    if (isOver || isPaused) return;
    if (slice.done) end(slice.error === undefined);
    // Asked for before the page draws this slice, so that the worker need not wait.
    else awaitSlice(pooled!.api.advance(offer));
    offer = undefined;
    onSlice(slice as Slice<ReportOf<Name>>);
  };
  const fail = (error: unknown) => receive({ milestones: [], done: true, error: messageOf(error) });
  const awaitSlice = (next: Promise<Slice<unknown>>) => {
    call = next;
    next.then(receive, fail);
  };

  try {
    pooled = acquire();
    pooled.onCrash = fail;
    awaitSlice(pooled.api.start(name, input));
  } catch (error) {
    queueMicrotask(() => fail(error));
  }
  const job: RunningJob = {
    stop: () => end(true),
    pause() {
      isPaused = true;
      running.delete(job);
    },
    resume() {
      const slice = buffered;
      [isPaused, buffered] = [false, undefined];
      if (!isOver) running.add(job);
      if (slice) receive(slice);
    },
    offer: (layout) => void (offer = layout),
  };
  running.add(job);
  return job;
}
