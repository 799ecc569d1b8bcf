import type { Block } from './block';
import { costLayout, isCheaper, type CostedLayout } from './cost';
import type { Layout, Limits, Problem } from './problem';
import { cellsBreaking, groupRulesOf, hasRules, type GroupRule } from './rules';

/** `machine` indexes the plant's machines and `cell` the layout's cells. For `fewestParts`, `most` is the least. */
export type BrokenLimit =
  | ({ readonly most: number; readonly actual: number } & (
      | { readonly kind: 'copies'; readonly machine: number }
      | { readonly kind: 'budget' | 'mostCells' }
      | { readonly kind: 'machinesPerCell' | 'partsPerCell' | 'fewestParts'; readonly cell: number }
    ))
  | (GroupRule & { readonly cell: number });

export function hasLimits(limits: Limits = {}): boolean {
  const { copies = {}, budget, machinesPerCell, partsPerCell } = limits;
  const values = [...Object.values(copies), budget, machinesPerCell, partsPerCell];
  return values.some((limit) => limit !== undefined) || hasRules(limits);
}

/** Tolerant, so that duplicates at 0.1 and 0.2 fit a budget of 0.3. */
export const isOverBudget = (spent: number, budget: number): boolean => isCheaper(budget, spent);

export function brokenLimits({ plant, limits = {} }: Problem, layout: CostedLayout): BrokenLimit[] {
  const { copies = {}, budget = Infinity, machinesPerCell = Infinity, partsPerCell = Infinity } = limits;
  const { mostCells = Infinity, fewestParts = 0 } = limits;
  const broken: BrokenLimit[] = [];
  layout.totals.forEach((actual, machine) => {
    const most = Math.max(1, copies[plant.machines[machine]!.id] ?? Infinity);
    if (actual > most) broken.push({ kind: 'copies', machine, most, actual });
  });
  if (isOverBudget(layout.duplicatePrice, budget))
    broken.push({ kind: 'budget', most: budget, actual: layout.duplicatePrice });
  layout.cells.forEach(({ machines, parts }, cell) => {
    if (machines.length > machinesPerCell)
      broken.push({ kind: 'machinesPerCell', cell, most: machinesPerCell, actual: machines.length });
    if (parts.length > partsPerCell)
      broken.push({ kind: 'partsPerCell', cell, most: partsPerCell, actual: parts.length });
    if (parts.length < fewestParts)
      broken.push({ kind: 'fewestParts', cell, most: fewestParts, actual: parts.length });
  });
  if (layout.cells.length > mostCells)
    broken.push({ kind: 'mostCells', most: mostCells, actual: layout.cells.length });
  for (const rule of groupRulesOf({ plant, limits }))
    for (const cell of cellsBreaking(rule, layout.cells)) broken.push({ ...rule, cell });
  return broken;
}

export const limitsBrokenBy = (problem: Problem, layout: Layout): BrokenLimit[] =>
  hasLimits(problem.limits) ? brokenLimits(problem, costLayout(problem, layout)) : [];

/** The limits in a block's own numbering of machines, with Infinity for none. */
export interface BlockLimits {
  readonly copies: readonly number[];
  readonly budget: number;
  readonly machinesPerCell: number;
  readonly partsPerCell: number;
  readonly mostCells: number;
}

export function packLimits({ plant, limits = {} }: Problem, block: Block): BlockLimits {
  const whole = (limit = Infinity) => Math.floor(limit);
  return {
    copies: block.machines.map((machine) => Math.max(1, whole(limits.copies?.[plant.machines[machine]!.id]))),
    budget: limits.budget ?? Infinity,
    machinesPerCell: whole(limits.machinesPerCell),
    partsPerCell: whole(limits.partsPerCell),
    mostCells: whole(limits.mostCells),
  };
}
