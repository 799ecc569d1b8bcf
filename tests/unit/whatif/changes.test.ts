import fc from 'fast-check';
import { expect, test } from 'vitest';
import { arrange } from '../../../src/core/model/arrange';
import { append, move, remove, setOperation, setPrice } from '../../../src/core/model/edit';
import { layoutKey } from '../../../src/core/model/layout';
import { compareLayouts, describeChanges } from '../../../src/core/whatif/changes';
import { scalePrices } from '../../../src/core/whatif/dial';
import { describeAssumptions } from '../../../src/core/whatif/differences';
import { anyProblem, layoutFromText, problemOf, workedProblem } from '../../support/plants';
import { anyLayoutOf } from './support';

const problem = workedProblem('one-split');
const shown = (text, of = problem) => arrange(of, layoutFromText(of.plant, text));

test.each([
  ['ABC', 'AB|C', 'Machine 1 is now duplicated; part C forms cell 2.'],
  ['AB|C', 'ABC', 'Machine 1 is no longer duplicated; part C joins cell 1.'],
  ['AB|C', 'A|B|C', 'Machine 2 is now duplicated; machine 1 gains a copy; part B forms cell 2.'],
])('from %s to %s is said in a line', (before, after, sentence) => {
  expect(describeChanges(shown(before), shown(after))).toBe(sentence);
});

test('something is said exactly when two layouts differ, and the parts not said to move stay together', () =>
  fc.assert(
    fc.property(
      anyProblem().chain((p) => fc.tuple(fc.constant(p), anyLayoutOf(p), anyLayoutOf(p))),
      ([p, first, second]) => {
        const [before, after] = [arrange(p, first), arrange(p, second)];
        expect(describeChanges(before, after) === undefined).toBe(layoutKey(first) === layoutKey(second));
        const moved = compareLayouts(before, after).arrivals.flatMap(({ parts }) => parts);
        const stayed = (layout) =>
          layoutKey(layout.map((family) => family.filter((part) => !moved.includes(part))));
        expect(stayed(first)).toBe(stayed(second));
      },
    ),
  ));

test('reordering a plant changes nothing', () => {
  const reordered = problemOf(move(move(problem.plant, 'parts', 0, 2), 'machines', 2, 0));
  expect(describeChanges(shown('AB|C'), shown('AB|C', reordered))).toBeUndefined();
  expect(describeAssumptions(problem, reordered)).toEqual([]);
});

test('a machine that leaves with its only part is said to', () => {
  const smaller = problemOf(remove(problem.plant, 'parts', 2));
  expect(describeChanges(shown('ABC'), shown('AB', smaller))).toBe('Machine 3 is no longer needed.');
});

test('every different assumption is listed', () => {
  const plant = append(setOperation(setPrice(problem.plant, 1, 2.5), 2, 0, true), 'parts');
  const after = { ...problemOf(plant, { beta: 2, growth: 'linear' }), limits: { copies: { 0: 1 } } };
  expect(describeAssumptions({ ...problem, limits: { budget: 3 } }, after)).toEqual([
    'β: 1 → 2',
    'Growth: quadratic → linear',
    'Price of machine 2: 1 → 2.5',
    'Part D added',
    'Part A rerouted',
    'Lifted: at most 3 for duplicates',
    'Limited: no second machine 1',
  ]);
  const nine = workedProblem('nine-parts');
  expect(describeAssumptions(nine, problemOf(scalePrices(nine.plant, 1.1)))).toEqual(['All prices ×1.1']);
});
