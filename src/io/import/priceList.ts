import { greatest } from '../../core/arrays';
import type { Plant } from '../../core/model/plant';
import { pricesOnly } from './details/apply';
import type { Details } from './details/details';
import { findDetails } from './details/find';
import { shareCovered } from './details/names';
import { shownSheets } from './plan';
import type { Choices, Sheet } from './reading';

/** Of a file's sheets, the one that says most about the plant's machines. */
export function machineListIn(
  sheets: readonly Sheet[],
  plant: Plant,
  choices: Choices = {},
  needsPrices = false,
): Details {
  const lists = shownSheets(sheets)
    .flatMap((sheet) => findDetails(sheet, choices, plant) ?? [])
    .filter(({ axis, roles }) => axis === 'machines' && (!needsPrices || roles.includes('price')));
  const list = greatest(
    lists,
    (list) =>
      1 +
      shareCovered(list, plant) * (list.header ? 3 : 1) +
      Number(list.isSure) +
      list.roles.filter(Boolean).length / 100,
    0,
  );
  if (list) return list;
  throw new Error(
    needsPrices
      ? 'No prices were found. A price list has a column of machines and one headed "price".'
      : 'No machine list was found. It has a column of machines, and any of price, owned, hours and shared.',
  );
}

/** The list in a file that was given as one. Its other columns are not read. */
export const priceListIn = (sheets: readonly Sheet[], plant: Plant, choices: Choices = {}): Details =>
  pricesOnly(machineListIn(sheets, plant, choices, true));
