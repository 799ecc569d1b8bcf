import { range } from '../arrays';
import { keptInOrder } from '../format';
import { copiesIn, type Cell, type CostedLayout } from './cost';
import { letterLabel, type Plant } from './plant';

const followedBy = (label: string, mark: string): string => `${keptInOrder(label)} ${mark}`;

/** A label such as 6 or M6, which only counts the machines. A letter after any other would look like another model. */
function isOrdinal({ machines }: Plant, label: string): boolean {
  const digits = /^[Mm]?(\d+)$/.exec(label)?.[1];
  return digits !== undefined && Number(digits) <= Math.max(99, machines.length);
}

const copyLetter = (copy: number): string => letterLabel(copy).toLowerCase();

/**
 * Names each machine's copies 6, 6b, 6c, or "Lathe (b)", given how many there are of each.
 * Primes are added until a name is one that no other machine or copy has.
 */
export function copyLabels(plant: Plant, copies: readonly number[]): string[][] {
  const taken = new Set(plant.machines.map(({ label }) => label));
  return plant.machines.map(({ label }, machine) =>
    range(Math.max(1, copies[machine] ?? 1)).map((copy) => {
      if (copy === 0) return label;
      const letter = copyLetter(copy);
      let name = isOrdinal(plant, label) ? label + letter : followedBy(label, `(${letter})`);
      while (taken.has(name)) name += '′';
      taken.add(name);
      return name;
    }),
  );
}

/** What one cell has of one machine type. */
export interface CellCopies {
  /** Tells apart the cells that hold this type, from 0. Those with a duplicate come last. */
  readonly copy: number;
  /** "Lathe ×2" for copies that one shop has too, "Lathe (b)" for a duplicate, and "Lathe ×2 + b" for both. */
  readonly label: string;
  readonly count: number;
  /** The place of its last copy among all those of the type, from 0. */
  readonly lastCopy: number;
  /** One of them is a duplicate. Rounding up never adds more than one to a cell. */
  readonly hasDuplicate: boolean;
}

export const countedLabel = (label: string, count: number): string =>
  count > 1 ? followedBy(label, `×${count}`) : label;

/**
 * Gives each cell the `copies` of its `machines`. A type's duplicates are taken to stand where it is least busy, and
 * otherwise in the cells that `rankOf` puts last.
 */
export function withCopies<Shown extends Cell>(
  plant: Plant,
  cells: readonly Shown[],
  duplicates: CostedLayout['duplicates'],
  rankOf: (cell: Shown, machine: number) => number = () => 0,
): (Shown & { copies: CellCopies[] })[] {
  const extras = plant.machines.map(() => 0);
  for (const { machine, extra } of duplicates) extras[machine] = extra;
  const names = copyLabels(
    plant,
    extras.map((extra) => extra + 1),
  );
  const holders = plant.machines.map((): Shown[] => []);
  for (const cell of cells) for (const machine of cell.machines) holders[machine]!.push(cell);
  const copiesByCell = holders.map((held, machine) => {
    const loadOfCopy = (cell: Shown) => (cell.stations?.get(machine)?.load ?? 0) / copiesIn(cell, machine);
    held.sort((a, b) => loadOfCopy(b) - loadOfCopy(a) || rankOf(a, machine) - rankOf(b, machine));
    const original = names[machine]![0]!;
    let lastCopy = -1;
    return new Map(
      held.map((cell, copy): [Shown, CellCopies] => {
        const count = copiesIn(cell, machine);
        lastCopy += count;
        const duplicate = Math.max(0, copy - (held.length - extras[machine]!) + 1);
        const hasDuplicate = duplicate > 0;
        const label =
          hasDuplicate && count > 1
            ? followedBy(countedLabel(original, count - 1), `+ ${copyLetter(duplicate)}`)
            : countedLabel(names[machine]![duplicate]!, count);
        return [cell, { copy, label, count, lastCopy, hasDuplicate }];
      }),
    );
  });
  return cells.map((cell) => ({
    ...cell,
    copies: cell.machines.map((machine) => copiesByCell[machine]!.get(cell)!),
  }));
}
