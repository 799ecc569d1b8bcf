// A simulation invents nothing: it says what it lacks, and what it had to leave out.
import { hasRoutes, partsWithoutRoute } from '../flow/fromTo';
import { listOf, named } from '../format';
import { capacityOf } from '../model/capacity';
import { routeOf, type Part, type Plant } from '../model/plant';
import { hoursInPeriod, type Experiment } from './network';

export type Datum = 'routes' | 'times' | 'demand' | 'hours';

const NEEDS: Record<Datum, string> = {
  routes: 'the route of each part',
  times: 'the time of each step',
  demand: 'the demand for each part',
  hours: 'the hours that a machine works',
};

const isTimed = ({ steps = [] }: Part) => steps.some(({ time, setup }) => time || setup);
const labelsOf = (items: readonly { label: string }[]) => items.map(({ label }) => label);

export function missingData(plant: Plant): Datum[] {
  const parts = hasRoutes(plant) ? plant.parts.filter(routeOf) : plant.parts;
  const timed = parts.filter(isTimed);
  const has: Record<Datum, boolean> = {
    routes: hasRoutes(plant),
    times: timed.length > 0,
    demand: (timed.length > 0 ? timed : parts).some(({ demand }) => demand),
    hours: hoursInPeriod(plant) > 0,
  };
  return (Object.keys(has) as Datum[]).filter((datum) => !has[datum]);
}

export const describeMissing = (missing: readonly Datum[]): string =>
  `The simulation needs ${listOf(missing.map((datum) => NEEDS[datum]))}.`;

/** What the results leave out or take for granted. */
export function noticesOf({ plant, dials }: Pick<Experiment, 'plant' | 'dials'>): string[] {
  const routed = plant.parts.filter((part) => routeOf(part)?.length && part.demand !== 0);
  const { oneShop } = capacityOf(plant);
  const unlimited = plant.machines.filter(
    ({ hours }, machine) => hours === undefined && oneShop.has(machine),
  );
  const about = (noun: string, items: readonly { label: string }[], say: (names: string) => string) =>
    items.length > 0 ? [say(named(noun, labelsOf(items)))] : [];
  return [
    ...about(
      'part',
      partsWithoutRoute(plant),
      (names) => `No route is known for ${names}, so that work is left out.`,
    ),
    ...about(
      'part',
      routed.filter((part) => !isTimed(part)),
      (names) => `No time is known for ${names}, so those steps take none.`,
    ),
    ...about(
      'part',
      routed.filter(({ demand }) => demand === undefined),
      (names) => `No demand is known for ${names}, so it counts as 1.`,
    ),
    ...about('machine', unlimited, (names) => `No hours are known for ${names}, so nothing waits there.`),
    ...about(
      'part',
      routed.filter(({ batch = 1 }) => batch >= 1 && batch * dials.batchFactor < 1),
      (names) => `The batch factor makes a batch less than one unit for ${names}.`,
    ),
  ];
}
