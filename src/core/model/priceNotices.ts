import { capitalise, named } from '../format';
import { usersOfMachines, type Plant } from './plant';

const DEFAULT_PRICE = 1;
/** Where every other price is at least this, a price of 1 is no real one. */
const MIN_REAL_PRICE = 10;

/**
 * Says where the default stands in for a price. No file form marks a missing price, so it is told by its value:
 * every machine in use costs 1, or some do beside prices of another order.
 */
export function defaultPriceNotice(plant: Plant): string | undefined {
  const users = usersOfMachines(plant);
  const used = plant.machines.filter((_, machine) => users[machine]!.length > 0);
  const unpriced = used.filter(({ price }) => price === DEFAULT_PRICE).map(({ label }) => label);
  if (unpriced.length === 0) return undefined;
  if (unpriced.length === used.length) return 'Every machine has the default price of 1.';
  if (used.some(({ price }) => price > 0 && price !== DEFAULT_PRICE && price < MIN_REAL_PRICE))
    return undefined;
  return `${capitalise(named('machine', unpriced))} ${unpriced.length === 1 ? 'has' : 'have'} the default price of 1.`;
}
