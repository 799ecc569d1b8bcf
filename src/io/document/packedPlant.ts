import * as z from 'zod/mini';
import { ids, listUpTo } from '../../core/model/fields';
import { MAX_MACHINES, MAX_PARTS, type Plant } from '../../core/model/plant';
import { machineSchema, partSchema } from '../../core/model/schema';

const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_';
const BITS = 6;

/** Six machines a character, the first in the lowest bit. */
function packNeeds(needs: readonly number[]): string {
  const codes = new Array<number>(Math.ceil(((needs.at(-1) ?? -1) + 1) / BITS)).fill(0);
  for (const machine of needs) codes[Math.floor(machine / BITS)]! |= 1 << (machine % BITS);
  return String.fromCharCode(...codes.map((bits) => DIGITS.charCodeAt(bits)));
}

function unpackNeeds(text: string): number[] {
  const needs = [];
  for (let place = 0; place < text.length; place++) {
    const bits = DIGITS.indexOf(text[place]!);
    for (let bit = 0; bits >> bit > 0; bit++) if (bits & (1 << bit)) needs.push(place * BITS + bit);
  }
  return needs;
}

const idsUnlessPlain = (items: readonly { id: number }[]) =>
  items.every((item, index) => item.id === index) ? undefined : items.map((item) => item.id);

/** The fields that the first version gave no column of their own. */
const otherFields = ({ shape }: { shape: object }, ...own: string[]) =>
  Object.keys(shape).filter((field) => !['id', 'label', ...own].includes(field));

const MACHINE_FIELDS = otherFields(machineSchema, 'price');
const PART_FIELDS = otherFields(partSchema, 'needs');

type Columns = Readonly<Record<string, readonly unknown[]>>;

/** A list for each field that any item has, with null where one lacks it. */
function toColumns(items: readonly Readonly<Record<string, unknown>>[], fields: readonly string[]) {
  // Asking thousands of items for a field that none has is slow, so their own keys come first.
  const keys = new Set<string>();
  for (const item of items) for (const key in item) keys.add(key);
  const columns = fields
    .filter((field) => keys.has(field) && items.some((item) => item[field] !== undefined))
    .map((field) => [field, items.map((item) => item[field] ?? null)] as const);
  return columns.length > 0 ? Object.fromEntries(columns) : undefined;
}

/** Gives the items the fields that `toColumns` took from them. */
function withColumns(items: Record<string, unknown>[], fields: readonly string[], columns: Columns = {}) {
  for (const field of fields)
    columns[field]?.forEach((value, index) => {
      if (value !== null) items[index]![field] = value;
    });
  return items;
}

/** Column by column, which compresses well. */
export const packPlant = ({ machines, parts, ...attributes }: Plant) => ({
  ...attributes,
  machines: machines.map(({ label }) => label),
  prices: machines.map(({ price }) => price),
  parts: parts.map(({ label }) => label),
  needs: parts.map(({ needs }) => packNeeds(needs)),
  machineIds: idsUnlessPlain(machines),
  partIds: idsUnlessPlain(parts),
  machineFields: toColumns(machines, MACHINE_FIELDS),
  partFields: toColumns(parts, PART_FIELDS),
});

const machineColumn = listUpTo(z.unknown(), MAX_MACHINES);
const partColumn = listUpTo(z.unknown(), MAX_PARTS);

/** Checks the shape alone. The values are checked once they are unpacked. */
export const packedPlantSchema = z
  .looseObject({
    machines: machineColumn,
    prices: machineColumn,
    parts: partColumn,
    needs: listUpTo(z.string().check(z.regex(/^[\w-]{0,84}$/)), MAX_PARTS),
    machineIds: z.optional(ids),
    partIds: z.optional(ids),
    machineFields: z.optional(z.record(z.string(), machineColumn)),
    partFields: z.optional(z.record(z.string(), partColumn)),
  })
  .check(
    z.refine(
      ({
        machines,
        prices,
        parts,
        needs,
        machineIds = machines,
        partIds = parts,
        machineFields,
        partFields,
      }) =>
        [prices, machineIds, ...Object.values(machineFields ?? {})].every(
          ({ length }) => length === machines.length,
        ) &&
        [needs, partIds, ...Object.values(partFields ?? {})].every(({ length }) => length === parts.length),
      'has lists of unequal length',
    ),
  );

export function unpackPlant(packed: z.output<typeof packedPlantSchema>): unknown {
  const machines = packed.machines.map((label, index) => ({
    id: packed.machineIds?.[index] ?? index,
    label,
    price: packed.prices[index],
  }));
  const parts = packed.parts.map((label, index) => ({
    id: packed.partIds?.[index] ?? index,
    label,
    needs: unpackNeeds(packed.needs[index]!),
  }));
  return {
    ...packed,
    machines: withColumns(machines, MACHINE_FIELDS, packed.machineFields),
    parts: withColumns(parts, PART_FIELDS, packed.partFields),
  };
}
