// The one description of a problem. Its types, validation and stored forms all follow from it, so a new field is
// added here alone. Make it optional: stored plants do not have it.
import * as z from 'zod/mini';
import { amount, byId, count, id, ids, label, listUpTo, numberIn } from './fields';
import {
  BATCH_RULE,
  HOURS_RULE,
  MAX_MACHINES,
  MAX_PARTS,
  MAX_STEPS,
  OWNED_RULE,
  UTILISATION_RULE,
} from './ranges';

export const machineSchema = z.object({
  /** Survives renaming and reordering. Machines and parts are numbered apart. */
  id,
  label,
  price: z._default(amount, 1),
  /** Hours a period, for one machine. Without them a machine takes any load. */
  hours: z.optional(numberIn(HOURS_RULE)),
  /** 1 unless given. */
  owned: z.optional(numberIn(OWNED_RULE)),
  /** It serves all cells from a department of its own. */
  shared: z.optional(z.boolean()),
});

const stepSchema = z.object({
  /** An index into the plant's machines. */
  machine: id,
  /** Minutes a unit. */
  time: z.optional(amount),
  /** Minutes a batch. */
  setup: z.optional(amount),
});

/** A field that refers to machines also belongs in `renumberMachines`. */
export const partSchema = z.object({
  id,
  label,
  /** Indices into the plant's machines, ascending. */
  needs: ids,
  /** The route, revisits included. It visits just the machines in `needs`: set both with `withSteps`. */
  steps: z.optional(listUpTo(stepSchema, MAX_STEPS)),
  /** The steps give times, but their order is not known. */
  unordered: z.optional(z.boolean()),
  /** Units a period; 1 unless given. */
  demand: z.optional(amount),
  /** Units; 1 unless given. */
  batch: z.optional(numberIn(BATCH_RULE)),
});

export const plantSchema = z.object({
  machines: listUpTo(machineSchema, MAX_MACHINES),
  parts: listUpTo(partSchema, MAX_PARTS),
  /** What the rows of the user's matrix are. Absent means machines. */
  rowAxis: z.optional(z.enum(['machines', 'parts'])),
  /** The highest planned utilisation, in percent. */
  utilisation: z.optional(numberIn(UTILISATION_RULE)),
  /** The names that stand beside numbers, such as "month" and "€". */
  period: z.optional(label),
  currency: z.optional(label),
});

export const weightsSchema = z.object({
  alpha: z._default(amount, 1),
  beta: z._default(amount, 1),
  growth: z._default(z.enum(['quadratic', 'linear']), 'quadratic'),
});

const groups = listUpTo(ids, MAX_PARTS);

/** An absent field sets no limit. */
export const limitsSchema = z.object({
  /** Most copies by machine id; 1 means that it cannot be duplicated. */
  copies: z.optional(byId(count)),
  /** Most money spent on duplicates. */
  budget: z.optional(numberIn({ min: 0, max: Number.MAX_VALUE })),
  machinesPerCell: z.optional(count),
  partsPerCell: z.optional(count),
  mostCells: z.optional(count),
  /** In any cell. */
  fewestParts: z.optional(count),
  /** Groups of part ids. Each group shares a cell. */
  together: z.optional(groups),
  /** Groups of part ids. No two of a group share a cell. */
  apart: z.optional(groups),
  /** Groups of machine ids. No two of a group stand in one cell. */
  machinesApart: z.optional(groups),
});

type Immutable<Value> = Value extends object
  ? { readonly [Key in keyof Value]: Immutable<Value[Key]> }
  : Value;
type Described<Schema extends z.ZodMiniType> = Immutable<z.output<Schema>>;

export type Machine = Described<typeof machineSchema>;
export type Step = Described<typeof stepSchema>;
export type Part = Described<typeof partSchema>;
export type Plant = Described<typeof plantSchema>;
export type Weights = Described<typeof weightsSchema>;
export type Limits = Described<typeof limitsSchema>;
