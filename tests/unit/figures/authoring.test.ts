import { expect, test } from 'vitest';
import { range } from '../../../src/core/arrays';
import { createPlant, givenOrder } from '../../../src/core/model/plant';
import {
  asPanels,
  editablePartsOf,
  entriesOf,
  showsEntries,
  withAxisNames,
  withEntries,
  withKeptDrawings,
} from '../../../src/figures/export/authoring';
import { printedSheets } from '../../../src/figures/export/printedSheets';
import { POINTS_PER_MM } from '../../../src/figures/export/presets';
import { sheetOf } from '../../../src/figures/export/sheet';
import { convergenceFigure } from '../../../src/figures/charts/convergence';
import { matrixFigure } from '../../../src/figures/matrix/matrixFigure';
import { givenStep } from '../../../src/figures/matrix/rocSteps';
import { layoutScene, orderScene } from '../../../src/figures/matrix/scenes';
import { NINE_PARTS, optionsFor, sheetFor, textsIn } from './support';

const machines = (count) => range(count).map((index) => ({ label: `M${index + 1}`, price: 1 }));
const matrixOf = (plant) => matrixFigure(orderScene(plant, givenOrder(plant), 'Given'));
const diagonal = (rows, columns) =>
  createPlant(
    machines(rows),
    range(columns).map((part) => ({ label: `P${part + 1}`, needs: [part % rows] })),
  );

const unrouted = createPlant(machines(3), [
  { label: 'A', needs: [0, 2] },
  { label: 'B', needs: [1] },
]);
const [first, second] = unrouted.parts;
const routed = {
  ...unrouted,
  parts: [{ ...first, steps: [2, 0, 2].map((machine) => ({ machine })) }, second],
};

test.each([
  ['ones', ['1', '', '', '1', '1', '']],
  ['binary', ['1', '0', '0', '1', '1', '0']],
  ['steps', ['2', '', '', '×', '1,3', '']],
])('the entries %s are the same in the figure and its table, either way up', (marks, expected) => {
  const [upright, transposed] = [routed, { ...routed, rowAxis: 'parts' }].map((plant) =>
    withEntries(matrixOf(plant), entriesOf(marks, plant)),
  );
  expect(upright.table().rows.flatMap((row) => row.slice(1))).toEqual(expected);
  const drawn = (figure, keyOf) => {
    const { shapes } = sheetFor(figure);
    return range(6).map((at) => shapes.find(({ key }) => key === keyOf(at >> 1, at % 2))?.text ?? '');
  };
  expect(drawn(upright, (machine, part) => `entry ${machine}:${part}`)).toEqual(expected);
  expect(drawn(transposed, (machine, part) => `entry ${part}:${machine}`)).toEqual(expected);
});

test('step numbers need routes, and digits need room', () => {
  expect(entriesOf('steps', unrouted)).toBeUndefined();
  const plant = diagonal(20, 200);
  expect(showsEntries(sheetFor(withEntries(matrixOf(plant), entriesOf('binary', plant))).shapes)).toBe(false);
});

test('the axes of a matrix and of a chart can be renamed', () => {
  const curves = [{ name: 'Run', colour: 0, points: [1, 2].map((x) => ({ x, y: 3 - x })) }];
  const chart = convergenceFigure({ title: 'Race', xTitle: 'Tries', yTitle: 'Cost', curves });
  expect(editablePartsOf(chart)).toEqual({ axisNames: ['Tries', 'Cost'], hasMatrix: false });
  expect(editablePartsOf(matrixOf(routed))).toEqual({ axisNames: ['Parts', 'Machines'], hasMatrix: true });
  const renamed = (figure) => textsIn(sheetFor(withAxisNames(figure, (name) => name.toUpperCase())));
  expect(renamed(chart)).toEqual(expect.arrayContaining(['TRIES', 'COST']));
  expect(renamed(matrixOf(routed))).toEqual(expect.arrayContaining(['PARTS', 'MACHINES']));
});

