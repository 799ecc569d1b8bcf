import { expect, test } from 'vitest';
import { arrange } from '../../../src/core/model/arrange';
import { rocLayout } from '../../../src/core/model/layout';
import { randomPlant } from '../../../src/core/model/randomPlant';
import { workedSolution } from '../../../src/features/handout/solution';
import { problemOf, workedProblem } from '../../support/plants';
import { NINE_PARTS } from './support';

const solved = (best, options = {}) =>
  workedSolution(best, { status: 'proven optimal', first: 'machines', rowAxis: 'machines', ...options });
const inBlocks = (problem) => arrange(problem, rocLayout(problem.plant));

test('the handout works from the plant to the saving', () => {
  const [plant, passes, blocks, duplicates, result] = solved(NINE_PARTS);
  expect(plant.paragraphs.join(' ')).toMatch(/As one shop .* = 176\.2/);
  expect(passes.exhibits).toHaveLength(5);
  expect(blocks.table.rows.at(-1).at(-1)).toBe('14.2 + 81 + 81 = 176.2');
  expect(duplicates.table.rows.slice(-2)).toEqual([
    ['9', 'Cell 1, Cell 3, Cell 4', '2 × 1.9 = 3.8'],
    ['Total', '6 duplicates', '9.6'],
  ]);
  expect(result.table.rows.at(-1).at(-1)).toBe('23.8 + 81 + 31 = 135.8');
  expect(result.conclusion).toContain('176.2 − 135.8 = 40.4, or 22.9%');
});

test('a pass shows its values, and a layout without duplicates has no chapter on them', () => {
  const chapters = solved(inBlocks(workedProblem('three-cells')));
  const values = chapters[1].exhibits[0].figure.table().rows.map((row) => row.at(-1));
  expect(values.slice(0, 7)).toEqual(['290', '17', '81', '136', '258', '65', '140']);
  expect(chapters.map(({ title }) => title)).not.toContain('The duplicates');
});

test('sorting columns first ends in the other order', () => {
  const { columns } = solved(NINE_PARTS, { first: 'parts' })[2].exhibits[0].figure.table();
  expect(columns.slice(1, -1).join('')).toBe('ACEIHFBGD');
});

test('a plant too large for a page keeps its arithmetic, and says that its figures are left out', () => {
  const chapters = solved(
    inBlocks(problemOf(randomPlant({ machines: 20, parts: 300, groups: 4, noise: 0, seed: 1 }))),
  );
  expect(chapters.flatMap(({ exhibits }) => exhibits)).toEqual([]);
  expect(chapters[0].paragraphs.at(-1)).toContain('left out');
  expect(chapters.at(-1).table.rows).toHaveLength(5);
});
