import { messageOf } from '../core/format';
import type { LoadSolver } from '../core/methods/method';
import type { Layout } from '../core/model/problem';
import type { Job, Slice, Timed } from './job';

const SLICE_MS = 40;
const SLICE_OVER = Symbol('slice over');

/** Runs a job a slice at a time. The page asks for each slice, so to stop a job it simply stops asking. */
export function createRunner<Input, Report>(job: Job<Input, Report>, input: Input, loadSolver: LoadSolver) {
  let offers: Layout[] = [];
  const reports = (async function* () {
    yield* job.run(input, loadSolver, () => offers.splice(0));
  })();
  let pending: Promise<IteratorResult<Report>> | undefined;
  let lastMilestone: Report | undefined;
  let spentMs = 0;

  async function advance(offer?: Layout): Promise<Slice<Report>> {
    if (offer) offers = [offer];
    const start = performance.now();
    const milestones: Timed<Report>[] = [];
    let latest: Timed<Report> | undefined;
    // While the job waits, as for the solver to load, what it has found must still get out.
    const sliceOver = new Promise<typeof SLICE_OVER>((resolve) => setTimeout(resolve, SLICE_MS, SLICE_OVER));
    try {
      while (performance.now() - start < SLICE_MS) {
        const next = await Promise.race([(pending ??= reports.next()), sliceOver]);
        if (next === SLICE_OVER) break;
        pending = undefined;
        if (next.done) return { latest, milestones, done: true };
        latest = { report: next.value, seconds: (spentMs + performance.now() - start) / 1000 };
        if (job.isMilestone && (lastMilestone === undefined || job.isMilestone(next.value, lastMilestone))) {
          milestones.push(latest);
          lastMilestone = next.value;
        }
      }
      return { latest, milestones, done: false };
    } catch (error) {
      return { latest, milestones, done: true, error: messageOf(error) };
    } finally {
      spentMs += performance.now() - start;
    }
  }

  /** Lets an unfinished job free what it holds. */
  const close = async (): Promise<void> => void (await reports.return());

  return { advance, close };
}
