import { formatNumber } from '../../../core/format';
import type { Arrangement } from '../../../core/model/arrange';
import { capacityOf } from '../../../core/model/capacity';
import type { Problem } from '../../../core/model/problem';
import { formatMoney, perPeriod } from '../../../core/model/units';
import { nextForCapacity, type DemandDial, type NextMachine } from '../../../core/whatif/nextMachines';

/** Rounded down, so that the machine is not yet needed at the value that is shown. */
export function formatDemand(dial: DemandDial, value: number): string {
  const decimals = dial.kind === 'allDemand' ? 3 : value < 100 ? 2 : 0;
  const shown = Math.floor(value * 10 ** decimals + 1e-7) / 10 ** decimals;
  return dial.kind === 'allDemand'
    ? `×${shown.toLocaleString('en', { minimumFractionDigits: decimals })}`
    : formatNumber(shown);
}

function above({ plant }: Problem, dial: DemandDial, value: number): string {
  const amount = formatDemand(dial, value);
  if (dial.kind === 'partDemand')
    return `Above ${amount} units of ${plant.parts[dial.part]!.label} ${perPeriod(plant)}`;
  return amount === formatDemand(dial, 1)
    ? 'Just above the typed demand'
    : `Above ${amount} of the typed demand`;
}

/** "another Lathe", but "another machine 6". */
const another = (label: string) => `another ${/^\p{L}{3}/u.test(label) ? '' : 'machine '}${label}`;

export const placeOf = ({ cells }: Arrangement, { cell }: NextMachine): string =>
  cell === undefined ? 'Shared' : cells[cell]!.name;

export function describeNext(best: Arrangement, dial: DemandDial, next: NextMachine | undefined): string {
  const { problem } = best;
  const { plant } = problem;
  if (!next) {
    if (!capacityOf(plant).hasTimes)
      return 'Give the steps times in the Plant tab, to see where demand needs another machine.';
    return dial.kind === 'partDemand' && plant.machines.some(({ hours }) => hours !== undefined)
      ? `${plant.parts[dial.part]!.label} takes no time on a machine that has hours, so it never needs another.`
      : 'Give the machines hours in the Plant tab, to see where demand needs another one.';
  }
  const { label, price } = plant.machines[next.machine]!;
  const place = next.cell === undefined ? 'the shared department' : placeOf(best, next).toLowerCase();
  const source = next.isSpare ? 'you own a spare one' : `it costs ${formatMoney(plant, price)}`;
  return `${above(problem, dial, next.above)}, ${place} needs ${another(label)}; ${source}.`;
}

export function describeUnavoidable(problem: Problem, dial: DemandDial): string | undefined {
  const next = nextForCapacity(problem, dial);
  if (!next) return undefined;
  const { label } = problem.plant.machines[next.machine]!;
  return `${above(problem, dial, next.above)}, even one shop needs ${another(label)}.`;
}
