import type { Instance } from './literature';

export interface BenchContext {
  /** Empty unless the folder of literature instances was given. */
  readonly literature: readonly Instance[];
  /** Whether `--slow` asked for the comparisons that take minutes. */
  readonly slow: boolean;
  /** How long the `memory` suite searches. */
  readonly searchSeconds: number;
  /** Prints a measurement beside its target. A miss makes the run exit non-zero. */
  report(name: string, measured: string, target?: { text: string; met: boolean }): void;
}

/** The default export of each file in `suites/`. */
export type Suite = (context: BenchContext) => Promise<void>;

export async function timed<T>(work: () => T | Promise<T>): Promise<{ result: T; seconds: number }> {
  const start = performance.now();
  const result = await work();
  return { result, seconds: (performance.now() - start) / 1000 };
}
