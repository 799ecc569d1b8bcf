import { capitalise, named } from '../format';
import { capacityOf } from './capacity';
import type { Machine, Plant } from './plant';

export const DEFAULT_PRICE = 1;
/** Where every other price is at least this, a price of 1 is no real one. */
const MIN_REAL_PRICE = 10;

export const machinesInUse = (plant: Plant): Machine[] =>
  plant.machines.filter((_, machine) => capacityOf(plant).oneShop.has(machine));

/**
 * The machines for which the default stands in. No file form marks a missing price, so it is told by its value:
 * every machine in use costs 1, or some do beside prices of another order.
 */
export function machinesAtDefaultPrice(plant: Plant): Machine[] {
  const used = machinesInUse(plant);
  return used.some(({ price }) => price > 0 && price !== DEFAULT_PRICE && price < MIN_REAL_PRICE)
    ? []
    : used.filter(({ price }) => price === DEFAULT_PRICE);
}

export function defaultPriceNotice(plant: Plant): string | undefined {
  const unpriced = machinesAtDefaultPrice(plant).map(({ label }) => label);
  if (unpriced.length === 0) return undefined;
  if (unpriced.length === machinesInUse(plant).length) return 'Every machine has the default price of 1.';
  return `${capitalise(named('machine', unpriced))} ${unpriced.length === 1 ? 'has' : 'have'} the default price of 1.`;
}
