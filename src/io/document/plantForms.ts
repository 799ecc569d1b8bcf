import * as z from 'zod/mini';
import { ascending } from '../../core/arrays';
import { NOUN } from '../../core/model/edit';
import { idsOf, MAX_MACHINES, MAX_PARTS, type Plant } from '../../core/model/plant';
import { damaged, validate, type Source } from './faults';
import { amount, id, ids, listUpTo } from './fields';

/** Files list a plant in full, for people and scripts. Links and storage pack it. */
export type PlantForm = 'listed' | 'packed';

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

export const writePlant = ({ machines, parts }: Plant, form: PlantForm) =>
  form === 'listed'
    ? {
        machines: machines.map(({ id, label, price }) => ({ id, label, price })),
        parts: parts.map(({ id, label, needs }) => ({ id, label, needs: idsOf(machines, needs) })),
      }
    : {
        machines: machines.map(({ label }) => label),
        prices: machines.map(({ price }) => price),
        parts: parts.map(({ label }) => label),
        needs: parts.map(({ needs }) => packNeeds(needs)),
        machineIds: idsUnlessPlain(machines),
        partIds: idsUnlessPlain(parts),
      };

const label = z.string().check(z.minLength(1, 'cannot be empty'));

const listedPlant = z.object({
  machines: listUpTo(z.object({ id, label, price: z._default(amount, 1) }), MAX_MACHINES),
  parts: listUpTo(z.object({ id, label, needs: ids }), MAX_PARTS),
});

const packedPlant = z
  .object({
    machines: listUpTo(label, MAX_MACHINES),
    prices: listUpTo(amount, MAX_MACHINES),
    parts: listUpTo(label, MAX_PARTS),
    needs: listUpTo(z.string().check(z.regex(/^[\w-]{0,84}$/)), MAX_PARTS),
    machineIds: z.optional(ids),
    partIds: z.optional(ids),
  })
  .check(
    z.refine(
      ({ machines, prices, parts, needs, machineIds = machines, partIds = parts }) =>
        [prices, machineIds].every(({ length }) => length === machines.length) &&
        [needs, partIds].every(({ length }) => length === parts.length),
      'has lists of unequal length',
    ),
  );

function fromListed({ machines, parts }: z.output<typeof listedPlant>): Plant {
  const indexOf = new Map(machines.map(({ id }, index) => [id, index]));
  const indices = (needs: readonly number[]) =>
    [...new Set(needs)].map((id) => indexOf.get(id) ?? Infinity).sort(ascending);
  return { machines, parts: parts.map((part) => ({ ...part, needs: indices(part.needs) })) };
}

const fromPacked = (packed: z.output<typeof packedPlant>): Plant => ({
  machines: packed.machines.map((label, index) => ({
    id: packed.machineIds?.[index] ?? index,
    label,
    price: packed.prices[index]!,
  })),
  parts: packed.parts.map((label, index) => ({
    id: packed.partIds?.[index] ?? index,
    label,
    needs: unpackNeeds(packed.needs[index]!),
  })),
});

function plantFault(plant: Plant): string | undefined {
  for (const axis of ['machines', 'parts'] as const) {
    if (plant[axis].length === 0) return `a plant needs at least one ${NOUN[axis]}`;
    for (const field of ['id', 'label'] as const) {
      const seen = new Set();
      const twin = plant[axis].find((item) => seen.size === seen.add(item[field]).size);
      if (twin) return `two ${axis} have the ${field} ${twin[field]}`;
    }
  }
  const astray = plant.parts.find(({ needs }) => (needs.at(-1) ?? 0) >= plant.machines.length);
  return astray && `part ${astray.label} needs a machine that is not in the plant`;
}

export function readPlant(value: unknown, form: PlantForm, source: Source, path: readonly PropertyKey[]) {
  const plant =
    form === 'listed'
      ? fromListed(validate(listedPlant, value, source, path))
      : fromPacked(validate(packedPlant, value, source, path));
  const fault = plantFault(plant);
  if (fault) throw damaged(source, fault);
  return plant;
}
