import type { LoadSolver, Search } from '../core/methods/method';
import type { Layout } from '../core/model/problem';

/** The default export of a file in `jobs/`, which is named after that file. */
export interface Job<Input, Report> {
  /**
   * Yields every few milliseconds. Only the latest report of each slice of time reaches the page. `takeOffers` gives the
   * layouts that the page has sent since it was last called.
   */
  run(input: Input, loadSolver: LoadSolver, takeOffers: () => Layout[]): Search<Report>;
  /** Marks reports that must all reach the page, such as the corners of a curve. */
  isMilestone?(report: Report, lastMilestone: Report): boolean;
}

/** Each job's file adds itself here by declaration merging, which types `startJob` by the job's name. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface Jobs {}

export type JobName = keyof Jobs;
export type InputOf<Name extends JobName> = Jobs[Name] extends Job<infer Input, unknown> ? Input : never;
export type ReportOf<Name extends JobName> = Jobs[Name] extends Job<never, infer Report> ? Report : never;

export interface Timed<Report> {
  readonly report: Report;
  /** Time spent working, up to this report. */
  readonly seconds: number;
}

/** What one slice of time produced. */
export interface Slice<Report> {
  readonly latest?: Timed<Report>;
  readonly milestones: readonly Timed<Report>[];
  readonly done: boolean;
  readonly error?: string;
}
