import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { range } from '../../../src/core/arrays';
import { bestLine } from '../../../src/core/flow/bestLine';
import { hollier1, hollier2 } from '../../../src/core/flow/hollier';
import { lineOf } from '../../../src/core/flow/line';
import { createRandom } from '../../../src/core/random';
import { chartFrom } from '../../support/flow';

const amountsOf = ({ inSequence, bypassing, backtracking }) => [inSequence, bypassing, backtracking];

describe.each([
  ['1>2 5, 1>4 25, 2>1 30, 2>4 15, 3>1 10, 3>2 40, 4>1 10', '3214', [95, 25, 15], '3214', [95, 25, 15]],
  ['2>4 145, 2>7 62, 3>2 167, 4>2 30, 4>7 140', '3247', [452, 62, 30], '3427', [92, 307, 145]],
  ['1>2 10, 1>3 80, 2>4 85, 4>1 70, 4>3 20, 5>2 75, 5>4 20', '52413', [310, 40, 10], '51243', [115, 175, 70]],
  [
    '1>3 40, 2>1 45, 3>1 35, 3>2 15, 5>1 5, 5>4 30',
    '52134',
    [85, 35, 50],
    '52314',
    [35, 80, 55],
    [90, 40, 40],
  ],
])('the moves %s', (moves, first, ofFirst, second, ofSecond, ofBest) => {
  const chart = chartFrom(moves);
  const described = ({ order }) => [
    order.map((machine) => chart.machines[machine]).join(''),
    amountsOf(lineOf(chart, order)),
  ];

  test('by method 1', () => expect(described(hollier1(chart))).toEqual([first, ofFirst]));
  test('by method 2', () => expect(described(hollier2(chart))).toEqual([second, ofSecond]));
  test('in the best order', () => {
    const best = bestLine(chart);
    expect(best.isProven).toBe(true);
    if (ofBest) expect(amountsOf(best)).toEqual(ofBest);
    else expect(described(best)).toEqual([first, ofFirst]);
  });
});

test('where every From equals its To, method 1 starts with the first machine', () => {
  const { order, rounds } = hollier1(chartFrom('1>3 5, 3>2 5, 2>1 5'));
  expect(rounds[0]).toMatchObject({ skipped: [0, 1, 2], first: 0 });
  expect(order).toEqual([0, 2, 1]);
});

test('method 2 puts the larger From first on a tie', () => {
  expect(hollier2(chartFrom('1>3 5, 2>3 9')).order).toEqual([1, 0, 2]);
});

function randomChart(count, random, density = 0.4) {
  const pairs = range(count).flatMap((from) => range(count).map((to) => ({ from, to })));
  const moves = pairs.filter(({ from, to }) => from !== to && random.fraction() < density);
  return {
    machines: range(count).map(String),
    moves: moves.map((move) => ({ ...move, amount: 5 + 5 * random.below(10) })),
  };
}

const ordersOf = (items) =>
  items.length === 0
    ? [[]]
    : items.flatMap((item) =>
        ordersOf(items.filter((other) => other !== item)).map((rest) => [item, ...rest]),
      );

test('no order beats the best one', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 6 }), fc.nat(), (count, seed) => {
      const chart = randomChart(count, createRandom(seed));
      const [best] = ordersOf(range(count))
        .map((order) => lineOf(chart, order))
        .sort((a, b) => a.backtracking - b.backtracking || b.inSequence - a.inSequence);
      expect(amountsOf(bestLine(chart))).toEqual(amountsOf(best));
    }),
    { numRuns: 80 },
  );
});

test('on random cells of five machines, method 1 misses the least backtracking about 4 times in 10, and method 2 about 7', () => {
  const random = createRandom(1);
  const charts = range(1000).map(() => randomChart(5, random, 0.5));
  const [first, second] = [hollier1, hollier2].map(
    (method) =>
      charts.filter((chart) => lineOf(chart, method(chart).order).backtracking > bestLine(chart).backtracking)
        .length / 100,
  );
  expect([Math.round(first), Math.round(second)]).toEqual([4, 7]);
});

test('twenty machines are proven, and the search agrees', () => {
  const chart = randomChart(20, createRandom(1), 0.2);
  const [exact, searched] = [bestLine(chart), bestLine(chart, 0.5)];
  expect([exact.isProven, searched.isProven]).toEqual([true, false]);
  expect(searched.backtracking).toBe(exact.backtracking);
});

test('a longer line is searched for, says so, and is no worse than Hollier’s', () => {
  const chart = randomChart(60, createRandom(2), 0.1);
  const best = bestLine(chart);
  expect(best.isProven).toBe(false);
  expect(best.order.toSorted((a, b) => a - b)).toEqual(range(60));
  expect(best.backtracking).toBeLessThan(lineOf(chart, hollier1(chart).order).backtracking);
});
