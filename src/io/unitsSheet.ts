// The sheet of a workbook that holds what belongs to the whole plant.
import { sameOrder } from '../core/arrays';
import type { Plant } from '../core/model/plant';
import { UTILISATION_RULE } from '../core/model/ranges';
import { numberFault } from '../core/numberRule';

export const UNITS_HEADER = ['setting', 'value'];
const NAMES = { utilisation: 'highest utilisation (%)', period: 'period', currency: 'currency' };

/** An empty value means the default. */
export const unitsRows = (plant: Plant): (string | number | null)[][] => [
  UNITS_HEADER,
  [NAMES.utilisation, plant.utilisation ?? null],
  [NAMES.period, plant.period ?? null],
  [NAMES.currency, plant.currency ?? null],
];

export const isUnitsHeader = (cells: readonly string[] = []): boolean =>
  sameOrder(cells.slice(0, 2), UNITS_HEADER);

/** The plant with the settings of a sheet that has this header. Throws for a utilisation that is none. */
export function withUnits(plant: Plant, rows: readonly (readonly string[])[]): Plant {
  const rowOf = (name: string) => rows.findIndex(([first]) => first === name);
  const [percent, period, currency] = Object.values(NAMES).map((name) => rows[rowOf(name)]?.[1]);
  const utilisation = Number(percent?.replace(',', '.').replace('%', ''));
  // A spreadsheet stores a typed "85%" as 0.85, which the rule refuses.
  const fault = percent && numberFault(utilisation, UTILISATION_RULE);
  if (fault)
    throw new Error(
      `In the units, row ${rowOf(NAMES.utilisation) + 1}: the highest utilisation, in percent, ${fault}, but is “${percent}”.`,
    );
  return {
    ...plant,
    ...(percent && { utilisation }),
    ...(period && { period }),
    ...(currency && { currency }),
  };
}
