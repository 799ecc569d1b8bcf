import { expect, test } from 'vitest';
import { arrange } from '../../../src/core/model/arrange';
import { createPlant, labelsOf } from '../../../src/core/model/plant';
import { storySteps } from '../../../src/figures/matrix/storySteps';
import { frameOf } from '../../support/frames';
import { layoutFromText, problemOf, workedProblem } from '../../support/plants';

const problem = workedProblem('nine-parts');
const arranged = (text, ...earlier) => arrange(problem, layoutFromText(problem.plant, text), ...earlier);
const namesOf = ({ cells }) =>
  Object.fromEntries(
    cells.map(({ parts, name }) => [labelsOf(problem.plant.parts, parts).sort().join(''), name]),
  );

test('a cell keeps its name and colour when the cells before it merge', () => {
  const before = arranged('ACE|HI|BF|G|D');
  const after = arranged('ACEHI|BF|G|D', before);
  const { ACE, BF, G, D } = namesOf(before);
  expect(namesOf(after)).toEqual({ ACEHI: ACE, BF, G, D });
  for (const { name, colour } of after.cells) expect(name).toBe(`Cell ${colour + 1}`);
});

test('a cell that did not change keeps its name, and one of the answer has the answer’s', () => {
  const answer = arranged('ACEHI|BF|GD');
  const first = arranged('ACE|HI|BF|GD', answer);
  const second = arranged('A|C|E|HI|BF|GD', answer, first);
  expect(namesOf(second).HI).toBe(namesOf(first).HI);
  expect(namesOf(arranged('ACEHI|BF|GD', answer, second))).toEqual(namesOf(answer));
});

test('in the story, a block that is not divided has its last name from the start', () => {
  const plant = createPlant(
    ['1', '2', '3', '4'].map((label) => ({ label, price: 1 })),
    [[0, 1], [0, 2], [3]].map((needs, part) => ({ label: 'ABC'[part], needs })),
  );
  const best = arrange(problemOf(plant), [[0], [1], [2]]);
  const { figure } = storySteps(best, true)
    .map((step) => step())
    .find(({ sentence }) => sentence.startsWith('Reordering finds'));
  const texts = figure.draw(frameOf(800, 600, 14)).shapes.map(({ text }) => text);
  expect(texts.filter((text) => /^Cell \d/.test(text))).toEqual(['Cell 1', 'Cell 3']);
});
