import fc from 'fast-check';
import { familiesOf } from '../../../src/core/model/layout';
import { anyAmount, anyProblem, sometimes } from '../../support/plants';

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

export const anyLayoutOf = ({ plant }) =>
  fc
    .array(fc.nat(3), { minLength: plant.parts.length, maxLength: plant.parts.length })
    .map((assignment) => familiesOf(assignment, [...plant.parts.keys()]));

/** By how much each limit is exceeded. Written apart from the product's own check. */
function excesses({ plant, limits = {} }, { cells, duplicatePrice }) {
  const over = (actual, most = Infinity) => Math.max(0, actual - most);
  return [
    ...plant.machines.map(({ id }, machine) =>
      over(cells.filter((cell) => cell.machines.includes(machine)).length, limits.copies?.[id]),
    ),
    over(duplicatePrice - 1e-7, limits.budget),
    ...cells.map((cell) => over(cell.parts.length, limits.partsPerCell)),
    ...cells.map((cell) => over(cell.machines.length, limits.machinesPerCell)),
  ];
}

export const keepsLimits = (problem) => (costed) => excesses(problem, costed).every((excess) => excess === 0);

/** Without the first test, every number would be close to Infinity. */
export const isClose = (a, b) =>
  Number.isFinite(a - b) && Math.abs(a - b) <= 1e-9 * Math.max(Math.abs(a), Math.abs(b));
