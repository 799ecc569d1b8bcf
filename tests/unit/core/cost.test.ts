import fc from 'fast-check';
import { expect, test } from 'vitest';
import { range } from '../../../src/core/arrays';
import { formatNumber } from '../../../src/core/format';
import { packBlock } from '../../../src/core/model/block';
import { copyLabels } from '../../../src/core/model/copyLabels';
import { costLayout, oneShopCost, sameCost } from '../../../src/core/model/cost';
import { familiesOf, layoutFromIds, rocLayout, separateLayout } from '../../../src/core/model/layout';
import { createPartitionCoster } from '../../../src/core/model/partitionCoster';
import { createPlant } from '../../../src/core/model/plant';
import { anyProblem, layoutFromText, problemOf, REFERENCE, workedProblem } from '../../support/plants';

test.each(Object.entries(REFERENCE))('%s has its reference costs', (file, reference) => {
  const problem = workedProblem(file);
  const optimal = layoutFromText(problem.plant, reference.anOptimalLayout);
  expect(oneShopCost(problem)).toBeCloseTo(reference.oneShopCost, 9);
  expect(costLayout(problem, rocLayout(problem.plant)).cost).toBeCloseTo(reference.rocCost, 9);
  expect(costLayout(problem, optimal).cost).toBeCloseTo(reference.optimum, 9);
});

test.each([
  ['nine-parts', 'ACE|HI|BF|G|D', '140.4'],
  ['nine-parts', 'BD|ACEHI|F|G', '142.3'],
  ['fourteen-parts', 'AE|G|BLN|CH|F|O|IM|D|P', '325.4'],
  ['fourteen-parts', 'G|P|B|CN|I|M|F|O|DL|H|A|E', '318.4'],
  ['fourteen-parts', 'B|P|F|O|G|AEH|IM|CDLN', '300.5'],
])('%s laid out as %s costs %s', (name, layout, cost) => {
  const problem = workedProblem(name);
  expect(formatNumber(costLayout(problem, layoutFromText(problem.plant, layout)).cost)).toBe(cost);
});

test('under linear growth, even free duplicates do not pay', () => {
  const machines = range(4).map((index) => ({ label: `M${index}`, price: 0 }));
  const parts = ['A', 'B', 'C'].map((label) => ({ label, needs: range(4) }));
  const problem = problemOf(createPlant(machines, parts), { growth: 'linear' });
  expect(oneShopCost(problem)).toBe(7);
  expect(costLayout(problem, [[0, 1], [2]]).cost).toBe(11);
});

test('an idle machine costs nothing, and a part with no operation costs β in a cell of its own', () => {
  const plant = createPlant(
    [{ label: '1', price: 50 }],
    [
      { label: 'A', needs: [] },
      { label: 'B', needs: [] },
    ],
  );
  expect(costLayout(problemOf(plant, { beta: 3 }), rocLayout(plant)).cells.map(({ cost }) => cost)).toEqual([
    3, 3,
  ]);
});

test('the fast coster equals the recount, separated or not', () => {
  const families = fc.array(fc.nat(3), { minLength: 8, maxLength: 8 });
  fc.assert(
    fc.property(
      anyProblem({ machines: 40, parts: 8 }),
      families,
      fc.boolean(),
      (problem, picks, separate) => {
        const parts = range(problem.plant.parts.length);
        const assignment = Int32Array.from(parts, (part) => picks[part] % parts.length);
        const drawn = familiesOf(assignment, parts);
        const recount = costLayout(problem, separate ? separateLayout(problem.plant, drawn) : drawn).cost;
        expect(
          sameCost(createPartitionCoster(packBlock(problem, parts), separate)(assignment), recount),
        ).toBe(true);
      },
    ),
  );
});

test("a copy's label never collides with a machine's", () => {
  const plant = createPlant(
    ['6', '6b', 'Lathe'].map((label) => ({ label, price: 1 })),
    [],
  );
  expect(copyLabels(plant, [3, 1, 2])).toEqual([['6', '6b′', '6c'], ['6b'], ['Lathe', 'Lathe (b)']]);
});

test('a copy’s mark cannot be taken for a part of the name', () => {
  const copyOf = (label) => copyLabels({ machines: [{ label }] }, [2])[0][1];
  expect(['12', 'M6', '3030', 'Trumpf 3030', 'G2', 'Carlton 3A'].map(copyOf)).toEqual([
    '12b',
    'M6b',
    '3030 (b)',
    'Trumpf 3030 (b)',
    'G2 (b)',
    'Carlton 3A (b)',
  ]);
  expect(copyOf('מחרטה 2')).toBe('מחרטה 2\u200e (b)');
});

test('a layout kept by ids drops removed parts and gives new ones a cell each', () => {
  expect(layoutFromIds(workedProblem('three-parts').plant, [[2, 9, 0], [7]])).toEqual([[2, 0], [1]]);
});

test('a cost that is missing, not a number or infinite is never the same as a real one', () => {
  for (const odd of [undefined, NaN, Infinity])
    expect([sameCost(odd, 5), sameCost(5, odd)]).toEqual([false, false]);
  expect([sameCost(0.1 + 0.2, 0.3), sameCost(Infinity, Infinity)]).toEqual([true, true]);
});
