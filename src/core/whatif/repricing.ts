import { formatNumber, listOf, named, tidy } from '../format';
import { MAX_AMOUNT, type Plant } from '../model/plant';
import type { PriceDials, Problem } from '../model/problem';

export const TYPED_PRICES: PriceDials = { priceFactor: 1, trialPrices: {} };

/** Above 0, because the dial of one machine divides by it. */
export const FACTOR_RULE = { min: 1e-9, max: MAX_AMOUNT };

const MAX_TRIALS_NAMED = 2;

const triedMachines = ({ machines }: Plant, trialPrices: PriceDials['trialPrices']) =>
  machines.filter(({ id, price }) => (trialPrices[id] ?? price) !== price);

export const changesPrices = (typed: Plant, { priceFactor, trialPrices }: PriceDials): boolean =>
  priceFactor !== 1 || triedMachines(typed, trialPrices).length > 0;

export const machinesAtPrices = (typed: Plant, { priceFactor, trialPrices }: PriceDials): Plant['machines'] =>
  typed.machines.map((machine) => {
    const price = trialPrices[machine.id] ?? machine.price;
    return { ...machine, price: priceFactor === 1 ? price : tidy(price * priceFactor) };
  });

/** The trial prices with which one machine comes to `price`, the factor included. */
export function withTrialPrice(problem: Problem, machine: number, price: number): PriceDials['trialPrices'] {
  const { priceFactor, trialPrices } = problem.repricing ?? TYPED_PRICES;
  const { id, price: typed } = (problem.repricing?.typed ?? problem.plant).machines[machine]!;
  const others = Object.fromEntries(Object.entries(trialPrices).filter(([other]) => Number(other) !== id));
  return price === tidy(typed * priceFactor) ? others : { ...others, [id]: price / priceFactor };
}

/** A trial price ends when a real price is typed for its machine, or the machine goes: its id may be used again. */
export function trialsAfterEdit(
  before: Plant,
  after: Plant,
  trialPrices: PriceDials['trialPrices'],
): PriceDials['trialPrices'] {
  const entries = Object.entries(trialPrices);
  const kept = entries.filter(([key]) => {
    const [old, now] = [before, after].map(({ machines }) => machines.find(({ id }) => id === Number(key)));
    const isSameMachine = old?.label === now?.label || before.parts === after.parts;
    return old && now && isSameMachine && old.price === now.price;
  });
  return kept.length === entries.length ? trialPrices : Object.fromEntries(kept);
}

/** "all prices ×2; machine 6 at 100 (typed 1.5)". Undefined where the prices are as typed. */
export function describePriceDials({ plant, repricing }: Problem): string | undefined {
  if (!repricing) return undefined;
  const { typed, priceFactor, trialPrices } = repricing;
  const tried = triedMachines(typed, trialPrices);
  const priceNow = (id: number) => plant.machines.find((machine) => machine.id === id)!.price;
  const trials =
    tried.length > MAX_TRIALS_NAMED
      ? `other prices for ${named(
          'machine',
          tried.map(({ label }) => label),
        )}`
      : listOf(
          tried.map(
            ({ id, label, price }) =>
              `machine ${label} at ${formatNumber(priceNow(id))} (typed ${formatNumber(price)})`,
          ),
        );
  const isAll = tried.length === 0;
  const factor =
    priceFactor !== 1 && `${isAll ? 'all' : 'all other'} prices ×${formatNumber(priceFactor, 9)}`;
  return [trials, factor].filter(Boolean).join('; ');
}
