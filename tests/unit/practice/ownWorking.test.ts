import fc from 'fast-check';
import { expect, test } from 'vitest';
import { range } from '../../../src/core/arrays';
import { createPlant, withRowAxis } from '../../../src/core/model/plant';
import {
  OWN_METHODS,
  ownStepsOf,
  reviewWorking,
  typedOrderBefore,
} from '../../../src/core/practice/ownWorking';
import { writeGroups } from '../../../src/core/practice/quiz/typedNames';
import { anyPlant, workedPlant } from '../../support/plants';

const keyOf = (steps) => Object.fromEntries(steps.map(({ question }) => [question.id, question.solution]));

function spoilt({ form, solution }) {
  if (form.type === 'numbers') return solution.with(0, String(form.entries[0].key + 1));
  const groups =
    form.type === 'order' ? [form.key.toSpliced(0, 2, form.key[1], form.key[0])] : [form.key.flat()];
  return [writeGroups(groups, form.items)];
}

test('on any matrix, in either orientation, the key is right and the first spoilt step is found', () => {
  const plants = anyPlant({ leastMachines: 2 }).filter(({ parts }) => parts.length > 1);
  const [axes, methods] = [fc.constantFrom('machines', 'parts'), fc.constantFrom(...OWN_METHODS)];
  fc.assert(
    fc.property(plants, axes, methods, fc.nat(), (given, rowAxis, method, choice) => {
      const plant = withRowAxis(given, rowAxis);
      const steps = ownStepsOf(plant, method);
      expect(reviewWorking(plant, method, keyOf(steps)).outcome).toBe('right');
      const step = choice % steps.length;
      const later = steps.slice(step).map(({ question }) => [question.id, spoilt(question)]);
      const review = reviewWorking(plant, method, { ...keyOf(steps), ...Object.fromEntries(later) });
      expect(review).toMatchObject({ outcome: 'wrong', step, rightSteps: range(step) });
      expect(review.text).not.toMatch(/undefined|NaN/);
    }),
    { seed: 4, numRuns: 200 },
  );
});

test('values are read with either first weight, and rows are called rows in either orientation', () => {
  const plant = workedPlant('three-cells');
  const values = [290, 17, 81, 136, 258, 65, 140];
  const review = (factor) =>
    reviewWorking(plant, 'rows', { 'machines-values-1': values.map((value) => String(value * factor)) });
  for (const factor of [1, 2])
    expect(review(factor)).toMatchObject({ outcome: 'unfinished', step: 1, rightSteps: [0] });
  expect(review(3)).toMatchObject({ outcome: 'wrong', step: 0 });
  const [{ question }] = ownStepsOf(withRowAxis(plant, 'parts'), 'rows');
  expect([question.name, question.form.entries[0].label]).toEqual(['Row values', 'Part A']);
});

test('a final order alone is checked, and one that columns first would give is recognised', () => {
  const plant = workedPlant('nine-parts');
  const last = (method) =>
    ownStepsOf(plant, method).findLast(({ pass }) => pass?.axis === 'machines').question.id;
  const order = ['8 1 2 6 5 4 9 3 7'];
  expect(reviewWorking(plant, 'columns', { [last('columns')]: order }).rightSteps).toHaveLength(1);
  const review = reviewWorking(plant, 'rows', { [last('rows')]: order });
  expect(review).toMatchObject({ outcome: 'wrong', fits: 'columns' });
  expect(review.text).toContain('The slip may be earlier');
});

test('later values are asked for in the order that the student typed, never in the right one', () => {
  const steps = ownStepsOf(workedPlant('three-cells'), 'rows');
  expect(typedOrderBefore(steps, 4, {})).toBeUndefined();
  expect(typedOrderBefore(steps, 4, { 'machines-order-1': ['7654321'] })).toEqual([6, 5, 4, 3, 2, 1, 0]);
});

test('rows too long for a number are compared digit by digit', () => {
  const plant = createPlant(
    ['Saw', 'Drill press'].map((label) => ({ label, price: 1 })),
    range(70).map((part) => ({ label: `P${part}`, needs: part < 69 ? [0, 1] : [1] })),
  );
  expect(reviewWorking(plant, 'rows', { 'machines-order-1': ['saw, drill press'] }).text).toContain(
    'machine Drill press belongs above machine Saw, since it has the 1 where they first differ, at part P69',
  );
});
