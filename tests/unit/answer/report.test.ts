import fc from 'fast-check';
import { expect, test } from 'vitest';
import { range, sum } from '../../../src/core/arrays';
import { arrange } from '../../../src/core/model/arrange';
import { explainStation, totalArithmetic } from '../../../src/core/model/explain';
import { familiesOf } from '../../../src/core/model/layout';
import { createPlant, withSteps } from '../../../src/core/model/plant';
import { duplicatesOf, sharedStationsOf, shoppingListOf, stationsOf } from '../../../src/core/model/report';
import { anyProductionProblem } from '../../support/production';

const weights = { alpha: 1, beta: 1, growth: 'quadratic' };

/** A part for each load, in hours, on lathes of 100 hours each. */
const lathes = (loads, owned) =>
  createPlant(
    [{ label: 'Lathe', price: 10, hours: 100, owned }],
    loads.map((demand, part) => withSteps({ label: `P${part}`, demand }, [{ machine: 0, time: 60 }])),
    { utilisation: 100, currency: '€' },
  );
const apart = (plant) =>
  arrange(
    { plant, weights },
    plant.parts.map((_, part) => [part]),
  );
const labels = ({ cells }) => cells.map(({ copies }) => copies[0].label);

test('machines that the plant owns are no duplicates, and the rest of them are spare', () => {
  const layout = apart(lathes([150, 40], 4));
  expect(labels(layout)).toEqual(['Lathe ×2', 'Lathe']);
  expect(duplicatesOf(layout)).toEqual([]);
  expect(shoppingListOf(layout)).toMatchObject({ price: 0, spare: { count: 1, price: 10 } });
  expect(totalArithmetic(layout, layout.problem.plant)).toBe('30 + 2 + 2 + 10\u00a0spare = €44');
});

test('the duplicate is the least busy copy, and is listed apart from what capacity needs', () => {
  const layout = apart(lathes([4, 190], 1));
  expect(labels(layout)).toEqual(['Lathe (b)', 'Lathe ×2']);
  expect(duplicatesOf(layout)).toMatchObject([{ utilisation: 0.04, users: [{ part: 0, load: 4 }] }]);
  expect(shoppingListOf(layout)).toMatchObject({ forCapacity: { count: 1 }, forCells: { count: 1 } });
  expect(labels(apart(lathes([210, 80], 3)))).toEqual(['Lathe ×2 + b', 'Lathe']);
});

test('a station shows its arithmetic, and never hides why it is rounded up', () => {
  const plant = lathes([200.1], 1);
  const [station] = stationsOf(plant, apart(plant).cells[0]);
  expect(explainStation(plant, station).replaceAll('\u00a0', ' ').split('\n')).toEqual([
    'Lathe: demand × (time + setup ÷ batch) ÷ 60',
    'P0: 200.1 × (60 + 0 ÷ 1) ÷ 60 = 200 h',
    'Load: 200 h a year',
    'Copies: 200 h ÷ (100 h × 100%) = 2.001, rounded up to 3',
    'Utilisation: 200 h ÷ (3 × 100 h) = 67%',
  ]);
});

test('in any layout the stations, the duplicates and the spare machines add up to its prices', () => {
  const cellOfPart = fc.array(fc.nat(3), { minLength: 7, maxLength: 7 });
  const addsUp = fc.property(anyProductionProblem(), cellOfPart, (problem, assignment) => {
    const { plant } = problem;
    const layout = arrange(problem, familiesOf(assignment, range(plant.parts.length)));
    const stations = [...layout.cells.flatMap((cell) => stationsOf(plant, cell)), ...sharedStationsOf(plant)];
    const { forCells, spare } = shoppingListOf(layout);
    const inUse = sum(stations.map(({ machine, copies }) => copies * plant.machines[machine].price));
    expect(inUse + spare.price).toBeCloseTo(layout.price, 3);
    expect(duplicatesOf(layout)).toHaveLength(layout.duplicateCount);
    expect(forCells.price).toBeCloseTo(layout.duplicatePrice, 3);
    for (const { users, load } of stations) expect(sum(users.map((user) => user.load))).toBeCloseTo(load);
  });
  fc.assert(addsUp, { seed: 1 });
});
