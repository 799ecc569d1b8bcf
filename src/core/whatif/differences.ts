import { capitalise, formatNumber, listOf, named } from '../format';
import { sameCost } from '../model/cost';
import { idsOf, type Part, type Plant } from '../model/plant';
import type { Problem } from '../model/problem';
import { describeLimit, listLimits } from './limitList';

const MAX_PRICES_NAMED = 3;

const fromTo = (before: number, after: number) => `${formatNumber(before)} → ${formatNumber(after)}`;
const labels = (items: readonly { label: string }[]) => items.map(({ label }) => label);

/** The items that both lists have, by id, as [earlier, later]. */
function paired<Item extends { id: number }>(
  before: readonly Item[],
  after: readonly Item[],
): [Item, Item][] {
  const earlier = new Map(before.map((item) => [item.id, item]));
  return after.filter(({ id }) => earlier.has(id)).map((item) => [earlier.get(item.id)!, item]);
}

function weightDifferences({ weights: before }: Problem, { weights: after }: Problem): string[] {
  return [
    before.alpha === after.alpha ? [] : `α: ${fromTo(before.alpha, after.alpha)}`,
    before.beta === after.beta ? [] : `β: ${fromTo(before.beta, after.beta)}`,
    before.growth === after.growth ? [] : `Growth: ${before.growth} → ${after.growth}`,
  ].flat();
}

function priceDifferences(before: Plant, after: Plant): string[] {
  const pairs = paired(before.machines, after.machines);
  const changed = pairs.filter(([a, b]) => a.price !== b.price);
  if (changed.length > 1) {
    const factor = changed[0]![1].price / changed[0]![0].price;
    if (Number.isFinite(factor) && pairs.every(([a, b]) => sameCost(a.price * factor, b.price)))
      return [`All prices ×${formatNumber(factor)}`];
  }
  if (changed.length > MAX_PRICES_NAMED)
    return [`Other prices for ${named('machine', labels(changed.map(([, machine]) => machine)))}`];
  return changed.map(([a, b]) => `Price of machine ${b.label}: ${fromTo(a.price, b.price)}`);
}

function matrixDifferences(before: Plant, after: Plant): string[] {
  const only = (plant: Plant, other: Plant, axis: 'machines' | 'parts') => {
    const ids = new Set(other[axis].map(({ id }) => id));
    return plant[axis].filter(({ id }) => !ids.has(id));
  };
  const route = (plant: Plant, { needs }: Part) => idsOf(plant.machines, needs).sort().join();
  const rerouted = paired(before.parts, after.parts).filter(([a, b]) => route(before, a) !== route(after, b));
  const lists = [
    ['machine', only(after, before, 'machines'), 'added'],
    ['machine', only(before, after, 'machines'), 'removed'],
    ['part', only(after, before, 'parts'), 'added'],
    ['part', only(before, after, 'parts'), 'removed'],
    ['part', rerouted.map(([, part]) => part), 'rerouted'],
  ] as const;
  return lists
    .filter(([, items]) => items.length > 0)
    .map(([noun, items, verb]) => `${capitalise(named(noun, labels(items)))} ${verb}`);
}

function limitDifferences(before: Problem, after: Problem): string[] {
  const described = (problem: Problem) =>
    listLimits(problem).map((limit) => describeLimit(problem.plant, limit));
  const only = (problem: Problem, other: Problem, heading: string) => {
    const others = new Set(described(other));
    const own = described(problem).filter((limit) => !others.has(limit));
    return own.length === 0 ? [] : [`${heading}: ${listOf(own, 4)}`];
  };
  return [...only(before, after, 'Lifted'), ...only(after, before, 'Limited')];
}

/** What was assumed differently in two scenarios, a short phrase for each difference. */
export const describeAssumptions = (before: Problem, after: Problem): string[] => [
  ...weightDifferences(before, after),
  ...priceDifferences(before.plant, after.plant),
  ...matrixDifferences(before.plant, after.plant),
  ...limitDifferences(before, after),
];
