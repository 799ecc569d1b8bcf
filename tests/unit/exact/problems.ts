import fc from 'fast-check';
import { anyProblem } from '../../support/plants';

const sometimes = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });

const anyLimits = fc.record({
  copies: sometimes(fc.dictionary(fc.nat(6).map(String), fc.integer({ min: 1, max: 3 }), { maxKeys: 4 })),
  budget: sometimes(fc.constantFrom(0, 0.3, 1, 2.4, 3.75, 8, 1_000_001)),
  machinesPerCell: sometimes(fc.integer({ min: 2, max: 6 })),
  partsPerCell: sometimes(fc.integer({ min: 1, max: 4 })),
});

export const anyLimitedProblem = (problems = anyProblem()) =>
  fc.tuple(problems, anyLimits).map(([problem, limits]) => ({ ...problem, limits }));
