import fc from 'fast-check';
import { expect } from 'vitest';
import { ascending, range } from '../../src/core/arrays';
import { bestBoundaries } from '../../src/core/grouping/boundaries';
import { groupingFrom, orderOf } from '../../src/core/grouping/grouping';
import { proposeCells } from '../../src/core/grouping/proposeCells';
import { finish } from '../../src/core/methods/runToEnd';
import { labelsOf } from '../../src/core/model/plant';
import { anyPlant } from './plants';

/** "15:AH 47:BDFG", for plants whose labels are one character long. */
export const groupingFromText = (plant, text) =>
  text.split(' ').map((cell) => {
    const [machines, parts] = cell.split(':');
    const find = (items, labels) =>
      [...labels].map((label) => items.findIndex((item) => item.label === label));
    return { machines: find(plant.machines, machines), parts: find(plant.parts, parts) };
  });

export const groupingAsText = (plant, grouping) =>
  grouping
    .map((cell) =>
      ['machines', 'parts'].map((axis) => labelsOf(plant[axis], cell[axis]).sort().join('')).join(':'),
    )
    .sort()
    .join(' ');

export function expectPermutation(plant, order) {
  for (const axis of ['machines', 'parts'])
    expect(order[axis].toSorted(ascending)).toEqual(range(plant[axis].length));
}

export const expectNothingDropped = (plant, grouping) => expectPermutation(plant, orderOf(grouping));

/** Counted entry by entry, with none of the product's shortcuts. */
export function recount(plant, grouping) {
  const counts = { operations: 0, exceptional: 0, voids: 0, blockArea: 0, matrixArea: 0 };
  const bottlenecks = new Set();
  for (const machine of range(plant.machines.length))
    for (const part of range(plant.parts.length)) {
      const one = plant.parts[part].needs.includes(machine);
      const inside = grouping.some((cell) => cell.machines.includes(machine) && cell.parts.includes(part));
      counts.matrixArea++;
      if (one) counts.operations++;
      if (inside) counts.blockArea++;
      if (inside && !one) counts.voids++;
      if (one && !inside) {
        counts.exceptional++;
        bottlenecks.add(machine);
      }
    }
  const efficacy = (counts.operations - counts.exceptional) / (counts.operations + counts.voids) || 0;
  return { ...counts, efficacy, bottlenecks: [...bottlenecks] };
}

export const anyGroupedPlant = () =>
  anyPlant().chain((plant) => {
    const cells = (items) => fc.tuple(...items.map(() => fc.nat(3)));
    return fc
      .record({ machines: cells(plant.machines), parts: cells(plant.parts) })
      .map((membership) => ({ plant, grouping: groupingFrom(membership) }));
  });

export const cellsAlong = (plant, order) => finish(proposeCells(plant, order));

export const boundariesOf = (plant, order) => finish(bestBoundaries(plant, order));
