import { tidy } from '../../core/format';
import type { Progress } from '../../core/methods/method';
import { methodById } from '../../core/methods/registry';
import type { Table } from './table';

interface Moment {
  readonly report: Pick<Progress, 'cost' | 'evaluations'>;
  readonly seconds: number;
}

export interface RaceRun extends Partial<Moment> {
  readonly method: string;
  readonly seed: number;
  readonly milestones: readonly Moment[];
}

/** A row for each improvement, and one for where the run ended. */
function rowsOf({ method, seed, milestones, report, seconds = 0 }: RaceRun) {
  const { name, seeded } = methodById(method);
  const last = milestones.at(-1)?.report;
  const wentOn = report && (report.evaluations !== last?.evaluations || report.cost !== last.cost);
  return [...milestones, ...(wentOn ? [{ report, seconds }] : [])].map((moment) => [
    name,
    seeded ? seed : null,
    moment.report.evaluations,
    Number(moment.seconds.toFixed(4)),
    tidy(moment.report.cost),
  ]);
}

export const raceTable = (runs: readonly RaceRun[]): Table => ({
  rows: [['Method', 'Seed', 'Evaluations', 'Seconds', 'Best cost so far'], ...runs.flatMap(rowsOf)],
});
