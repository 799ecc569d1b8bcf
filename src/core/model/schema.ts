// The one description of a problem. Its types, validation and stored forms all follow from it, so a new field is
// added here alone. Make it optional: stored plants do not have it.
import * as z from 'zod/mini';
import { amount, byId, count, id, ids, label, listUpTo, numberIn } from './fields';
import { MAX_MACHINES, MAX_PARTS } from './ranges';

export const machineSchema = z.object({
  /** Survives renaming and reordering. Machines and parts are numbered apart. */
  id,
  label,
  price: z._default(amount, 1),
});

/** A field that refers to machines also belongs in `renumberMachines`. */
export const partSchema = z.object({
  id,
  label,
  /** Indices into the plant's machines, ascending. */
  needs: ids,
});

export const plantSchema = z.object({
  machines: listUpTo(machineSchema, MAX_MACHINES),
  parts: listUpTo(partSchema, MAX_PARTS),
});

export const weightsSchema = z.object({
  alpha: z._default(amount, 1),
  beta: z._default(amount, 1),
  growth: z._default(z.enum(['quadratic', 'linear']), 'quadratic'),
});

/** An absent field sets no limit. */
export const limitsSchema = z.object({
  /** Most copies by machine id; 1 means that it cannot be duplicated. */
  copies: z.optional(byId(count)),
  /** Most money spent on duplicates. */
  budget: z.optional(numberIn({ min: 0, max: Number.MAX_VALUE })),
  machinesPerCell: z.optional(count),
  partsPerCell: z.optional(count),
});

type Immutable<Value> = Value extends object
  ? { readonly [Key in keyof Value]: Immutable<Value[Key]> }
  : Value;
type Described<Schema extends z.ZodMiniType> = Immutable<z.output<Schema>>;

export type Machine = Described<typeof machineSchema>;
export type Part = Described<typeof partSchema>;
export type Plant = Described<typeof plantSchema>;
export type Weights = Described<typeof weightsSchema>;
export type Limits = Described<typeof limitsSchema>;
