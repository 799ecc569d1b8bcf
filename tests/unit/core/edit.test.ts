import fc from 'fast-check';
import { expect, test } from 'vitest';
import { arrange } from '../../../src/core/model/arrange';
import {
  append,
  blankPlant,
  labelFault,
  move,
  remove,
  rename,
  transpose,
} from '../../../src/core/model/edit';
import { EXAMPLES } from '../../../src/core/model/examples';
import { randomPlant } from '../../../src/core/model/randomPlant';
import { rocLayout } from '../../../src/core/model/layout';
import { readTypedNumber } from '../../../src/core/typedNumber';
import { anyPlant, layoutFromText, workedPlant, workedProblem } from '../../support/plants';

const operationsOf = ({ machines, parts }) =>
  parts.flatMap(({ label, needs }) => needs.map((machine) => `${machines[machine].label}-${label}`)).sort();
const anyAxis = fc.constantFrom('machines', 'parts');

test('moving or adding a line keeps every operation', () => {
  fc.assert(
    fc.property(anyPlant(), anyAxis, fc.nat(), fc.nat(), (plant, axis, from, to) => {
      const count = plant[axis].length;
      const moved = move(plant, axis, from % count, to % count);
      expect(moved[axis][to % count].id).toBe(plant[axis][from % count].id);
      expect(operationsOf(append(moved, axis))).toEqual(operationsOf(plant));
    }),
  );
});

test('removing a line takes only its own operations, and a new line gets a free name and id', () => {
  fc.assert(
    fc.property(anyPlant(), anyAxis, fc.nat(), (plant, axis, index) => {
      const { label } = plant[axis][index % plant[axis].length];
      const changed = append(remove(plant, axis, index % plant[axis].length), axis);
      const others = operationsOf(plant).filter((pair) => !pair.split('-').includes(label));
      expect(operationsOf(changed)).toEqual(others);
      for (const key of ['id', 'label'])
        expect(new Set(changed[axis].map((item) => item[key])).size).toBe(plant[axis].length);
    }),
  );
});

test('swapping machines and parts twice restores the matrix', () => {
  fc.assert(
    fc.property(anyPlant(), (plant) => {
      expect(operationsOf(transpose(transpose(plant)))).toEqual(operationsOf(plant));
    }),
  );
});

test('a new line continues the naming, and a name cannot be taken twice', () => {
  const plant = rename(blankPlant(2, 3), 'machines', 1, 'M9');
  expect(append(plant, 'machines').machines[2].label).toBe('M10');
  expect(append(plant, 'parts').parts[3].label).toBe('D');
  expect(labelFault(plant, 'parts', 0, 'B')).toBe('Another part is already called B.');
  expect(labelFault(plant, 'parts', 1, 'B')).toBeUndefined();
});

test.each([
  ['1.4', { value: 1.4 }],
  [' 1,4 ', { value: 1.4 }],
  ['0,125', { value: 0.125 }],
  ['1 000 000', { value: 1e6 }],
  ['1,250,000.5', { value: 1_250_000.5 }],
  ['1,400', { fault: '1,400 could mean 1400 or 1.4. Type the one you mean.' }],
  ['-1', { fault: 'Price cannot be negative.' }],
  ['0x10', { fault: 'Price must be a number.' }],
  ['', { fault: 'Price must be a number.' }],
])('typing "%s" gives %j', (typed, result) => {
  expect(readTypedNumber(typed, 'Price', { min: 0, max: 1e9 })).toEqual(result);
});

test.each(EXAMPLES.filter(({ id }) => id !== 'gear-shop'))(
  'the example $id is the worked plant of that name',
  ({ id, plant }) => {
    expect(plant).toEqual(workedPlant(id));
  },
);

test('a random plant without noise has its hidden groups as blocks, and follows its seed', () => {
  const recipe = { machines: 12, parts: 40, groups: 3, noise: 0, seed: 4 };
  expect(rocLayout(randomPlant(recipe))).toHaveLength(3);
  expect(rocLayout(randomPlant({ ...recipe, noise: 0.3 }))).toHaveLength(1);
  expect(randomPlant(recipe)).toEqual(randomPlant(recipe));
  expect(randomPlant({ ...recipe, seed: 5 })).not.toEqual(randomPlant(recipe));
});

test('a cell keeps its colour when the layout changes around it', () => {
  const problem = workedProblem('nine-parts');
  const colourOf = ({ cells }, part) => cells.find(({ parts }) => parts.includes(part)).colour;
  const before = arrange(problem, layoutFromText(problem.plant, 'ACE|HI|BF|G|D'));
  const after = arrange(problem, layoutFromText(problem.plant, 'ACEHI|BF|G|D'), before);
  for (const part of [0, 1, 3, 6]) expect(colourOf(after, part)).toBe(colourOf(before, part));
});
