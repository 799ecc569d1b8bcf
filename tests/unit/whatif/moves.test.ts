import fc from 'fast-check';
import { expect, test } from 'vitest';
import { costLayout } from '../../../src/core/model/cost';
import { randomPlant } from '../../../src/core/model/randomPlant';
import { applyMove, bestMove, priceMoves } from '../../../src/core/whatif/moves';
import { cheapestSplit } from '../../../src/core/whatif/splitCell';
import { bruteForceOptimum } from '../../support/bruteForce';
import { anyProblem, layoutFromText, problemOf, workedProblem } from '../../support/plants';
import { anyProductionProblem } from '../../support/production';
import { anyLayoutOf, anyLimitedProblem, anyRuledProblem, keepsLimits } from './support';

const SMALL = { machines: 4, parts: 5 };
const withLayout = (problems) =>
  problems.chain((problem) => fc.tuple(fc.constant(problem), anyLayoutOf(problem)));
const costOf = (problem, layout) => costLayout(problem, layout).cost;

test('the change shown for each target is the change that the move makes', () =>
  fc.assert(
    fc.property(
      withLayout(fc.oneof(anyProblem(), anyProductionProblem())),
      fc.nat(),
      ([problem, layout], count) => {
        const parts = layout[0].slice(count % layout[0].length);
        const moves = priceMoves(problem, layout, parts);
        expect(moves).toHaveLength(layout.length + 1);
        for (const move of moves) {
          const after = applyMove(layout, move);
          expect(after.flat().sort()).toEqual(layout.flat().sort());
          expect(move.change).toBeCloseTo(costOf(problem, after) - costOf(problem, layout), 4);
        }
      },
    ),
  ));

test('a move out of a layout within the limits is marked exactly when it breaks one', () =>
  fc.assert(
    fc.property(
      withLayout(fc.oneof(anyLimitedProblem(SMALL), anyRuledProblem(SMALL))),
      ([problem, layout]) => {
        const fits = (other) => keepsLimits(problem)(costLayout(problem, other));
        fc.pre(fits(layout));
        for (const parts of [...layout, ...layout.flat().map((part) => [part])])
          for (const move of priceMoves(problem, layout, parts))
            expect(move.breaksLimit).toBe(!fits(applyMove(layout, move)));
        const hint = bestMove(problem, layout);
        if (hint) expect(fits(applyMove(layout, hint))).toBe(true);
        const allowed = layout
          .flat()
          .flatMap((part) => [...layout, []].map((_, to) => applyMove(layout, { parts: [part], to })))
          .filter(fits);
        const least = Math.min(...allowed.map((other) => costOf(problem, other)));
        expect(hint?.change ?? 0).toBeCloseTo(least - costOf(problem, layout), 4);
      },
    ),
    { numRuns: 400 },
  ));

test('the hint is the best of all single moves', () =>
  fc.assert(
    fc.property(withLayout(fc.oneof(anyProblem(), anyProductionProblem())), ([problem, layout]) => {
      const costs = layout
        .flat()
        .flatMap((part) =>
          [...layout, []].map((_, to) => costOf(problem, applyMove(layout, { parts: [part], to }))),
        );
      expect(bestMove(problem, layout)?.change ?? 0).toBeCloseTo(
        Math.min(...costs) - costOf(problem, layout),
        4,
      );
    }),
  ));

test('there is no hint where no single move saves anything', () => {
  const problem = workedProblem('one-split');
  expect(bestMove(problem, layoutFromText(problem.plant, 'AB|C'))).toBeUndefined();
});

test('a small cell is split in the cheapest way', () =>
  fc.assert(
    fc.property(fc.oneof(anyProblem(), anyProductionProblem()), (problem) => {
      const family = [...problem.plant.parts.keys()];
      fc.pre(family.length > 1);
      const halves = applyMove([family], { parts: cheapestSplit(problem, family), to: 1 });
      expect(halves).toHaveLength(2);
      expect(costOf(problem, halves)).toBeCloseTo(
        bruteForceOptimum(problem, ({ cells }) => cells.length === 2),
        4,
      );
    }),
  ));

test('a cell is split within the rules wherever that can be done', () =>
  fc.assert(
    fc.property(
      anyRuledProblem(SMALL),
      ({ limits: { together, apart, machinesApart, fewestParts }, ...rest }) => {
        const problem = { ...rest, limits: { together, apart, machinesApart, fewestParts } };
        const fits = keepsLimits(problem);
        const best = bruteForceOptimum(problem, (costed) => costed.cells.length === 2 && fits(costed));
        fc.pre(best < Infinity);
        const family = [...problem.plant.parts.keys()];
        const halves = costLayout(
          problem,
          applyMove([family], { parts: cheapestSplit(problem, family), to: 1 }),
        );
        expect(fits(halves)).toBe(true);
        expect(halves.cost).toBeCloseTo(best, 4);
      },
    ),
    { numRuns: 300 },
  ));

test('a large cell of two natural groups is split between them', () => {
  const problem = problemOf(randomPlant({ machines: 20, parts: 40, groups: 2, noise: 0, seed: 1 }));
  const lead = (part) =>
    problem.plant.parts[part].needs.some((m) => problem.plant.parts[0].needs.includes(m));
  const family = [...problem.plant.parts.keys()].sort((a, b) => lead(a) - lead(b));
  const halves = applyMove([family], { parts: cheapestSplit(problem, family), to: 1 });
  expect(halves).toHaveLength(2);
  expect(costLayout(problem, halves).duplicateCount).toBe(0);
});
