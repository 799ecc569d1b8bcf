import { wrap, type Remote } from 'comlink';
import { messageOf } from '../core/format';
import type { InputOf, JobName, ReportOf, Slice } from './job';
import { spawnWorker } from './spawn';
import type { WorkerApi } from './worker';

const MAX_IDLE = 4;
/** A stopped job's worker is reused if it answers within this time, and ended otherwise. */
const GRACE_MS = 150;

interface Member {
  readonly worker: Worker;
  readonly api: Remote<WorkerApi>;
  /** Rejects when the worker fails: a Comlink call would stay pending for ever. */
  readonly crashed: Promise<never>;
}

const idle = new Set<Member>();

function createMember(): Member {
  const worker = spawnWorker();
  const crashed = new Promise<never>((_, reject) =>
    worker.addEventListener('error', (event) => {
      event.preventDefault();
      idle.delete(member);
      reject(new Error(`The background worker stopped: ${event.message || 'it could not be loaded'}.`));
    }),
  );
  crashed.catch(() => worker.terminate());
  const member = { worker, api: wrap<WorkerApi>(worker), crashed };
  return member;
}

function acquire(): Member {
  const [member = createMember()] = idle;
  idle.delete(member);
  return member;
}

async function release(member: Member, lastCall: Promise<unknown>): Promise<void> {
  const closed = lastCall
    .then(() => member.api.close())
    .then(
      () => true,
      () => false,
    );
  const late = new Promise<false>((resolve) => setTimeout(resolve, GRACE_MS, false));
  if ((await Promise.race([closed, late])) && idle.size < MAX_IDLE) idle.add(member);
  else member.worker.terminate();
}

export interface RunningJob {
  /** Takes effect at once: nothing more is passed on. */
  readonly stop: () => void;
  /** As `stop`, but the worker keeps the job's state for `resume`. */
  readonly pause: () => void;
  readonly resume: () => void;
}

/** Runs a job on a worker of its own and passes on each slice; the last has `done`, and `error` if it failed. */
export function startJob<Name extends JobName>(
  name: Name,
  input: InputOf<Name>,
  onSlice: (slice: Slice<ReportOf<Name>>) => void,
): RunningJob {
  let member: Member | undefined;
  let call: Promise<Slice<unknown>>;
  let isOver = false;
  let isPaused = false;
  let held: Slice<unknown> | undefined;

  const end = (isSound: boolean) => {
    if (isOver) return;
    isOver = true;
    if (member && isSound) void release(member, call);
    else member?.worker.terminate();
  };

  const receive = (slice: Slice<unknown>) => {
    if (isPaused) held = slice;
    if (isOver || isPaused) return;
    if (slice.done) end(slice.error === undefined);
    // Asked for before the page draws this slice, so that the worker need not wait.
    else follow(member!.api.advance());
    onSlice(slice as Slice<ReportOf<Name>>);
  };
  const fail = (error: unknown) => receive({ milestones: [], done: true, error: messageOf(error) });
  const follow = (next: Promise<Slice<unknown>>) => {
    call = next;
    Promise.race([next, member!.crashed]).then(receive, fail);
  };

  try {
    member = acquire();
    follow(member.api.start(name, input));
  } catch (error) {
    queueMicrotask(() => fail(error));
  }
  return {
    stop: () => end(true),
    pause: () => void (isPaused = true),
    resume() {
      const slice = held;
      [isPaused, held] = [false, undefined];
      if (slice) receive(slice);
    },
  };
}
