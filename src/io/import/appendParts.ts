// Makes one plant of two routing sheets with different parts, as when a planning system exports a product group at a time.
import { ascending } from '../../core/arrays';
import { named, plural } from '../../core/format';
import { createPlant, renumberMachines, sortNeeds, type Plant } from '../../core/model/plant';
import { DEFAULT_PRICE } from '../../core/model/priceNotices';
import { perPeriod } from '../../core/model/units';
import { matches } from './details/overlay';
import { doubt, type Notice } from './reading';
import { checkCount } from './size';

/** Whether `other` has further parts for some of the same machines. A part that both have needs the same machines in both. */
export function continues(plant: Plant, other: Plant): boolean {
  const [machineOf, twins] = [matches(plant.machines, other.machines), matches(plant.parts, other.parts)];
  const agrees = (twin: number | undefined, part: number) =>
    twin === undefined ||
    String(other.parts[part]!.needs.map((machine) => machineOf[machine] ?? -1).sort(ascending)) ===
      String(plant.parts[twin]!.needs);
  return (
    twins.includes(undefined) && twins.every(agrees) && machineOf.some((machine) => machine !== undefined)
  );
}

const hasDemand = ({ parts }: Plant) => parts.some(({ demand }) => demand !== undefined);
const usesPeriod = (plant: Plant) =>
  hasDemand(plant) || plant.machines.some(({ hours }) => hours !== undefined);
const amountsOf = (plant: Plant) => (hasDemand(plant) ? 'demand is' : 'hours are');

function checkUnits(plant: Plant, other: Plant): void {
  if (usesPeriod(plant) && usesPeriod(other) && perPeriod(plant) !== perPeriod(other))
    throw new Error(
      `Its ${amountsOf(other)} ${perPeriod(other)}, and the other file’s ${hasDemand(plant) && hasDemand(other) ? 'is' : amountsOf(plant)} ${perPeriod(plant)}. Give both for one period.`,
    );
  if (plant.currency && other.currency && plant.currency !== other.currency)
    throw new Error(`Its prices are in ${other.currency}, and the other file’s in ${plant.currency}.`);
}

/** Adds the parts and machines that `plant` lacks. Where both say something, `plant` counts. */
export function appendParts(plant: Plant, other: Plant, notices: Notice[]): Plant {
  checkUnits(plant, other);
  const machines = [...plant.machines];
  const repriced: string[] = [];
  const machineOf = matches(plant.machines, other.machines).map((known, at) => {
    const theirs = other.machines[at]!;
    if (known === undefined) return machines.push(theirs) - 1;
    const own = machines[known]!;
    if (own.price !== DEFAULT_PRICE && theirs.price !== DEFAULT_PRICE && own.price !== theirs.price)
      repriced.push(own.label);
    machines[known] = { ...theirs, ...own, price: own.price === DEFAULT_PRICE ? theirs.price : own.price };
    return known;
  });
  const twins = matches(plant.parts, other.parts);
  const added = other.parts
    .filter((_, at) => twins[at] === undefined)
    .map((part) => sortNeeds(renumberMachines(part, (machine) => machineOf[machine])));
  checkCount('machines', machines.length);
  checkCount('parts', plant.parts.length + added.length);

  notices.push(doubt(`Its ${plural(added.length, 'part')} joined the plant, as the files share machines.`));
  const repeated = other.parts.filter((_, at) => twins[at] !== undefined).map(({ label }) => label);
  if (repeated.length > 0)
    notices.push(doubt(`The other file has ${named('part', repeated)} too, and its rows were kept.`));
  if (repriced.length > 0)
    notices.push(
      doubt(`The other file has another price for ${named('machine', repriced)}, which was kept.`),
    );
  return { ...other, ...plant, ...createPlant(machines, [...plant.parts, ...added]) };
}
