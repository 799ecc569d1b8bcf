import type { Cell } from './cost';
import type { Limits, Problem } from './problem';

/** The rules that name a group of parts or machines. */
export const GROUP_RULES = { together: 'parts', apart: 'parts', machinesApart: 'machines' } as const;

export type GroupRuleKind = keyof typeof GROUP_RULES;

export interface GroupRule {
  readonly kind: GroupRuleKind;
  /** Its place in the limits' list of that kind. */
  readonly index: number;
  /** Indices of parts, or of machines. */
  readonly members: readonly number[];
}

const KINDS = Object.keys(GROUP_RULES) as GroupRuleKind[];

/** Whether any limit is set beyond those on copies, money and the largest cell. */
export const hasRules = (limits: Limits = {}): boolean =>
  limits.mostCells !== undefined ||
  limits.fewestParts !== undefined ||
  KINDS.some((kind) => limits[kind]?.length);

/** Without the members that are gone, and without the rules that this leaves with fewer than two. */
export function groupRulesOf({ plant, limits = {} }: Pick<Problem, 'plant' | 'limits'>): GroupRule[] {
  return KINDS.flatMap((kind) => {
    if (!limits[kind]) return [];
    const indexOf = new Map(plant[GROUP_RULES[kind]].map(({ id }, index) => [id, index]));
    return limits[kind]
      .map((ids, index) => ({
        kind,
        index,
        members: [...new Set(ids)].flatMap((id) => indexOf.get(id) ?? []),
      }))
      .filter(({ members }) => members.length > 1);
  });
}

/** The cells in which a layout breaks the rule. */
export function cellsBreaking({ kind, members }: GroupRule, cells: readonly Cell[]): number[] {
  const isMember = new Set(members);
  return cells.flatMap((cell, index) => {
    const count = cell[GROUP_RULES[kind]].filter((item) => isMember.has(item)).length;
    return (kind === 'together' ? count > 0 && count < members.length : count > 1) ? [index] : [];
  });
}
