// A spreadsheet's numbers stay numbers, so their units stand in the headings.
import type { Plant } from '../../core/model/plant';
import { perPeriod } from '../../core/model/units';

export const hoursHeading = (plant: Plant, title: string): string => `${title} (h ${perPeriod(plant)})`;

export const UTILISATION_HEADING = 'Utilisation (%)';

export const percentOf = (share: number | undefined): number | null =>
  share === undefined ? null : Math.round(share * 1000) / 10;
