import { ascending, positionsIn, range } from '../arrays';
import type { Axis } from '../roc/rankOrder';
import {
  createPlant,
  letterLabel,
  MAX_MACHINES,
  MAX_PARTS,
  renumberMachines,
  sortNeeds,
  withSteps,
  type Machine,
  type Plant,
} from './plant';

export const NOUN = { machines: 'machine', parts: 'part' } as const;
export const MAX_COUNT = { machines: MAX_MACHINES, parts: MAX_PARTS } as const;

export const blankPlant = (machines: number, parts: number): Plant =>
  createPlant(
    range(machines).map((index) => ({ label: String(index + 1), price: 1 })),
    range(parts).map((index) => ({ label: letterLabel(index), needs: [] })),
  );

/** A new operation is a route's last step. The same plant comes back when nothing changes, to spend no undo step. */
export function setOperation(plant: Plant, machine: number, part: number, isNeeded: boolean): Plant {
  const before = plant.parts[part]!;
  if (before.needs.includes(machine) === isNeeded) return plant;
  if (before.steps) {
    const steps = isNeeded
      ? [...before.steps, { machine }]
      : before.steps.filter((step) => step.machine !== machine);
    return { ...plant, parts: plant.parts.with(part, withSteps(before, steps)) };
  }
  const needs = isNeeded
    ? [...before.needs, machine].sort(ascending)
    : before.needs.filter((m) => m !== machine);
  return { ...plant, parts: plant.parts.with(part, { ...before, needs }) };
}

export const editMachine = (plant: Plant, machine: number, change: Partial<Machine>): Plant => ({
  ...plant,
  machines: plant.machines.with(machine, { ...plant.machines[machine]!, ...change }),
});

export const setPrice = (plant: Plant, machine: number, price: number): Plant =>
  editMachine(plant, machine, { price });

export const rename = (plant: Plant, axis: Axis, index: number, label: string): Plant => ({
  ...plant,
  [axis]: plant[axis].map((item, at) => (at === index ? { ...item, label } : item)),
});

/** Why `label` cannot name this machine or part; undefined when it can. */
export function labelFault(plant: Plant, axis: Axis, index: number, label: string): string | undefined {
  if (label === '') return `A ${NOUN[axis]} needs a name.`;
  const isTaken = plant[axis].some((item, at) => at !== index && item.label === label);
  return isTaken ? `Another ${NOUN[axis]} is already called ${label}.` : undefined;
}

/** Keeps the listed machines or parts, in the listed order. */
export function select(plant: Plant, axis: Axis, kept: readonly number[]): Plant {
  if (axis === 'parts') return { ...plant, parts: kept.map((part) => plant.parts[part]!) };
  const place = positionsIn(kept);
  return {
    ...plant,
    machines: kept.map((machine) => plant.machines[machine]!),
    parts: plant.parts.map((part) => sortNeeds(renumberMachines(part, (machine) => place[machine]))),
  };
}

export const remove = (plant: Plant, axis: Axis, index: number): Plant =>
  select(plant, axis, range(plant[axis].length).toSpliced(index, 1));

export const move = (plant: Plant, axis: Axis, from: number, to: number): Plant =>
  select(plant, axis, range(plant[axis].length).toSpliced(from, 1).toSpliced(to, 0, from));

/** Continues the plant's own naming: M7 is followed by M8, and C by D. */
function nextLabel(labels: readonly string[], axis: Axis): string {
  const taken = new Set(labels);
  const [, stem, number] = /^(\D*)(\d{1,9})$/.exec(labels.at(-1) ?? '') ?? [];
  for (let step = 0; ; step++) {
    const place = labels.length + step;
    const plain = axis === 'parts' ? letterLabel(place) : String(place + 1);
    const label = number === undefined ? plain : `${stem}${Number(number) + 1 + step}`;
    if (!taken.has(label)) return label;
  }
}

export const nextId = (items: readonly { id: number }[]): number =>
  Math.max(-1, ...items.map(({ id }) => id)) + 1;

export function append(plant: Plant, axis: Axis): Plant {
  const items = plant[axis];
  const id = nextId(items);
  const label = nextLabel(
    items.map((item) => item.label),
    axis,
  );
  return {
    ...plant,
    [axis]: [...items, axis === 'parts' ? { id, label, needs: [] } : { id, label, price: 1 }],
  };
}

/** For a matrix that was typed with parts as rows. Prices return to 1, and routes and capacity go: they belong to no row afterwards. */
export const transpose = ({ machines, parts, ...attributes }: Plant): Plant =>
  createPlant(
    parts.map(({ label }) => ({ label, price: 1 })),
    machines.map(({ label }, machine) => ({
      label,
      needs: range(parts.length).filter((part) => parts[part]!.needs.includes(machine)),
    })),
    attributes,
  );
