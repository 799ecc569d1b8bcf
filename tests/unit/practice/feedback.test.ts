import { describe, expect, test } from 'vitest';
import { arrange } from '../../../src/core/model/arrange';
import { rocLayout } from '../../../src/core/model/layout';
import { createPlant } from '../../../src/core/model/plant';
import { cellsTask, toggleCorner } from '../../../src/core/practice/cellsTask';
import { costsTask } from '../../../src/core/practice/costsTask';
import { layoutTask } from '../../../src/core/practice/layoutTask';
import { sortTask } from '../../../src/core/practice/sortTask';
import { valuesTask } from '../../../src/core/practice/valuesTask';
import { rocTrace } from '../../../src/core/roc/rankOrder';
import { layoutFromText, problemOf, workedProblem } from '../../support/plants';

//    A B C D E   price
// 1  . 1 . 1 .   2
// 2  1 . 1 . 1   3
// 3  . 1 . 1 .   5
// 4  1 . . . .   8
const plant = createPlant(
  [2, 3, 5, 8].map((price, machine) => ({ label: String(machine + 1), price })),
  Object.entries({ A: [1, 3], B: [0, 2], C: [1], D: [0, 2], E: [1] }).map(([label, needs]) => ({
    label,
    needs,
  })),
);
const { passes, order } = rocTrace(plant);
const typed = (text) => text.split(' ').map((entry) => (entry === '_' ? '' : entry));

function expectVerdict(verdict, outcome, words) {
  expect(verdict.text).toContain(words);
  expect(verdict.outcome).toBe(outcome);
}

describe('values', () => {
  const rows = valuesTask(plant, passes[0]);
  test.each([
    ['10 21 10 16', 'right', 'machine 2: 16 + 4 + 1 = 21'],
    ['2 3 2 1', 'wrong', 'added up the 1s'],
    ['2 _ _ _', 'wrong', 'Machine 1 is not worth 2. Check your weights'],
    ['2 3 _ _', 'wrong', 'You added up the 1s'],
    ['2 21 10 16', 'wrong', 'Machine 1 is short by 8'],
    ['2 3 3 1', 'wrong', 'Machines 1, 2 and 4: you added up the 1s'],
    ['2 3 3 1', 'wrong', 'Check machine 3 too'],
    ['10 21 10 1', 'wrong', 'weights are reversed'],
    ['20 42 20 32', 'wrong', 'start at 2'],
    ['1010 10101 01010 10000', 'wrong', 'binary digits'],
    ['6 9 6 5', 'wrong', 'must double'],
    ['21 10 21 15', 'wrong', 'empty squares'],
    ['10 17 10 16', 'wrong', 'Machine 2 is short by 4, the weight of its operation with part C'],
    ['11 21 10 16', 'wrong', 'Machine 1 is over by 1, the weight of part E, where its square is empty'],
    [
      '10 24 13 16',
      'wrong',
      'Machine 2 is not worth 24. Add the weights of its 3 operations again. Check machine 3 too',
    ],
    ['10 21 _ _', 'unfinished', 'Right so far. Fill in machines 3 and 4'],
    ['10 x _ _', 'unfinished', 'Value of machine 2 must be'],
  ])('%s is %s: %s', (answer, outcome, words) => expectVerdict(rows.check(typed(answer)), outcome, words));

  test('only the wrong entries are marked', () =>
    expect(rows.check(typed('10 24 _ 15')).faulty).toEqual([1, 3]));

  test('columns are weighted in the new order of the rows', () => {
    const columns = valuesTask(plant, passes[1]);
    expect(columns.solution).toEqual(typed('12 3 8 3 8'));
    expectVerdict(columns.check(typed('5 10 4 10 4')), 'wrong', 'before they were sorted');
  });
});

describe('sorting', () => {
  test.each([
    ['2413', 'right', '21, 16, 10, 10'],
    ['1342', 'wrong', 'ascending order'],
    ['2431', 'wrong', 'tie at 10. Ties keep the order that they had, so machine 1 stays above machine 3'],
    ['2134', 'wrong', 'number of operations'],
    ['4213', 'wrong', 'Machine 2 belongs above machine 4, since 21 > 16'],
    ['1234', 'wrong', 'Nothing has moved yet'],
  ])('%s is %s: %s', (labels, outcome, words) =>
    expectVerdict(
      sortTask(plant, passes[0], false).check([...labels].map((label) => label - 1)),
      outcome,
      words,
    ),
  );

  test('stopping is right only once nothing moves', () => {
    expectVerdict(sortTask(plant, passes[0], true).check([0, 1, 2, 3]), 'wrong', 'too soon to stop');
    expectVerdict(sortTask(plant, passes[2], true).check([0, 1, 2, 3]), 'right', 'the sorting is over');
  });
});

