import type { Plant } from '../model/plant';
import type { Progress } from './method';

export const isEmptyPlant = ({ parts }: Plant): boolean => parts.every(({ needs }) => needs.length === 0);

/** With no operation there is nothing to lay out, so a proof would only make an unfinished plant look solved. */
export const withoutVacuousProof = (plant: Plant, report: Progress): Progress =>
  isEmptyPlant(plant) ? { ...report, proven: false, lowerBound: undefined } : report;

/** A search also sets `proven` when it has shown that nothing fits the limits. */
export const isProvenOptimal = (report: Pick<Progress, 'proven' | 'fit'> | undefined): boolean =>
  report?.proven === true && !report.fit;

/** What to call a search's layout, claiming no more than its report does. */
export function nameOfBest(isLimited: boolean, isProven: boolean): string {
  const name = isLimited ? 'Best within the limits' : 'Best layout';
  return isProven ? name : `${name} so far`;
}
