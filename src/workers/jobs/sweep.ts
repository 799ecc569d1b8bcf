import type { Problem } from '../../core/model/problem';
import type { Dial } from '../../core/whatif/dial';
import { exactSolve } from '../../core/whatif/solving';
import { sweepDial, type Sweep } from '../../core/whatif/sweep';
import type { Job } from '../job';

export interface SweepInput {
  readonly problem: Problem;
  readonly dial: Dial;
  readonly near: number;
  readonly secondsPerSolve: number;
}

/** A whole sweep may take as long as this many solves. */
const SOLVES_IN_FULL = 5;

const nowMs = () => performance.now();

const sweep: Job<SweepInput, Sweep> = {
  run: ({ problem, dial, near, secondsPerSolve: seconds }, loadSolver) =>
    sweepDial(problem, dial, exactSolve(loadSolver, { seconds, nowMs }), near, {
      seconds: SOLVES_IN_FULL * seconds,
      nowMs,
    }),
};

export default sweep;

declare module '../job' {
  interface Jobs {
    sweep: typeof sweep;
  }
}
