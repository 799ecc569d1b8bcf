import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createPlant, letterLabel } from '../../../src/core/model/plant';
import { DEFAULT_WEIGHTS } from '../../../src/core/model/problem';
import { ownCells, proposedCells } from '../../../src/core/practice/ownCells';
import { ownCostSteps } from '../../../src/core/practice/ownCosts';
import { reviewWorking } from '../../../src/core/practice/ownWorking';
import { anyPlant } from '../../support/plants';

const ROWS = ['01010010', '10100100', '01011010', '10000101', '00101101', '01001010'];
const SHEET = createPlant(
  ROWS.map((_, machine) => ({ label: String(machine + 1), price: 1 })),
  [...ROWS[0]].map((_, part) => ({
    label: letterLabel(part),
    needs: [...ROWS.keys()].filter((machine) => ROWS[machine][part] === '1'),
  })),
);
// A, C, F, H | E | B, D, G costs 28 + 13 + 21.
const OPTIMUM = [[0, 2, 5, 7], [4], [1, 3, 6]];

function stepsFor(plant, answers, optimum) {
  const { cells, questions } = ownCells(plant, proposedCells(plant), answers);
  const costs = ownCostSteps({ plant, weights: DEFAULT_WEIGHTS }, cells, answers, optimum);
  return [...questions.map((question) => ({ question })), ...costs];
}

function review(typed) {
  const answers = Object.fromEntries(Object.entries(typed).map(([id, texts]) => [id, [texts].flat()]));
  const { outcome, text } = reviewWorking(SHEET, 'rows', answers, stepsFor(SHEET, answers, OPTIMUM));
  return `${outcome}: ${text}`;
}

test('on any matrix, the answers that are shown are right, one after the other', () => {
  fc.assert(
    fc.property(anyPlant().filter(proposedCells), (plant) => {
      const answers = {};
      for (const step of stepsFor(plant, {}).keys()) {
        const { question } = stepsFor(plant, answers)[step];
        answers[question.id] = question.solution;
      }
      const { outcome, text } = reviewWorking(plant, 'rows', answers, stepsFor(plant, answers));
      expect(outcome, text).toBe('right');
    }),
    { seed: 4, numRuns: 100 },
  );
});

test('counts, efficacy and cost are those of the cells that the student chose', () => {
  const usual = { families: 'ACFH|BDEG', counts: ['20', '1', '5'] };
  expect(review({ ...usual, efficacy: '19/25', cost: '64' })).toMatch(/^unfinished: Right so far/);
  const other = { families: 'ACFHE|BDG', 'machine-groups': 'M2 M4 M5 | M1 M3 M6' };
  expect(review({ ...other, counts: usual.counts })).toMatch(/^wrong: Exceptional E is not 1/);
  expect(review({ ...other, counts: ['20', '2', '6'], efficacy: '0.692' })).toMatch(
    /Right so far\. Efficacy is .* Other cells reach 0\.76/,
  );
  expect(review({ 'machine-groups': '245|136', counts: usual.counts })).toMatch(/Right so far/);
  expect(review({ ...usual, 'machine-groups': '136|245' })).toMatch(/Right so far/);
  expect(review({ efficacy: '0.692' })).toMatch(/^wrong: .*If yours are others, type them in step 1/);
  expect(review({ ...usual, cost: '63' })).toMatch(/^wrong: .*did not pay for the duplicates/);
});

test('efficacy is read in the forms that sheets ask for, and no nearby number passes', () => {
  const verdict = (efficacy) => review({ families: 'ACFHE|BDG', 'machine-groups': '245|136', efficacy });
  for (const text of ['18/26', '0.692', '0.69', '0,69', '69', '69.2', '69.23%'])
    expect(verdict(text), text).toMatch(/Right so far/);
  for (const text of ['0.7', '0.68', '70', '0.695', '6.9']) expect(verdict(text), text).toMatch(/^wrong/);
});

test('a machine or part that has no work in its cell is named', () => {
  expect(review({ families: 'ACFHB|DEG' })).toMatch(/^wrong: Part B has no operation in its cell/);
  const families = 'ACFH|BDEG';
  expect(review({ families, 'machine-groups': '2451|36' })).toMatch(/^wrong: Machine 1 has no operation/);
  expect(review({ families, 'machine-groups': '24|5|136' })).toMatch(/^wrong: Give one group/);
});

test('any layout of the least cost is right, and none is asked for without a proof', () => {
  expect(review({ optimum: 'ACFH|BDEG' })).toMatch(/^wrong: 64 is not the least: moving part E/);
  expect(review({ optimum: 'FCH|A|E|BGD', 'least-cost': '62' })).toMatch(/^right: .*proven optimal/);
  expect(review({ 'least-cost': '64' })).toMatch(/^wrong/);
  expect(stepsFor(SHEET, {}).at(-1).question.id).toBe('cost');
});
