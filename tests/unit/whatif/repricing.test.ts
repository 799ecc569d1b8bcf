import { expect, test } from 'vitest';
import { arrange } from '../../../src/core/model/arrange';
import { append, remove, rename, setPrice, transpose } from '../../../src/core/model/edit';
import { exampleById } from '../../../src/core/model/examples';
import { defaultPriceNotice } from '../../../src/core/model/priceNotices';
import { describeWhatIf, problemOf } from '../../../src/core/whatif/posedProblem';
import { trialsAfterEdit, withTrialPrice } from '../../../src/core/whatif/repricing';
import { workedSolution } from '../../../src/features/handout/solution';
import { describeComparison } from '../../../src/features/whatif/scenarios/sentences';
import { scenarioStatus } from '../../../src/features/whatif/scenarios/status';
import { comparisonFigure } from '../../../src/figures/whatif/comparisonFigure';
import { readDocumentJson, writeDocumentJson } from '../../../src/io/document/json';
import { createDocument, DEFAULT_VIEW } from '../../../src/io/document/plantDocument';
import { shoppingTable, summaryTable } from '../../../src/io/export/layoutTables';
import { layoutMatrixTable } from '../../../src/io/export/matrixTables';

// Machine 1 serves A, B and C; machine 2 serves A and B; machine 3 serves C.
const unpriced = exampleById('one-split').plant;
const plant = [10, 20, 30].reduce((before, price, machine) => setPrice(before, machine, price), unpriced);
const document = createDocument('Shop', plant);
const [SPLIT, WHOLE] = [[[0, 1], [2]], [[0, 1, 2]]];
const pricesOf = ({ plant }) => plant.machines.map(({ price }) => price);

test('the dials lie over the typed prices, and leave no trace when they are turned back', () => {
  const doubled = problemOf({ ...document, priceFactor: 2 });
  expect(pricesOf(doubled)).toEqual([20, 40, 60]);
  expect(describeWhatIf(doubled)).toBe('all prices ×2');
  const tried = problemOf({ ...document, priceFactor: 2, trialPrices: withTrialPrice(doubled, 1, 7) });
  expect(pricesOf(tried)).toEqual([20, 7, 60]);
  expect(describeWhatIf(tried)).toBe('machine 2 at 7 (typed 20); all other prices ×2');
  expect(withTrialPrice(tried, 1, 40)).toEqual({});
  expect(problemOf(document).plant).toBe(plant);
  expect(describeWhatIf(problemOf({ ...document, trialPrices: { 1: 20, 99: 5 } }))).toBeUndefined();
});

test('a trial price follows its machine, and ends with it or with a newly typed price', () => {
  const trials = { 2: 5 };
  for (const edited of [
    rename(plant, 'machines', 2, 'Mill'),
    remove(plant, 'machines', 0),
    setPrice(plant, 0, 1),
  ])
    expect(trialsAfterEdit(plant, edited, trials)).toBe(trials);
  for (const edited of [remove(plant, 'machines', 2), setPrice(plant, 2, 31)])
    expect(trialsAfterEdit(plant, edited, trials)).toEqual({});
  expect(trialsAfterEdit(unpriced, transpose(unpriced), trials)).toEqual({});
});

test('a factor that is no positive number is refused by name', () => {
  const text = writeDocumentJson({ document: { ...document, priceFactor: 0 }, view: DEFAULT_VIEW });
  expect(() => readDocumentJson(text)).toThrow(/priceFactor/);
});

test('exports keep the typed prices, and name the what-if behind their costs', () => {
  const arrangement = arrange(problemOf({ ...document, priceFactor: 2 }), SPLIT);
  expect(shoppingTable(arrangement).rows[1]).toEqual(['1', 2, 1, 10, 10, 20, 20]);
  expect(new Set(layoutMatrixTable(arrangement).rows.map((row) => row.at(-1)))).toEqual(
    new Set(['price', 10, 20, 30]),
  );
  expect(Object.fromEntries(summaryTable('Shop', { arrangement, status: '' }).rows)).toMatchObject({
    Cost: 153,
    'Factor on all prices': 2,
  });
  const [first] = workedSolution(arrangement, { status: '', first: 'machines', rowAxis: 'machines' });
  expect(first.paragraphs).toContain('The prices here are a what-if: all prices ×2.');
});

test('a default price is pointed out where it cannot be a real one', () => {
  expect(defaultPriceNotice(unpriced)).toBe('Every machine has the default price of 1.');
  expect(defaultPriceNotice(setPrice(plant, 1, 1))).toBe('Machine 2 has the default price of 1.');
  expect(defaultPriceNotice(setPrice(unpriced, 1, 1.5))).toBeUndefined();
  expect(defaultPriceNotice(append(plant, 'machines'))).toBeUndefined();
});

test('a stored proof falls to a cheaper layout of the same problem, and of no other', () => {
  const scenario = { ...document, layout: SPLIT, standing: 'proven' };
  expect(scenarioStatus(scenario, arrange(problemOf(document), WHOLE))).toBe('unproven');
  expect(scenarioStatus(scenario, arrange(problemOf({ ...document, priceFactor: 0.5 }), WHOLE))).toBe(
    'proven',
  );
});

test('scenarios are subtracted only under the same dials', () => {
  const side = (name, change, layout) => ({
    name,
    arrangement: arrange(problemOf({ ...document, ...change }), layout),
  });
  const [today, cheap] = [side('Today', {}, WHOLE), side('Cheap', { priceFactor: 0.1 }, SPLIT)];
  // At the typed prices the layouts cost 78 and 83; at a tenth of them, 24 and 20.
  expect(describeComparison(today, cheap)).toContain(
    'costs 4 (16.7%) less; under those of “Today”, 5 (6.4%) more.',
  );
  const { rows } = comparisonFigure(today, cheap).table();
  expect(rows).toContainEqual(['Total, under the dials of “Cheap”', '24', '20', '−4']);
  expect(rows).toContainEqual(['Total, under the dials of “Today”', '78', '83', '+5']);
  expect(describeComparison(today, side('Cheap', { priceFactor: 0.1 }, WHOLE))).toBe(
    'The layout is the same. Only the dials take its cost from 78 to 24.',
  );
  expect(describeComparison(today, side('Split', {}, SPLIT))).toContain('“Split” costs 5 (6.4%) more.');
});