describe('cells', () => {
  const corners = (text) => text.split(' ').map(([row, column]) => ({ row: +row, column: +column }));
  test.each([
    ['12 34', 'right', '2 cells share no machine'],
    ['12', 'unfinished', 'in no cell yet'],
    ['34', 'wrong', 'more than one cell: parts A, C and E share no machine'],
    ['11 34', 'wrong', 'part E needs machine 2, but the cell holds machine 2 without part E'],
    ['02 34', 'wrong', 'the cell holds part A without machine 4'],
  ])('%s is %s: %s', (answer, outcome, words) =>
    expectVerdict(cellsTask(plant, order).check(corners(answer)), outcome, words),
  );

  test('a corner toggles, and replaces those that it crosses', () => {
    expect(toggleCorner(corners('12 34'), { row: 1, column: 2 })).toEqual(corners('34'));
    expect(toggleCorner(corners('00 12 34'), { row: 2, column: 1 })).toEqual(corners('00 21 34'));
  });
});

describe('costs', () => {
  // Cell 1 has 2 machines at 11, 3 parts and 4 operations: 11 + 3·2² + 5·3² = 68.
  const task = costsTask(arrange(problemOf(plant, { alpha: 3, beta: 5 }), rocLayout(plant)));
  test.each([
    [57, 'forgot the prices'],
    [11, 'only the prices'],
    [56, 'forgot the term α'],
    [23, 'forgot the term β'],
    [32, 'forgot to square'],
    [24, 'left out the weights'],
    [58, 'swapped the weights'],
    [272, 'squared α and β too'],
    [53, 'doubled the counts'],
    [452, 'squared the sum'],
    [59, 'counted the machines'],
    [74, 'at each operation'],
    [103, 'operations instead of its parts'],
    [75, 'in other cells'],
    [69, 'again for its 2 machines and 3 parts'],
  ])('%i for the first cell: %s', (cost, words) =>
    expectVerdict(task.check([String(cost), '', '']), 'wrong', words),
  );

  test.each([
    ['68,0 39 107', 'right', '68 + 39 = 107'],
    ['57 32 _', 'wrong', 'does not cost 57: you forgot the prices'],
    ['68 32 _', 'wrong', 'Cell 2 is short by 7, as much as the prices of its machines'],
    ['59 39 _', 'wrong', 'does not cost 59: work it out again'],
    ['_ _ 108', 'wrong', 'Fill in the cost of each cell, then add'],
    ['68 39 191', 'wrong', 'one shop'],
    ['68 39 108', 'wrong', 'add them again'],
    ['68 39 _', 'unfinished', 'total'],
  ])('%s is %s: %s', (answer, outcome, words) => expectVerdict(task.check(typed(answer)), outcome, words));
});

describe('the optimum', () => {
  function check(name, best, text) {
    const problem = workedProblem(name);
    const [blocks, optimum] = [rocLayout(problem.plant), layoutFromText(problem.plant, best)].map((layout) =>
      arrange(problem, layout),
    );
    return layoutTask({ level: 3, problem, blocks, optimum }).check(layoutFromText(problem.plant, text));
  }
  test.each([
    ['ACEHI|BF|G|D', 'right', '135.8 is proven optimal: buying 6 duplicates for 9.6'],
    ['ACEHI|BFG|D', 'wrong', 'divides for free'],
    ['ABCDEFGHI', 'wrong', '176.2 is not the least: moving part'],
    ['A|B|C|D|E|F|G|H|I', 'wrong', 'moving part I to the cell of part H would save 10.3'],
  ])('%s is %s: %s', (text, outcome, words) =>
    expectVerdict(check('nine-parts', 'ACEHI|BF|G|D', text), outcome, words),
  );

  test('a local optimum is named as one, and a dearer layout as dearer', () => {
    expectVerdict(check('double-split', 'AB|CD', 'ABCD'), 'wrong', 'local optimum');
    expectVerdict(check('double-split', 'AB|CD', 'A|B|C|D'), 'wrong', 'more than the 36');
  });
});
