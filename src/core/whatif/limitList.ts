import { formatNumber, plural } from '../format';
import type { Plant } from '../model/plant';
import type { Limits, Problem } from '../model/problem';

/** Which limit is meant. `machine` indexes the plant's machines. */
export type LimitName =
  | { readonly kind: 'copies'; readonly machine: number }
  | { readonly kind: 'budget' | 'machinesPerCell' | 'partsPerCell' };

export type Limit = LimitName & { readonly most: number };

/** The limits one by one, without those on machines that are gone. */
export function listLimits({ plant, limits = {} }: Problem): Limit[] {
  const all = [
    ...plant.machines.map(({ id }, machine) => ({
      kind: 'copies' as const,
      machine,
      most: limits.copies?.[id],
    })),
    ...(['budget', 'machinesPerCell', 'partsPerCell'] as const).map((kind) => ({ kind, most: limits[kind] })),
  ];
  return all.filter((limit): limit is Limit => limit.most !== undefined);
}

function withEntry<Entries extends object>(entries: Entries, key: keyof Entries, value: unknown): Entries {
  const others = Object.entries(entries).filter(([other]) => other !== String(key));
  return Object.fromEntries(value === undefined ? others : [...others, [key, value]]) as Entries;
}

/** Sets one limit, or lifts it when `most` is undefined. */
export function withLimit(
  { plant, limits = {} }: Problem,
  name: LimitName,
  most: number | undefined,
): Limits {
  if (name.kind !== 'copies') return withEntry(limits, name.kind, most);
  const copies = withEntry(limits.copies ?? {}, plant.machines[name.machine]!.id, most);
  return withEntry(limits, 'copies', Object.keys(copies).length > 0 ? copies : undefined);
}

/** "no second machine H", "at most 4 parts in a cell" */
export function describeLimit(plant: Plant, limit: Limit): string {
  if (limit.kind === 'copies') {
    const machine = `machine ${plant.machines[limit.machine]!.label}`;
    return limit.most === 1 ? `no second ${machine}` : `at most ${limit.most} copies of ${machine}`;
  }
  if (limit.kind === 'budget') return `at most ${formatNumber(limit.most)} for duplicates`;
  return `at most ${plural(limit.most, limit.kind === 'partsPerCell' ? 'part' : 'machine')} in a cell`;
}
