import fc from 'fast-check';
import { familiesOf } from '../../../src/core/model/layout';
import { anyAmount, anyProblem, sometimes } from '../../support/plants';
import { anyProductionProblem } from '../../support/production';

export const anyLimitedProblem = (size) =>
  anyProblem(size).chain((problem) =>
    fc
      .record({
        copies: fc.dictionary(
          fc.nat(problem.plant.machines.length - 1).map(String),
          fc.integer({ min: 1, max: 2 }),
          { maxKeys: 3 },
        ),
        budget: sometimes(anyAmount),
        machinesPerCell: sometimes(fc.integer({ min: 2, max: 5 })),
        partsPerCell: sometimes(fc.integer({ min: 1, max: 4 })),
      })
      .map((limits) => ({ ...problem, limits })),
  );

const anyGroups = (count) =>
  fc.array(fc.uniqueArray(fc.nat(count), { minLength: 2, maxLength: 3 }), { minLength: 1, maxLength: 2 });

/** A plant with loads, spare and shared machines, under up to three limits or rules of any kind. */
export function anyRuledProblem(size) {
  const upTo = (max) => fc.integer({ min: 1, max });
  const kinds = {
    copies: fc.record({ 0: upTo(4) }),
    budget: anyAmount,
    machinesPerCell: upTo(4),
    partsPerCell: upTo(4),
    mostCells: upTo(3),
    fewestParts: upTo(3),
    together: anyGroups(size.parts - 1),
    apart: anyGroups(size.parts - 1),
    machinesApart: anyGroups(size.machines - 1),
  };
  const limits = fc
    .subarray(Object.entries(kinds), { maxLength: 3 })
    .chain((chosen) => fc.record(Object.fromEntries(chosen)));
  return fc.tuple(anyProductionProblem(size), limits).map(([problem, limits]) => ({ ...problem, limits }));
}

export const anyLayoutOf = ({ plant }) =>
  fc
    .array(fc.nat(3), { minLength: plant.parts.length, maxLength: plant.parts.length })
    .map((assignment) => familiesOf(assignment, [...plant.parts.keys()]));

/** By how much each limit is exceeded. Written apart from the product's own check. */
function excesses({ plant, limits = {} }, { cells, totals, duplicatePrice }) {
  const over = (actual, most = Infinity) => Math.max(0, actual - most);
  const membersIn = (cell, axis, ids) =>
    cell[axis].filter((item) => ids.includes(plant[axis][item].id)).length;
  const crowding = (axis, groups = []) =>
    groups.flatMap((ids) => cells.map((cell) => over(membersIn(cell, axis, ids), 1)));
  return [
    ...plant.machines.map(({ id }, machine) => over(totals[machine], limits.copies?.[id])),
    over(cells.length, limits.mostCells),
    ...cells.map((cell) => over(limits.fewestParts ?? 0, cell.parts.length)),
    ...(limits.together ?? []).map((ids) =>
      over(cells.filter((cell) => membersIn(cell, 'parts', ids)).length, 1),
    ),
    ...crowding('parts', limits.apart),
    ...crowding('machines', limits.machinesApart),
    over(duplicatePrice - 1e-7, limits.budget),
    ...cells.map((cell) => over(cell.parts.length, limits.partsPerCell)),
    ...cells.map((cell) => over(cell.machines.length, limits.machinesPerCell)),
  ];
}

export const keepsLimits = (problem) => (costed) => excesses(problem, costed).every((excess) => excess === 0);

/** Without the first test, every number would be close to Infinity. */
export const isClose = (a, b) =>
  Number.isFinite(a - b) && Math.abs(a - b) <= 1e-9 * Math.max(Math.abs(a), Math.abs(b));
