import { formatNumber, tidy } from '../format';
import type { Plant } from '../model/plant';
import type { Problem } from '../model/problem';

/** A number that every layout's cost follows in a straight line. `prices` is a factor on all the prices. */
export type Dial =
  | { readonly kind: 'alpha' | 'beta' | 'prices' }
  | { readonly kind: 'price'; readonly machine: number };

export const turnsPrices = ({ kind }: Dial): boolean => kind === 'prices' || kind === 'price';

export function readDial({ plant, weights }: Problem, dial: Dial): number {
  if (dial.kind === 'price') return plant.machines[dial.machine]!.price;
  return dial.kind === 'prices' ? 1 : weights[dial.kind];
}

const reprice = (plant: Plant, priceOf: (price: number, machine: number) => number): Plant => ({
  ...plant,
  machines: plant.machines.map((machine, index) => ({ ...machine, price: priceOf(machine.price, index) })),
});

export const scalePrices = (plant: Plant, factor: number): Plant =>
  reprice(plant, (price) => tidy(price * factor));

export function turnDial(problem: Problem, dial: Dial, value: number): Problem {
  const { plant, weights } = problem;
  if (dial.kind === 'price')
    return { ...problem, plant: reprice(plant, (price, index) => (index === dial.machine ? value : price)) };
  if (dial.kind === 'prices') return { ...problem, plant: reprice(plant, (price) => price * value) };
  return { ...problem, weights: { ...weights, [dial.kind]: value } };
}

/** The problem in which a layout costs what one more unit of the dial adds to it. */
export function dialAlone(problem: Problem, dial: Dial): Problem {
  const plant = dial.kind === 'prices' ? problem.plant : scalePrices(problem.plant, 0);
  return turnDial({ ...problem, plant, weights: { ...problem.weights, alpha: 0, beta: 0 } }, dial, 1);
}

/** Whether two states of a document differ in prices and weights at most. */
export const sameApartFromCosts = (a: Problem, b: Problem): boolean =>
  a.plant.parts === b.plant.parts &&
  a.limits === b.limits &&
  a.plant.utilisation === b.plant.utilisation &&
  a.plant.machines.length === b.plant.machines.length &&
  a.plant.machines.every((machine, index) =>
    (['hours', 'owned', 'shared'] as const).every((key) => machine[key] === b.plant.machines[index]![key]),
  );

/** Whether two states of a document differ in this dial at most. The dial for all prices leaves a problem as it is. */
export const sameApartFrom = (dial: Dial, a: Problem, b: Problem): boolean =>
  sameApartFromCosts(a, b) &&
  (['alpha', 'beta', 'growth'] as const).every(
    (key) => key === dial.kind || a.weights[key] === b.weights[key],
  ) &&
  a.plant.machines.every(
    ({ price }, machine) =>
      (dial.kind === 'price' && machine === dial.machine) || price === b.plant.machines[machine]!.price,
  );

const NAMES = { alpha: 'α', beta: 'β', prices: 'the factor on all prices' };

/** As the subject of a sentence: "β", "the price of machine 6". */
export const dialName = (plant: Plant, dial: Dial): string =>
  dial.kind === 'price' ? `the price of machine ${plant.machines[dial.machine]!.label}` : NAMES[dial.kind];

const LABELS = {
  alpha: 'α, the weight of machines',
  beta: 'β, the weight of parts',
  prices: 'Factor on all prices',
};

/** On a control or an axis. */
export const dialLabel = (plant: Plant, dial: Dial): string =>
  dial.kind === 'price' ? `Price of machine ${plant.machines[dial.machine]!.label}` : LABELS[dial.kind];

const [MIN_FIGURES, MAX_FIGURES] = [5, 13];

/** Breakpoints are ratios with endless decimals: five figures, or as many as tell one from those `beside` it. */
export function formatDialValue(dial: Dial, value: number, beside: readonly number[] = []): string {
  const write = (number: number, figures: number) =>
    formatNumber(number, Math.max(0, figures - 1 - Math.max(0, Math.floor(Math.log10(number)))));
  const others = beside.filter((other) => other !== value && other < Infinity);
  let figures = MIN_FIGURES;
  while (figures < MAX_FIGURES && others.some((other) => write(other, figures) === write(value, figures)))
    figures++;
  return (dial.kind === 'prices' ? '×' : '') + write(value, figures);
}