test('two panels and a caption fit the size that was asked for', () => {
  const after = matrixFigure(layoutScene(NINE_PARTS, 'Cells'));
  const caption = 'A caption that is long enough to need a second line. '.repeat(3).trim();
  const pair = asPanels('Both', [matrixOf(NINE_PARTS.problem.plant), after]);
  const sheet = sheetOf(pair, { ...optionsFor('page'), caption });
  const [a, b] = ['(a) Given', '(b) Cells'].map((title) => sheet.shapes.find(({ text }) => text === title));
  expect(a.y).toBe(b.y);
  expect(a.x).toBeLessThan(b.x);
  expect(textsIn(sheet).join(' ')).toContain(caption);
  expect(sheet.flaws.overlapping).toBe(0);
  expect(sheet.crop.width / POINTS_PER_MM).toBeLessThan(175.5);
  expect(sheet.crop.height / POINTS_PER_MM).toBeLessThan(sheet.frameHeight + 0.5);
});

const flawless = { overlapping: 0 };
const longNamed = createPlant(
  range(20).map((index) => ({ label: `Cylindrical Grinder Studer S${index}`, price: 1 })),
  range(35).map((part) => ({ label: `Housing ${4400 + part}-B`, needs: [part % 20] })),
);

test('long names give way to keys in one column, and stand in their places in two', () => {
  const figure = withEntries(matrixOf(longNamed), entriesOf('ones', longNamed));
  const [narrow, wide] = ['column', 'page'].map((size) => sheetFor(figure, size));
  const names = [...longNamed.machines, ...longNamed.parts].map(({ label }) => label);
  for (const sheet of [narrow, wide]) {
    expect(sheet.flaws).toEqual(flawless);
    expect(showsEntries(sheet.shapes)).toBe(true);
    expect(textsIn(sheet)).toEqual(expect.arrayContaining(names));
  }
  expect(textsIn(narrow).filter((text) => text === 'M20')).toHaveLength(2);
  expect(textsIn(wide)).not.toContain('M20');
});

const outlinesIn = ({ shapes }) => shapes.filter(({ key }) => key.endsWith('outline'));

test('panels too crowded for half a column stand one above the other', () => {
  const sheet = sheetFor(asPanels('Both', [diagonal(20, 35), diagonal(40, 35)].map(matrixOf)), 'column');
  const [a, b] = outlinesIn(sheet);
  expect(sheet.flaws).toEqual(flawless);
  expect(b.y).toBeGreaterThan(a.y + a.height);
  expect(b.height / a.height).toBeCloseTo(2, 1);
});

test('panels start level under a title that wraps, which leaves no word alone', () => {
  const figure = matrixOf(NINE_PARTS.problem.plant);
  const title = 'The plant as it was given, before any row was moved at all';
  const sheet = sheetFor(asPanels('', [figure, { ...figure, title }]), 'page');
  const [a, b] = outlinesIn(sheet);
  expect(a.y).toBeCloseTo(b.y);
  const lines = sheet.shapes.filter(({ key }) => key.startsWith('1 title')).map(({ text }) => text.length);
  expect(lines).toHaveLength(2);
  expect(lines[1] / lines[0]).toBeGreaterThan(0.7);
});

test('the first step of a story gives up the room for later notes, to name every part', () => {
  const { figure } = givenStep(diagonal(20, 45));
  expect(sheetFor(figure, 'column').flaws).toEqual(flawless);
});

test('a caption that is being typed does not draw the figure again', () => {
  const own = matrixOf(longNamed);
  let draws = 0;
  const figure = withKeptDrawings({ ...own, draw: (frame) => (draws++, own.draw(frame)) });
  const sheetWith = (caption, look) => sheetOf(figure, { ...optionsFor('column', look), caption });
  sheetWith('A');
  const before = draws;
  expect(sheetWith('A caption')).toEqual(sheetOf(own, { ...optionsFor('column'), caption: 'A caption' }));
  expect(draws).toBe(before);
  sheetWith('A caption', 'greyscale');
  expect(draws).toBe(before * 2);
});

test('Print turns the paper only where that keeps more labels', () => {
  expect(printedSheets([matrixOf(routed)]).isLandscape).toBe(false);
  const { sheets, isLandscape } = printedSheets([matrixOf(diagonal(10, 160))]);
  expect(isLandscape).toBe(true);
  expect(textsIn(sheets[0]).filter((text) => /^P\d+$/.test(text))).toHaveLength(160);
});
