import fc from 'fast-check';
import { expect, test } from 'vitest';
import { arrange } from '../../../src/core/model/arrange';
import { familiesOf } from '../../../src/core/model/layout';
import { randomPlant } from '../../../src/core/model/randomPlant';
import { shopFloorFigure } from '../../../src/figures/floor/shopFloorFigure';
import { contains, overlaps } from '../../../src/figures/kit/shapes';
import { anyProblem, workedPlant } from '../../support/plants';
import { BOTTLENECK_GROUPING, NINE_PARTS, sheetFor, textsIn } from './support';

test('a layout’s floor lists each room with its duplicates and cost', () => {
  const { rows } = shopFloorFigure(NINE_PARTS).table();
  expect(rows.map(([room, , , duplicates, cost]) => [room, duplicates, cost])).toEqual([
    ['One shop', '', '176.2'],
    ['Cell 1', '', '102'],
    ['Cell 2', '6b, 2b', '17'],
    ['Cell 3', '3b, 9b', '8.7'],
    ['Cell 4', '7b, 9c', '8.1'],
  ]);
});

test('a grouping’s floor draws the parts that travel', () => {
  const figure = shopFloorFigure({ plant: workedPlant('bottleneck'), grouping: BOTTLENECK_GROUPING });
  expect(figure.table().rows.map((row) => row.at(-1))).toEqual(['', '', 'B, D to Cell 1', '']);
  expect(textsIn(sheetFor(figure))).toEqual(expect.arrayContaining(['3 cells, 2 parts travel', 'B, D']));
});

test('a huge floor takes few shapes, says what it leaves out, and keeps every cell in its table', () => {
  const plant = randomPlant({ machines: 50, parts: 3000, groups: 10, noise: 0.1, seed: 1 });
  const alone = plant.parts.map((_, part) => [part]);
  const figure = shopFloorFigure(arrange({ ...NINE_PARTS.problem, plant }, alone));
  const sheet = sheetFor(figure);
  expect(sheet.shapes.length).toBeLessThan(400);
  expect(textsIn(sheet).join()).toMatch(/3,000 cells.*the first 40 cells are drawn/);
  expect(figure.table().rows).toHaveLength(3001);
});

test('a grouping may have a room without machines and one without parts', () => {
  const plant = workedPlant('one-split');
  const grouping = [
    { machines: [0, 1, 2], parts: [] },
    { machines: [], parts: [0, 1, 2] },
  ];
  const sheet = sheetFor(shopFloorFigure({ plant, grouping }));
  expect(JSON.stringify(sheet)).not.toMatch(/NaN|null/);
  expect(textsIn(sheet)).toContain('A, B, C');
});

test('every machine stands inside its room, and every part outside all rooms', () => {
  const dealt = fc.array(fc.nat(4), { minLength: 12, maxLength: 12 });
  fc.assert(
    fc.property(
      anyProblem({ machines: 9, parts: 12 }),
      dealt,
      fc.constantFrom('slide', 'column'),
      (problem, cellOf, preset) => {
        const layout = arrange(problem, familiesOf(cellOf, [...problem.plant.parts.keys()]));
        const boxes = sheetFor(shopFloorFigure(layout), preset).shapes.filter(({ type }) => type === 'rect');
        const keyed = (pattern) => boxes.filter(({ key }) => pattern.test(key));
        const [rooms, machines, parts] = [/^(shop|room \d+)$/, /^machines /, /^parts /].map(keyed);
        const holds = (room, box) =>
          contains(room, box) && contains(room, { x: box.x + box.width, y: box.y + box.height });
        expect(rooms.slice(1).map((room) => machines.filter((box) => holds(room, box)).length)).toEqual(
          layout.cells.map((cell) => cell.machines.length),
        );
        expect(parts).toHaveLength(problem.plant.parts.length);
        const apart = [...rooms, ...parts];
        expect(apart.filter((a) => apart.some((b) => a !== b && overlaps(a, b)))).toEqual([]);
      },
    ),
    { numRuns: 60 },
  );
});
