import { range } from '../arrays';
import { capacityOf, plannedHours, stationsFor, type Station } from '../model/capacity';
import { oneShopLayout } from '../model/cost';
import type { Plant } from '../model/plant';
import type { Layout, Problem } from '../model/problem';
import { demandOf } from './demandDials';

/** The factor on all demand, or the demand for one part (an index) in units a period. */
export type DemandDial =
  | { readonly kind: 'allDemand' }
  | { readonly kind: 'partDemand'; readonly part: number };

export const readDemandDial = ({ plant, demandWhatIf }: Problem, dial: DemandDial): number =>
  dial.kind === 'allDemand' ? (demandWhatIf?.demandFactor ?? 1) : demandOf(plant.parts[dial.part]!);

export interface NextMachine {
  readonly machine: number;
  /** Its place in the layout. Undefined for the department of a shared machine. */
  readonly cell: number | undefined;
  /** The highest value of the dial at which it is not yet needed. */
  readonly above: number;
  /** The copies that the cell then has. */
  readonly copies: number;
  /** The plant owns one that stands idle until then. */
  readonly isSpare: boolean;
}

/** The plant whose loads are the hours that one more unit of the dial adds. */
function dialAlone(problem: Problem, dial: DemandDial): Plant {
  const { plant } = problem;
  const value = readDemandDial(problem, dial);
  const parts = plant.parts.map((part, index) => ({
    ...part,
    demand: dial.kind === 'allDemand' ? demandOf(part) / value : Number(index === dial.part),
  }));
  return { ...plant, parts };
}

/** The first `count` machines that a layout needs as a dial of demand rises, if no part changes its cell. */
export function nextMachines(
  problem: Problem,
  layout: Layout,
  dial: DemandDial,
  count: number,
): NextMachine[] {
  const { plant } = problem;
  const [value, perUnit] = [readDemandDial(problem, dial), dialAlone(problem, dial)];
  const totals = plant.machines.map(() => 0);
  const needs: Omit<NextMachine, 'isSpare'>[] = [];
  function addStation(machine: number, cell: number | undefined, { load, copies }: Station, rate: Station) {
    const hours = plannedHours(plant, machine);
    totals[machine]! += copies;
    if (rate.load === 0 || hours === Infinity) return;
    for (const full of range(count).map((more) => copies + more))
      needs.push({
        machine,
        cell,
        copies: full + 1,
        above: value + Math.max(0, full * hours - load) / rate.load,
      });
  }

  const [now, unit] = [capacityOf(plant), capacityOf(perUnit)];
  layout.forEach((family, cell) => {
    const rates = stationsFor(unit.inCells, family);
    for (const [machine, station] of stationsFor(now.inCells, family))
      addStation(machine, cell, station, rates.get(machine)!);
  });
  for (const machine of now.shared)
    addStation(machine, undefined, now.oneShop.get(machine)!, unit.oneShop.get(machine)!);
  return needs
    .sort((a, b) => a.above - b.above)
    .slice(0, count)
    .map((need) => ({
      ...need,
      isSpare: ++totals[need.machine]! <= (plant.machines[need.machine]!.owned ?? 1),
    }));
}

/** The first machine that even one shop would have to buy, so that no layout can do without it. */
export function nextForCapacity(
  problem: Problem,
  dial: DemandDial,
): Pick<NextMachine, 'machine' | 'above'> | undefined {
  const { plant } = problem;
  const { oneShop, baseline } = capacityOf(plant);
  const rates = stationsFor(dialAlone(problem, dial), oneShopLayout(plant).flat());
  const value = readDemandDial(problem, dial);
  return [...oneShop]
    .map(([machine, { load }]) => {
      const [room, rate] = [
        baseline[machine]! * plannedHours(plant, machine) - load,
        rates.get(machine)!.load,
      ];
      return { machine, above: rate === 0 ? Infinity : value + Math.max(0, room) / rate };
    })
    .filter(({ above }) => above < Infinity)
    .sort((a, b) => a.above - b.above)[0];
}
