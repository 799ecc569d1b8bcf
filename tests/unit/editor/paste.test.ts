import { expect, test } from 'vitest';
import { writeRange } from '../../../src/core/clipboardRange';
import { blankPlant } from '../../../src/core/model/edit';
import { planPaste } from '../../../src/features/editor/planPaste';
import { selectionBetween } from '../../../src/features/editor/position';
import { copyRange } from '../../../src/features/editor/ranges';
import { workedPlant } from '../../support/plants';

const at = (machines, parts) => ({ machines, parts });
const [SQUARE, MACHINE, PART, PRICE] = [at(0, 0), at(0, -1), at(-1, 0), at(0, 2)];

const paste = (text, from, { to = from, rowAxis = 'machines', mark = '.', plant = blankPlant(3, 2) } = {}) =>
  planPaste({ plant, rowAxis, selection: selectionBetween(from, to) }, text, mark);
const pricesOf = ({ plant }) => plant.machines.map(({ price }) => price);
const namesOf = ({ plant }, axis) => plant[axis].map(({ label }) => label);
const rowsOf = ({ plant }) =>
  plant.machines.map((_, machine) =>
    plant.parts.map(({ needs }) => Number(needs.includes(machine))).join(''),
  );

test('a list of prices fills from the cursor, whichever way it and the matrix run', () => {
  for (const rowAxis of ['machines', 'parts'])
    for (const text of ['12\r\n150\r\n1,300\r\n', '12\t150\t1,300'])
      expect(pricesOf(paste(text, PRICE, { rowAxis }))).toEqual([12, 150, 1300]);
  expect(pricesOf(paste('5\n\n7', PRICE))).toEqual([5, 1, 7]);
  const tooMany = paste('12\n150\n300', at(1, 2));
  expect([pricesOf(tooMany), tooMany.leftOver]).toEqual([[1, 12, 150], 1]);
});

test('the other prices settle a spelling with two meanings, or else the locale does and it is said', () => {
  expect(pricesOf(paste('1.400\n2,5', PRICE))).toEqual([1400, 2.5, 1]);
  expect(paste('1.400\n2', PRICE, { mark: ',' }).note).toBe('“1.400” was read as 1400, not 1,4.');
});

test('names fill their line, may swap, and add to the plant', () => {
  expect(namesOf(paste('Saw\nLathe, big\nMill, small\nDrill', MACHINE), 'machines')).toEqual([
    'Saw',
    'Lathe, big',
    'Mill, small',
    'Drill',
  ]);
  expect(namesOf(paste('B\nA', PART), 'parts')).toEqual(['B', 'A']);
  expect(namesOf(paste('Saw\tMill', MACHINE), 'machines')).toEqual(['Saw', 'Mill', '3']);
});

test('names that look like marks or like a table are still names', () => {
  expect(namesOf(paste('W\nX\nY', PART), 'parts')).toEqual(['W', 'X', 'Y']);
  const pasted = paste('BOLT,HEX,M8\nNUT,HEX,M8', PART);
  expect([namesOf(pasted, 'parts'), pasted.mayBePlant]).toEqual([['BOLT,HEX,M8', 'NUT,HEX,M8'], true]);
  expect(paste('Gear: Saw Mill\nCam: Mill Drill', SQUARE)).toBe('open');
});

test('0s and 1s fill from the cursor as they are shown', () => {
  for (const text of ['1\t0\n0\t1', 'x\t\n\tx\n', '1 0\n0 1', '1,0\n0,1', '10\n01'])
    expect(rowsOf(paste(text, at(1, 0)))).toEqual(['00', '10', '01']);
  expect(rowsOf(paste('1\t1\t0', SQUARE, { rowAxis: 'parts' }))).toEqual(['10', '10', '00']);
  expect(rowsOf(paste('1\t0\t1', SQUARE))).toEqual(['101', '000', '000']);
  expect(rowsOf(paste('1', SQUARE, { to: at(1, 1) }))).toEqual(['11', '11', '00']);
});

test('copied rows paste back with their names and prices', () => {
  const plant = workedPlant('nine-parts');
  const [machines, parts] = [plant.machines.length, plant.parts.length];
  const text = writeRange(copyRange(plant, selectionBetween(MACHINE, at(machines - 1, parts)), ','));
  const pasted = paste(text, MACHINE, { plant: blankPlant(1, parts), mark: ',' });
  expect([rowsOf(pasted), pricesOf(pasted)]).toEqual([rowsOf({ plant }), pricesOf({ plant })]);
});

test.each([
  '\tP1\tP2\nM1\t1\t0\nM2\t0\t1',
  '\t1\t2\n1\t1\t0\n2\t0\t1',
  'Machine\tPrice\nSaw\t12\nMill\t150',
  'Part,Route\nGear,Saw\nCam,Mill',
  'machine;A;B\nSaw;1;0\nMill;0;1',
  'A B C\nSaw 1 0 1\nMill 0 1 1',
])('the table %j opens as a plant wherever the cursor is', (text) => {
  for (const cursor of [SQUARE, MACHINE, PART, PRICE]) expect(paste(text, cursor)).toBe('open');
});

test.each([
  ['12\nabc', PRICE, 'The price of 2, “abc”, must be a number.'],
  ['12\n-1', PRICE, 'The price of 2, “-1”, cannot be negative.'],
  ['Saw\nSaw', MACHINE, 'Another machine is already called Saw.'],
  ['12\n150', SQUARE, 'A square takes 0 or 1, not “12”.'],
  ['1\n'.repeat(501), SQUARE, 'A plant has at most 500 machines.'],
])('a range that does not fit is refused whole (%#)', (text, cursor, fault) => {
  expect(paste(text, cursor)).toEqual({ fault: expect.stringContaining(fault) });
});
