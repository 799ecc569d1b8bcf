import { capitalise, formatNumber, keptInOrder, listOf, named } from '../format';
import { DEFAULT_UTILISATION } from '../model/capacity';
import { sameCost } from '../model/cost';
import { idsOf, type Machine, type Part, type Plant } from '../model/plant';
import type { Problem } from '../model/problem';
import { GROUP_RULES } from '../model/rules';
import { demandOf } from './demandDials';
import { describeLimit, listLimits, type Limit } from './limitList';

const MAX_NAMED = 3;

const write = (value: number) => (value === Infinity ? 'unlimited' : formatNumber(value));
const fromTo = (before: number, after: number) => `${write(before)} → ${write(after)}`;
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

/** A number that every machine or every part has. `one` leads a label, and `many` a list of them. */
interface Quantity<Item> {
  readonly one: string;
  readonly many: string;
  readonly of: (item: Item) => number;
}

const MACHINE_QUANTITIES: readonly Quantity<Machine>[] = [
  { one: 'Price of machine', many: 'prices', of: ({ price }) => price },
  { one: 'Hours of machine', many: 'hours', of: ({ hours = Infinity }) => hours },
  { one: 'Owned copies of machine', many: 'numbers owned', of: ({ owned = 1 }) => owned },
];

const PART_QUANTITIES: readonly Quantity<Part>[] = [
  { one: 'Demand for part', many: 'demand', of: demandOf },
  { one: 'Batch of part', many: 'batches', of: ({ batch = 1 }) => batch },
];

function quantityDifferences<Item extends { label: string }>(
  noun: string,
  pairs: readonly [Item, Item][],
  { one, many, of }: Quantity<Item>,
): string[] {
  const changed = pairs.filter(([a, b]) => of(a) !== of(b));
  if (changed.length > 1) {
    const factor = of(changed[0]![1]) / of(changed[0]![0]);
    if (Number.isFinite(factor) && pairs.every(([a, b]) => sameCost(of(a) * factor, of(b))))
      return [`All ${many} ×${formatNumber(factor)}`];
  }
  if (changed.length > MAX_NAMED)
    return [`Other ${many} for ${named(noun, labels(changed.map(([, item]) => item)))}`];
  return changed.map(([a, b]) => `${one} ${keptInOrder(b.label)}: ${fromTo(of(a), of(b))}`);
}

function machineDifferences(before: Plant, after: Plant): string[] {
  const pairs = paired(before.machines, after.machines);
  const [was, is] = [before, after].map(({ utilisation = DEFAULT_UTILISATION }) => formatNumber(utilisation));
  return [
    ...MACHINE_QUANTITIES.flatMap((quantity) => quantityDifferences('machine', pairs, quantity)),
    ...(was === is ? [] : [`Highest utilisation: ${was}% → ${is}%`]),
  ];
}

function partDifferences(before: Plant, after: Plant): string[] {
  const pairs = paired(before.parts, after.parts);
  return PART_QUANTITIES.flatMap((quantity) => quantityDifferences('part', pairs, quantity));
}

function matrixDifferences(before: Plant, after: Plant): string[] {
  const only = (plant: Plant, other: Plant, axis: 'machines' | 'parts') => {
    const ids = new Set(other[axis].map(({ id }) => id));
    return plant[axis].filter(({ id }) => !ids.has(id));
  };
  const route = (plant: Plant, { needs }: Part) => idsOf(plant.machines, needs).sort().join();
  const rerouted = paired(before.parts, after.parts).filter(([a, b]) => route(before, a) !== route(after, b));
  const timing = (plant: Plant, { steps = [] }: Part) =>
    steps
      .filter(({ time, setup }) => time || setup)
      .map(({ machine, time = 0, setup = 0 }) => [plant.machines[machine]!.id, time, setup].join())
      .sort()
      .join('|');
  const retimed = paired(before.parts, after.parts).filter(
    ([a, b]) => route(before, a) === route(after, b) && timing(before, a) !== timing(after, b),
  );
  const sharing = paired(before.machines, after.machines).flatMap(([a, b]) =>
    !a.shared === !b.shared ? [] : b,
  );
  const lists = [
    ['machine', only(after, before, 'machines'), 'added'],
    ['machine', only(before, after, 'machines'), 'removed'],
    ['part', only(after, before, 'parts'), 'added'],
    ['part', only(before, after, 'parts'), 'removed'],
    ['part', rerouted.map(([, part]) => part), 'rerouted'],
    ['part', retimed.map(([, part]) => part), 'with other times'],
    ['machine', sharing.filter(({ shared }) => shared), 'shared'],
    ['machine', sharing.filter(({ shared }) => !shared), 'no longer shared'],
  ] as const;
  return lists
    .filter(([, items]) => items.length > 0)
    .map(([noun, items, verb]) => `${capitalise(named(noun, labels(items)))} ${verb}`);
}

/** By ids, so that a limit stays the same limit when its machine or parts are renamed or moved. */
function identityOf(plant: Plant, limit: Limit): string {
  if ('members' in limit)
    return `${limit.kind} ${idsOf(plant[GROUP_RULES[limit.kind]], limit.members).sort().join()}`;
  return `${limit.kind} ${limit.most} ${limit.kind === 'copies' ? plant.machines[limit.machine]!.id : ''}`;
}

function limitDifferences(before: Problem, after: Problem): string[] {
  const only = (problem: Problem, other: Problem, heading: string, ruleHeading: string) => {
    const { plant } = problem;
    const others = new Set(listLimits(other).map((limit) => identityOf(other.plant, limit)));
    const own = listLimits(problem).filter((limit) => !others.has(identityOf(plant, limit)));
    const numbers = own.flatMap((limit) => ('members' in limit ? [] : describeLimit(plant, limit)));
    return [
      ...(numbers.length === 0 ? [] : [`${heading}: ${listOf(numbers, 4)}`]),
      ...own.flatMap((limit) => ('members' in limit ? `${ruleHeading}: ${describeLimit(plant, limit)}` : [])),
    ];
  };
  return [...only(before, after, 'Lifted', 'Rule lifted'), ...only(after, before, 'Limited', 'New rule')];
}

/** What was assumed differently in two scenarios, a short phrase for each difference. */
export const describeAssumptions = (before: Problem, after: Problem): string[] => [
  ...weightDifferences(before, after),
  ...machineDifferences(before.plant, after.plant),
  ...partDifferences(before.plant, after.plant),
  ...matrixDifferences(before.plant, after.plant),
  ...limitDifferences(before, after),
];
