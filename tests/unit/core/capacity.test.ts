import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { range } from '../../../src/core/arrays';
import { whyUnsuited } from '../../../src/core/methods/method';
import { METHODS, methodsFor } from '../../../src/core/methods/registry';
import { runToEnd } from '../../../src/core/methods/runToEnd';
import { packBlock } from '../../../src/core/model/block';
import { capacityOf, withoutCapacity } from '../../../src/core/model/capacity';
import { costLayout, oneShopCost, priceOfShared } from '../../../src/core/model/cost';
import { move, remove, setOperation } from '../../../src/core/model/edit';
import { createIncrementalCost } from '../../../src/core/model/incrementalCost';
import { familiesOf, separateLayout } from '../../../src/core/model/layout';
import { createPartitionCoster } from '../../../src/core/model/partitionCoster';
import { labelsOf, routeOf } from '../../../src/core/model/plant';
import { purchasesOf } from '../../../src/core/model/purchases';
import { createRandom } from '../../../src/core/random';
import { loadSolver } from '../../../src/cli/loadSolver';
import { anyProblem, problemOf } from '../../support/plants';
import { anyProductionProblem, PRODUCTION_REFERENCE, productionPlant } from '../../support/production';

const expectClose = (actual, expected) =>
  expect(Math.abs(actual - expected)).toBeLessThan(1e-7 + 1e-12 * expected);

const eitherProblem = fc.oneof(anyProblem(), anyProductionProblem());

describe('the cost with capacity', () => {
  const cases = PRODUCTION_REFERENCE.filter(({ cells }) => cells);
  test.each(cases)('matches the reference for $plant with $options', (expected) => {
    const { alpha, beta, shared } = expected.options;
    const problem = problemOf(productionPlant(expected.plant, shared), { alpha, beta });
    const { plant } = problem;
    const layout = expected.cells.map(({ parts }) =>
      parts.map((label) => plant.parts.findIndex((p) => p.label === label)),
    );
    const costed = costLayout(problem, layout);
    const byName = (entries) =>
      Object.fromEntries(entries.map(([machine, count]) => [plant.machines[machine].label, count]));
    const copiesOf = (stations) => byName([...stations].map(([machine, { copies }]) => [machine, copies]));
    expect(costed.cost).toBe(expected.cost);
    expect(costed.duplicatePrice).toBe(expected.duplicatesPrice);
    expect(oneShopCost(problem)).toBe(expected.oneShopCost);
    expect(copiesOf(capacityOf(plant).oneShop)).toEqual(expected.oneShopCopies);
    expect(costed.cells.map(({ stations }) => copiesOf(stations))).toEqual(
      expected.cells.map(({ copies }) => copies),
    );
    expect(byName(purchasesOf(plant, costed).map((p) => [p.machine, p.forCapacity + p.duplicates]))).toEqual(
      expected.toBuy,
    );
  });

  test('routes and times alone change no cost', () =>
    fc.assert(
      fc.property(anyProductionProblem(), ({ plant, weights }) => {
        const bare = withoutCapacity(plant);
        const matrix = { ...bare, parts: bare.parts.map(({ id, label, needs }) => ({ id, label, needs })) };
        const layout = familiesOf(
          range(plant.parts.length).map((part) => part % 3),
          range(plant.parts.length),
        );
        expect(costLayout({ plant: bare, weights }, layout).cost).toBe(
          costLayout({ plant: matrix, weights }, layout).cost,
        );
      }),
    ));
});

describe('the faster forms of the cost', () => {
  test('equal a plain recount after any moves', () =>
    fc.assert(
      fc.property(eitherProblem, fc.nat(), (problem, seed) => {
        const random = createRandom(seed);
        const parts = range(problem.plant.parts.length);
        const block = packBlock(problem, parts);
        const cells = createIncrementalCost(block, parts.length);
        const cellOf = new Int32Array(parts.length);
        const shared = priceOfShared(problem.plant);
        for (const part of parts) cells.add(part, 0);
        expectClose(block.cost + shared, oneShopCost(problem));
        for (let step = 0; step < 8; step++) {
          const [part, to] = [random.below(parts.length), random.below(parts.length)];
          const foretold = cells.cost + (to === cellOf[part] ? 0 : cells.costOfMove(part, cellOf[part], to));
          cells.remove(part, cellOf[part]);
          cells.add(part, (cellOf[part] = to));
          const layout = familiesOf(cellOf, parts);
          const { cost, duplicatePrice } = costLayout(problem, layout);
          for (const found of [foretold, cells.cost, createPartitionCoster(block, false)(cellOf)])
            expectClose(found + shared, cost);
          expectClose(cells.duplicatePrice, duplicatePrice);
          expectClose(
            createPartitionCoster(block, true)(cellOf) + shared,
            costLayout(problem, separateLayout(problem.plant, layout)).cost,
          );
        }
      }),
    ));
});

describe('the methods', () => {
  const QUICK = { draws: 20, coolings: 1, movesPerPart: 20, population: 6, generations: 3 };
  const context = () => ({ random: createRandom(1), loadSolver });

  test.each(METHODS)(
    '$id reports the cost of a plain recount, or says why it cannot solve the plant',
    (method) =>
      fc.assert(
        fc.asyncProperty(eitherProblem, async (problem) => {
          const reason = whyUnsuited(method, problem.plant);
          expect(methodsFor(problem.plant).includes(method)).toBe(!reason);
          if (reason) return void expect(() => method.run(problem, QUICK, context())).toThrow(reason);
          await runToEnd(method.run(problem, QUICK, context()), ({ cost, layout }) => {
            expect(layout.flat().sort()).toEqual(range(problem.plant.parts.length));
            expectClose(cost, costLayout(problem, layout).cost);
            return false;
          });
        }),
        { numRuns: 60 },
      ),
  );
});

describe('a route', () => {
  const plant = productionPlant('gear-shop');
  const firstRoute = ({ machines, parts }) => labelsOf(machines, routeOf(parts[0])).join(' ');

  test('keeps its machines when they are reordered or removed', () => {
    expect(firstRoute(move(plant, 'machines', 0, 7))).toBe('Saw Lathe Mill Furnace Grinder');
    expect(firstRoute(remove(plant, 'machines', 1))).toBe('Saw Mill Furnace Grinder');
  });

  test('follows the matrix', () => {
    expect(firstRoute(setOperation(setOperation(plant, 3, 0, true), 0, 0, false))).toBe(
      'Lathe Mill Furnace Grinder Drill',
    );
  });
});
