import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { range } from '../../../src/core/arrays';
import { tidy } from '../../../src/core/format';
import { costLayout, isCheaper, sameCost } from '../../../src/core/model/cost';
import { layoutKey } from '../../../src/core/model/layout';
import { usersOfMachines } from '../../../src/core/model/plant';
import { searchSplits } from '../../../src/core/splitting/searchSplits';
import { divide, unsplit } from '../../../src/core/splitting/splitPlant';
import { reportsOf } from '../../support/methods';
import { anyProblem, problemOf, REFERENCE, workedProblem } from '../../support/plants';
import { anySparseProblem, hubPlant } from './plants';

const costsOf = (reports) => [...new Set(reports.map(({ cost }) => tidy(cost)))];

/** The search to the letter: every cut is carried out, reordered and costed on the whole plant. */
function literalSplits(problem, search) {
  const splits = [];
  for (let state = unsplit(problem); ;) {
    let best = { after: state };
    for (const row of state.order.machines) {
      const users = usersOfMachines(state.plant)[row];
      const movable = state.order.parts.filter((part) => users.includes(part)).slice(1);
      const cuts =
        search === 'linear'
          ? movable.map((_, first) => movable.slice(first))
          : range(2 ** movable.length - 1).map((n) => movable.filter((_, bit) => ((n + 1) >> bit) & 1));
      for (const parts of cuts) {
        const division = divide(problem, state, { machine: state.types[row], parts });
        if (isCheaper(division.after.cost, best.after.cost)) best = division;
      }
    }
    if (!best.split) return { splits, state };
    splits.push(best.split);
    state = best.after;
  }
}

describe.each([
  ['linear', 'splitLinear'],
  ['exponential', 'splitExponential'],
])('split-%s', (search, field) => {
  const id = `split-${search}`;

  test.each(Object.keys(REFERENCE))('gives the reference sequence on %s', (name) => {
    expect(costsOf(reportsOf(id, workedProblem(name)))).toEqual(REFERENCE[name][field]);
  });

  test('makes the very splits of the literal search, ties included', () => {
    let made = 0;
    fc.assert(
      fc.property(fc.oneof(anyProblem({ parts: 6 }), anySparseProblem), (problem) => {
        const reports = [...searchSplits(problem, { search, mostGroups: 20 })];
        const { splits, state } = literalSplits(problem, search);
        expect(reports.flatMap(({ split }) => split ?? [])).toEqual(splits);
        expect(layoutKey(reports.at(-1).layout)).toBe(layoutKey(state.layout));
        for (const { layout, cost } of reports)
          expect(sameCost(costLayout(problem, layout).cost, cost)).toBe(true);
        made += splits.length;
      }),
      { numRuns: 200 },
    );
    expect(made).toBeGreaterThan(100);
  });

  test('never duplicates under linear growth', () => {
    expect(costsOf(reportsOf(id, workedProblem('bottleneck', { growth: 'linear' })))).toHaveLength(1);
  });

  test('ends at once on a plant with nothing in it', () => {
    expect(reportsOf(id, problemOf({ machines: [], parts: [] })).at(-1)).toMatchObject({
      layout: [],
      cost: 0,
    });
  });
});

describe('long rows', () => {
  test('a row too long for the exponential search is named, and still cut between columns', () => {
    const problem = problemOf(hubPlant(60, 1));
    const last = reportsOf('split-exponential', problem, { mostGroups: 12 }).at(-1);
    expect(last.notice).toMatch(
      /^Machine hub has a row too long for the exponential search \(5\.7 × 10¹⁷ cuts\)/,
    );
    expect(last.cost).toBeLessThan(unsplit(problem).cost / 5);
  });

  test('a row of 200 parts in four groups is searched in full', () => {
    const last = reportsOf('split-exponential', problemOf(hubPlant(4, 50))).at(-1);
    expect(last.notice).toBeUndefined();
    expect(last.layout).toHaveLength(4);
  });

  test('the search pauses within a row of a million cuts', () => {
    const reports = reportsOf('split-exponential', problemOf(hubPlant(21, 1)), { mostGroups: 21 });
    expect(reports.findIndex(({ split }) => split)).toBeGreaterThan(10);
  });
});

test('both searches count the cuts that divide a block, and one for all the rest of a row', () => {
  const firstRound = (problem, search) => {
    const reports = [...searchSplits(problem, { search, mostGroups: 20 })];
    return (reports.find(({ split }) => split) ?? reports.at(-1)).evaluations;
  };
  // No cut divides this block, so each of its rows is one evaluation.
  const stuck = workedProblem('double-split');
  expect(firstRound(stuck, 'linear')).toBe(firstRound(stuck, 'exponential'));
  fc.assert(
    fc.property(anySparseProblem, (problem) => {
      expect(firstRound(problem, 'linear')).toBeLessThanOrEqual(firstRound(problem, 'exponential'));
    }),
  );
});
