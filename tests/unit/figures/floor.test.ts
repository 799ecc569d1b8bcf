import fc from 'fast-check';
import { expect, test } from 'vitest';
import { arrange, layoutOf } from '../../../src/core/model/arrange';
import { familiesOf } from '../../../src/core/model/layout';
import { randomPlant } from '../../../src/core/model/randomPlant';
import { shopFloorFigure } from '../../../src/figures/floor/shopFloorFigure';
import { contains, overlaps } from '../../../src/figures/kit/shapes';
import { referenceCells } from '../../support/flow';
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
  expect(textsIn(sheet).join()).toMatch(/3,000 cells/);
  expect(sheet.flaws.leftOut).toContain('the machines’ labels');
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

test('without routes there is no figure for travel, and with them a line for each part on both floors', () => {
  expect(textsIn(sheetFor(shopFloorFigure(NINE_PARTS))).join()).not.toMatch(/\sm\b/);
  const figure = shopFloorFigure(referenceCells('gear-shop', ['Furnace', 'Paint']));
  const sheet = sheetFor(figure);
  expect(sheet.shapes.filter(({ key }) => key.startsWith('route '))).toHaveLength(2 * 16);
  expect(textsIn(sheet).filter((text) => text.endsWith('m a year'))).toHaveLength(2);
  expect(textsIn(sheet)).toContain('4 cells, 3 duplicates, 2 shared');
  expect(figure.table().rows.at(-1).slice(0, 2)).toEqual(['Shared', 'Furnace, Paint']);
});

test('names that do not fit their machines become keys, and are listed whole', () => {
  const { problem } = NINE_PARTS;
  const machines = problem.plant.machines.map((machine) => ({
    ...machine,
    label: `Fünfachsiges Bearbeitungszentrum with pallet changer, bay ${machine.label}`,
  }));
  const layout = arrange({ ...problem, plant: { ...problem.plant, machines } }, layoutOf(NINE_PARTS));
  const texts = textsIn(sheetFor(shopFloorFigure(layout)));
  expect(texts).toEqual(expect.arrayContaining(machines.map(({ label }) => label)));
  expect(texts.join()).not.toContain('…');
});

test('every machine stands inside its room, and no rooms overlap', () => {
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
        const [cells, departments, machines] = [/^room \d+$/, /^department /, /^machine /].map(keyed);
        const holds = (room, box) =>
          contains(room, box) && contains(room, { x: box.x + box.width, y: box.y + box.height });
        expect(cells.map((room) => machines.filter((box) => holds(room, box)).length)).toEqual(
          layout.cells.map((cell) => cell.machines.length),
        );
        const rooms = [...cells, ...departments];
        expect(rooms.filter((a) => rooms.some((b) => a !== b && overlaps(a, b)))).toEqual([]);
      },
    ),
    { numRuns: 60 },
  );
});
