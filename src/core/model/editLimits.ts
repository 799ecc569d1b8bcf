import type { Axis, Plant } from './plant';
import type { Limits } from './problem';
import { GROUP_RULES, type GroupRuleKind } from './rules';

/** Forgets the machines and parts that the plant no longer has: a later one may get the same id, and must not inherit a limit. */
export function limitsAfterRemoval(limits: Limits, plant: Pick<Plant, Axis>): Limits {
  const idsOn = (axis: Axis) => new Set(plant[axis].map(({ id }) => id));
  const ids = { machines: idsOn('machines'), parts: idsOn('parts') };
  let result = limits;
  const copies = Object.entries(limits.copies ?? {});
  const kept = copies.filter(([id]) => ids.machines.has(Number(id)));
  if (kept.length < copies.length)
    result = { ...result, copies: kept.length > 0 ? Object.fromEntries(kept) : undefined };
  for (const kind of Object.keys(GROUP_RULES) as GroupRuleKind[]) {
    const exists = (id: number) => ids[GROUP_RULES[kind]].has(id);
    if (!limits[kind]?.some((group) => !group.every(exists))) continue;
    const groups = limits[kind].map((group) => group.filter(exists)).filter((group) => group.length > 1);
    result = { ...result, [kind]: groups.length > 0 ? groups : undefined };
  }
  return result;
}
