import { expect, test } from 'vitest';
import { bestLine } from '../../../src/core/flow/bestLine';
import { fromToChart, netOf, sumsOf } from '../../../src/core/flow/fromTo';
import { lineOf } from '../../../src/core/flow/line';
import { compareLines, describeChart, hollier1Steps, hollier2Steps } from '../../../src/core/flow/lineSteps';
import { tidyChart, withMachines } from '../../../src/core/flow/ownChart';
import { readDocumentJson, writeDocumentJson } from '../../../src/io/document/json';
import { createDocument, DEFAULT_VIEW } from '../../../src/io/document/plantDocument';
import { chartFrom, TEXTBOOK_CHART } from '../../support/flow';
import { workedPlant } from '../../support/plants';
import { productionPlant } from '../../support/production';

const moveIn = ({ machines, moves }, from, to) =>
  moves.find((move) => machines[move.from] === from && machines[move.to] === to);
const sentencesOf = (steps) => steps.map(({ sentence }) => sentence);

test('an entry adds up the demand, or the batches, of the parts that make the move', () => {
  const plant = productionPlant('gear-shop');
  const { amount, parts } = moveIn(fromToChart(plant, 'demand'), 'Drill', 'Mill');
  expect([amount, parts.map(({ label, amount }) => `${label} ${amount}`)]).toEqual([
    3500,
    ['Bearing block 2600', 'Gearbox case 900'],
  ]);
  expect(moveIn(fromToChart(plant, 'batches'), 'Drill', 'Mill').amount).toBe(2600 / 50 + 900 / 20);
});

test('a cell’s chart has its own parts and machines, and passes over a shared machine', () => {
  const plant = productionPlant('gear-shop', ['Furnace']);
  const chart = fromToChart(plant, 'demand', [plant.parts.findIndex(({ label }) => label === 'Spindle')]);
  expect(chart.machines).toEqual(['Saw', 'Lathe', 'Grinder']);
  expect(chart.moves).toMatchObject([
    { from: 0, to: 1, amount: 800 },
    { from: 1, to: 2, amount: 800 },
  ]);
});

test('the order of the machines in a matrix is never taken for a route', () => {
  expect(fromToChart(workedPlant('nine-parts'), 'demand')).toMatchObject({ machines: [], moves: [] });
});

test('From − To is what enters or leaves', () => {
  const sums = sumsOf(TEXTBOOK_CHART);
  expect(sums).toEqual({ from: [30, 45, 50, 10], to: [50, 45, 0, 40] });
  expect([0, 1, 2, 3].map((machine) => netOf(sums, machine))).toEqual([-20, 0, 50, -30]);
  expect(describeChart(TEXTBOOK_CHART, '')).toBe(
    'The largest flow is 40, from machine 3 to machine 2. Work enters at machine 3, and leaves at machines 4 and 1.',
  );
});

test('method 1 is told round by round', () => {
  const steps = hollier1Steps(TEXTBOOK_CHART);
  expect(sentencesOf(steps).slice(1)).toEqual([
    'The smallest sum is 0, the To of machine 3, which takes the first free place.',
    'Strike out machine 3, and add again. The smallest sum is 5, the To of machine 2, which takes the first free place.',
    'Strike out machine 2, and add again. The smallest sum is 10: both the To of machine 1, which takes the first free place, and the From of machine 4, which takes the last.',
  ]);
  expect(steps[2].places).toEqual([2, 1, undefined, undefined]);
});

test('method 1 says whom it skips, and how it settles a tie', () => {
  expect(hollier1Steps(chartFrom('1>2 5, 2>3 5, 3>4 20, 4>1 30, 1>3 10'))[1].sentence).toMatch(
    /^Skip machine 2, whose From and To are equal\. /,
  );
  expect(hollier1Steps(chartFrom('1>3 9, 2>3 5, 3>1 2, 3>2 2'))[1].sentence).toContain(
    'Machine 1 has the same To, but machine 2 has the smaller From/To, 2.5.',
  );
});

test('method 2 is told place by place', () => {
  expect(sentencesOf(hollier2Steps(TEXTBOOK_CHART)).slice(2)).toEqual([
    'Machine 3 has the largest ratio, 50 / 0 = ∞, and takes place 1.',
    'Machine 2 has the next largest ratio, 45 / 45 = 1, and takes place 2.',
    'Machine 1 has the next largest ratio, 30 / 50 = 0.6, and takes place 3.',
    'Machine 4 has the smallest ratio, 10 / 40 = 0.25, and takes place 4.',
  ]);
});

test('only a proof says that no order is better', () => {
  const best = bestLine(TEXTBOOK_CHART);
  expect(compareLines('it', best, best)).toMatch(
    /11\.1% of the moves go backwards and 70\.4% .* No order is better\.$/,
  );
  expect(compareLines('it', best, { ...best, isProven: false })).toMatch(
    /The search found no better order\.$/,
  );
  expect(compareLines('it', lineOf(TEXTBOOK_CHART, [0, 1, 2, 3]), best)).toMatch(
    /has less backtracking: 11\.1%\.$/,
  );
});

test('a chart of the user’s own has each move once, and follows its machines when they are moved or removed', () => {
  expect(tidyChart(chartFrom('2>1 5, 1>1 3, 2>1 2, 1>2 0')).moves).toEqual([{ from: 1, to: 0, amount: 7 }]);
  expect(withMachines(TEXTBOOK_CHART, [2, 1])).toEqual({
    machines: ['3', '2'],
    moves: [{ from: 0, to: 1, amount: 40 }],
  });
});

test('a document whose chart names a machine that it lacks is refused', () => {
  const chart = { machines: ['Saw'], moves: [{ from: 0, to: 1, amount: 5 }] };
  const document = { ...createDocument('Homework', workedPlant('nine-parts')), flow: { chart } };
  expect(() => readDocumentJson(writeDocumentJson({ document, view: DEFAULT_VIEW }))).toThrow(
    /between two of its machines/,
  );
});
