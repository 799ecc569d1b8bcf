import type { Plant } from '../model/plant';
import { DEFAULT_PRICE, machinesInUse } from '../model/priceNotices';

/** Classroom prices are of the order of the default weights. */
const MIN_REAL_PRICE = 100;
/** From here on, even a plant without prices is too large to judge by eye. */
const MIN_LARGE_PARTS = 50;

/** Whether every machine in use has the default price, so that money spent is a count of machines. */
export const isUnpriced = (plant: Plant): boolean =>
  machinesInUse(plant).every(({ price }) => price === DEFAULT_PRICE);

/** Small prices count too where a currency or hours show that they are money, as when they are in thousands. */
export function hasRealPrices(plant: Plant): boolean {
  const machines = machinesInUse(plant);
  if (isUnpriced(plant)) return false;
  if (plant.currency || machines.some(({ hours }) => hours !== undefined)) return true;
  return machines.filter(({ price }) => price >= MIN_REAL_PRICE).length * 2 >= machines.length;
}

export const hasPlans = (plant: Plant): boolean =>
  hasRealPrices(plant) || (plant.parts.length >= MIN_LARGE_PARTS && machinesInUse(plant).length > 0);

/** A large routing sheet is a real plant even before it has prices. A bare matrix may well be a textbook's. */
export const leadsWithPlans = (plant: Plant): boolean =>
  hasRealPrices(plant) || (hasPlans(plant) && plant.parts.some(({ steps }) => steps));
