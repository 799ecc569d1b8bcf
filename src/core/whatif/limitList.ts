import { listOf, plural } from '../format';
import { labelsOf, type Plant } from '../model/plant';
import type { Limits, Problem } from '../model/problem';
import { GROUP_RULES, groupRulesOf, type GroupRule, type GroupRuleKind } from '../model/rules';
import { formatMoney } from '../model/units';

const NUMBER_KINDS = ['budget', 'machinesPerCell', 'partsPerCell', 'mostCells', 'fewestParts'] as const;

/** Which of the limits that are a number is meant. `machine` indexes the plant's machines. */
export type LimitName =
  | { readonly kind: 'copies'; readonly machine: number }
  | { readonly kind: (typeof NUMBER_KINDS)[number] };

export type Limit = (LimitName & { readonly most: number }) | GroupRule;

/** The limits one by one, without those on machines and parts that are gone. */
export function listLimits(problem: Problem): Limit[] {
  const { plant, limits = {} } = problem;
  const numbers = [
    ...plant.machines.map(({ id }, machine) => ({
      kind: 'copies' as const,
      machine,
      most: limits.copies?.[id],
    })),
    ...NUMBER_KINDS.map((kind) => ({ kind, most: limits[kind] })),
  ];
  return [
    ...numbers.flatMap(({ most, ...name }) => (most === undefined ? [] : [{ ...name, most }])),
    ...groupRulesOf(problem),
  ];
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

export function withoutLimit(problem: Problem, limit: Limit): Limits {
  if (!('members' in limit)) return withLimit(problem, limit, undefined);
  const { limits = {} } = problem;
  const others = limits[limit.kind]!.toSpliced(limit.index, 1);
  return withEntry(limits, limit.kind, others.length > 0 ? others : undefined);
}

/** Adds a rule on these ids, unless one of its kind already covers them. It replaces those that it covers. */
export function withRule(limits: Limits, kind: GroupRuleKind, ids: readonly number[]): Limits {
  const covers = (group: readonly number[], other: readonly number[]) =>
    other.every((id) => group.includes(id));
  const groups = limits[kind] ?? [];
  if (groups.some((group) => covers(group, ids))) return limits;
  return { ...limits, [kind]: [...groups.filter((group) => !covers(ids, group)), ids] };
}

/** Tells a limit from the others of its problem. */
export const limitKey = (limit: Limit): string =>
  'members' in limit
    ? `${limit.kind} ${limit.index}`
    : limit.kind + (limit.kind === 'copies' ? ` ${limit.machine}` : '');

export const quoteLimit = (plant: Plant, limit: Limit): string => `“${describeLimit(plant, limit)}”`;

/** "no second machine H", "at most 4 parts in a cell" */
export function describeLimit(plant: Plant, limit: Limit): string {
  if ('members' in limit) {
    const names = listOf(labelsOf(plant[GROUP_RULES[limit.kind]], limit.members));
    return `${GROUP_RULES[limit.kind]} ${names} ${limit.kind === 'together' ? 'together' : 'apart'}`;
  }
  if (limit.kind === 'mostCells') return `at most ${plural(limit.most, 'cell')}`;
  if (limit.kind === 'fewestParts') return `at least ${plural(limit.most, 'part')} in a cell`;
  if (limit.kind === 'copies') {
    const machine = `machine ${plant.machines[limit.machine]!.label}`;
    return limit.most === 1 ? `no second ${machine}` : `at most ${limit.most} copies of ${machine}`;
  }
  if (limit.kind === 'budget') return `at most ${formatMoney(plant, limit.most)} for duplicates`;
  return `at most ${plural(limit.most, limit.kind === 'partsPerCell' ? 'part' : 'machine')} in a cell`;
}
