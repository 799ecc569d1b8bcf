/** The work of one run, counted rather than timed so that a seed fixes every report. */
export interface Effort {
  evaluations: number;
  /** In operations looked at, or their equivalent. */
  work: number;
}

/** A few milliseconds. */
export const WORK_PER_SLICE = 400_000;
