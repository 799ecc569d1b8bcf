// Joins two tables that each hold the plant, such as a matrix and a routing sheet with times.
import { defined } from '../../../core/defined';
import { named } from '../../../core/format';
import type { Plant, Step } from '../../../core/model/plant';
import { DEFAULT_PRICE } from '../../../core/model/priceNotices';
import { isTimed, stepOf, withRoutes, type Route } from '../forms/steps';
import { doubt, type Notice } from '../reading';
import { nameKey } from './names';

/** For each label, the index of its match among the items. */
export function matches(
  items: readonly { label: string }[],
  labels: readonly { label: string }[],
): (number | undefined)[] {
  const exact = new Map(items.map(({ label }, index) => [label, index]));
  const alike = new Map(items.map(({ label }, index) => [nameKey(label), index]));
  return labels.map(({ label }) => exact.get(label) ?? alike.get(nameKey(label)));
}

/** Each step takes the times of the next step of `timed` on its machine. */
function withTimesOf(steps: readonly Step[], timed: readonly Step[]): Step[] {
  const left = [...timed];
  return steps.map(({ machine, time, setup }) => {
    const place = left.findIndex((step) => step.machine === machine);
    const [other] = place < 0 ? [] : left.splice(place, 1);
    return stepOf(machine, time ?? other?.time, setup ?? other?.setup);
  });
}

export const hasTimes = ({ parts }: Plant): boolean => parts.some(({ steps }) => steps?.some(isTimed));

/** Adds the routes, times, demand and prices that `other` has and `plant` lacks. A part has to need the same machines in both. */
export function overlay(plant: Plant, other: Plant, notices: Notice[]): Plant {
  const machineOf = matches(plant.machines, other.machines);
  const twins = matches(other.parts, plant.parts).map((index) => other.parts[index ?? -1]);
  const differing: string[] = [];
  const routes = plant.parts.map(({ label, needs, steps, unordered }, index): Route | undefined => {
    const twin = twins[index];
    if (!twin) return undefined;
    if (
      twin.needs.length !== needs.length ||
      twin.needs.some((machine) => !needs.includes(machineOf[machine]!))
    )
      return void differing.push(label);
    const given = twin.steps?.map((step) => ({ ...step, machine: machineOf[step.machine]! }));
    if (!given) return undefined;
    if (steps && !unordered) return { steps: withTimesOf(steps, given), isOrdered: true };
    return { steps: withTimesOf(given, steps ?? []), isOrdered: !twin.unordered };
  });
  const absent = plant.parts.filter((_, index) => !twins[index]).map(({ label }) => label);
  const matched = new Set(twins);
  const extra = other.parts.filter((part) => !matched.has(part)).map(({ label }) => label);
  if (differing.length > 0)
    notices.push(
      doubt(`The machines differ for ${named('part', differing)}, so those steps were not taken.`),
    );
  if (absent.length > 0) notices.push(doubt(`There is no row for ${named('part', absent)}.`));
  if (extra.length > 0) notices.push(doubt(`The plant has no ${named('part', extra)}.`));

  const routed = withRoutes(plant, routes);
  const theirs = matches(other.machines, plant.machines).map((index) => other.machines[index ?? -1]);
  const isUnpriced = plant.machines.every(({ price }) => price === DEFAULT_PRICE);
  return {
    ...defined({ period: other.period, currency: other.currency }),
    ...routed,
    machines: plant.machines.map((machine, at) => ({
      ...theirs[at],
      ...machine,
      price: (isUnpriced ? (theirs[at] ?? machine) : machine).price,
    })),
    parts: routed.parts.map((part, at) => ({
      ...defined({ demand: twins[at]?.demand, batch: twins[at]?.batch }),
      ...part,
    })),
  };
}
