import { expect, test } from 'vitest';
import { priced, read, workbook } from './support';

const ROUTES = 'P1: Saw-Mill\nP2: Mill-Drill';
const { plant } = await read(ROUTES);

const withPrices = (separator, prices) =>
  [['Machine', 'A', 'Price'], ...prices.map((price, index) => [`M${index}`, index % 2, `"${price}"`])]
    .map((row) => row.join(separator))
    .join('\n');

test.each([
  [';', ['1,4', '2'], [1.4, 2]],
  [',', ['1,4', '2.5'], [1.4, 2.5]],
  [',', ['$1,250.50', '£3,000'], [1250.5, 3000]],
  [';', ['1.250,50 €', '3.000 €'], [1250.5, 3000]],
  [';', ['1 250,5', '12\u00a0000', "1'000'000", '80,-'], [1250.5, 12000, 1e6, 80]],
  ['\t', ['1,200,000', '150,000', '₹1,50,000'], [1.2e6, 150000, 150000]],
  [',', ['1.234', 'EUR 5', '1.5e3', '１２'], [1.234, 5, 1500, 12]],
])('prices parted by %j and written %j are understood', async (separator, written, prices) => {
  expect(await read(withPrices(separator, written))).toMatchObject({ prices, doubts: [] });
});

test('a price that could be read two ways is named, until the decimal mark is given', async () => {
  const text = withPrices('\t', ['1,400', '90']);
  expect(await read(text)).toMatchObject({
    prices: [1400, 90],
    doubts: ['The price "1,400" (row 2, column C) was read as 1400, not 1.4.'],
  });
  expect(await read(text, { decimal: 'comma' })).toMatchObject({ prices: [1.4, 90], doubts: [] });
});

test.each(['1,2,3', '1.2.3', '12 5', '1,23.4', '5%', '(5)', '€'])('%s is no price', async (price) => {
  await expect(read(withPrices(';', [price, '2']))).rejects.toThrow(/must be a number, but row 2, column C/);
});

test('prices may stand in a row, under the plant or on another sheet', async () => {
  expect((await read(',Saw,Mill\nCost (€),7,9\nA,1,0\nB,1,1')).prices).toEqual([7, 9]);
  expect((await read('Machine A B price\nM1 1 0 1,4\nM2 1 1 2,5')).prices).toEqual([1.4, 2.5]);
  expect((await read('Part,Route\nP1,Saw-Mill\n\nMachine,Price\nSaw,7\nMill,9')).prices).toEqual([9, 7]);
  expect((await read('Part,Machine,Price\nA,Saw,7\nA,Mill,9\nB,Saw,7')).prices).toEqual([9, 7]);
  const book = await workbook({
    Costs: [
      ['Machine', 'Price'],
      ['Saw', 1.234],
      ['Mill', 9],
    ],
    Routes: [
      ['Part', 'Route'],
      ['P1', 'Saw-Mill'],
    ],
  });
  expect(await read(book)).toMatchObject({ prices: [9, 1.234], doubts: [] });
});

test('an empty price becomes 1, with a doubt', async () => {
  const { prices, doubts } = await read('machine,A,price\nM1,1,\nM2,1,5');
  expect(prices).toEqual([1, 5]);
  expect(doubts).toEqual(['No price is given for machine M1 (row 2, column C), so 1 was used.']);
});

test.each([
  'Machine,Price\nSaw,3\n mill ,2\nDRILL,1.5',
  'Saw\t3\nMill\t2\nDrill\t1,5',
  'Saw: 3\nMill: 2\nDrill: 1.5',
  'Price list\n\nUpkeep cost;Purchase price;Equipment\n9;3;Saw\n9;2;Mill\n9;1,5;Drill\n27;6,5;Total',
  'Machine,Saw,Mill,Drill\nPrice,3,2,1.5',
])('the price list %j is matched by name', async (text) => {
  expect(await priced(plant, text)).toMatchObject({ prices: [1.5, 2, 3], doubts: [] });
});

test('a price list says which rows it did not use and which machines it lacks', async () => {
  const { prices, said } = await priced(plant, 'Machine,Price\nSaw,3\nLaser,on request\nMill,2');
  expect(prices).toEqual([1, 2, 3]);
  expect(said).toMatch(/no price for machine Drill[^]*1 row .* unused.*Laser/);
});

test.each([
  ['Machine,Price\nLaser,3', /names "Laser", but this plant has machines Drill, Mill and Saw/],
  ['Machine,Price\nSaw,3\nSaw,4', /two prices: "3" in row 2 and "4" in row 3/],
  ['Machine,Price\nSaw,150,000', /Row 2 has 3 cells/],
  ['Saw,150\nMill,150,000', /Row 2 has 3 cells/],
  ['Machine,Price\nSaw,-3', /cannot be negative/],
  [ROUTES, /No prices were found/],
])('the price list %j is refused', async (text, cause) => {
  await expect(priced(plant, text)).rejects.toThrow(cause);
});
