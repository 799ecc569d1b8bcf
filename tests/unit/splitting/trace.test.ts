import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { tidy } from '../../../src/core/format';
import { finish } from '../../../src/core/methods/runToEnd';
import { costLayout, isCheaper, sameCost } from '../../../src/core/model/cost';
import { familiesOf, layoutKey, separateLayout } from '../../../src/core/model/layout';
import { labelsOf } from '../../../src/core/model/plant';
import { findEscapePath } from '../../../src/core/splitting/escapePath';
import { divide, replaySplits, splitToIds } from '../../../src/core/splitting/splitPlant';
import { traceSplits } from '../../../src/core/splitting/traceSplits';
import { anyProblem, layoutFromText, problemOf, REFERENCE, workedProblem } from '../../support/plants';
import { anySparseProblem, hubPlant } from './plants';
import { runs } from '../../support/runs';

const traceOf = (problem, search = 'linear') => finish(traceSplits(problem, { search, mostGroups: 12 }));
const anySearch = fc.constantFrom('linear', 'exponential');
const anySmallProblem = fc.oneof(anyProblem({ parts: 5 }), anySparseProblem);
const costsAlong = (divisions) => divisions.map(({ after }) => tidy(after.cost));

describe('the trace', () => {
  test('on one-split the cuts cost 29, 17 and 29, and machine 1 divides', () => {
    const { rounds, end } = traceOf(workedProblem('one-split'));
    expect(rounds[0].trials.map(({ candidates }) => candidates.map(({ cost }) => cost))).toEqual([
      [29, 17],
      [29],
    ]);
    expect(labelsOf(end.plant.machines, rounds[0].division.divided.machines)).toEqual(['1', '1b', '2', '3']);
    expect(end.cost).toBe(17);
  });

  test('the exponential search shows 2^(k−1) − 1 different cuts of a row of k parts', () => {
    const [{ candidates, cutCount }] = traceOf(workedProblem('double-split'), 'exponential').lastTrials;
    expect(cutCount).toBe(7n);
    expect(new Set(candidates.map(({ parts }) => parts.join())).size).toBe(7);
  });

  test('every candidate costs what carrying it out costs, and the winner is the cheapest', () => {
    fc.assert(
      fc.property(anySmallProblem, anySearch, (problem, search) => {
        const { rounds, end, lastTrials } = traceOf(problem, search);
        const all = [...rounds, { trials: lastTrials, division: { before: end, after: end } }];
        for (const { trials, division } of all) {
          const { before, after } = division;
          for (const { row, candidates, cheapest } of trials) {
            for (const { parts, cost, separates } of [...candidates, cheapest]) {
              const made = divide(problem, before, { machine: before.types[row], parts }).after;
              expect(sameCost(made.cost, cost)).toBe(true);
              expect(made.cells.length).toBe(before.cells.length + Number(separates));
              expect(isCheaper(cost, cheapest.cost) || isCheaper(cost, after.cost)).toBe(false);
            }
          }
        }
      }),
    );
  });

  test('a long search records only its first rounds, and still ends where the search does', () => {
    const { rounds, splits, end, notice } = traceOf(problemOf(hubPlant(400, 1)), 'exponential');
    expect(rounds.length).toBeLessThan(splits.length);
    expect(end.cells).toHaveLength(splits.length + 1);
    expect(rounds[0].trials[0]).toMatchObject({ tooLong: true, cutCount: 399n, candidates: [] });
    expect(notice).toContain('too long');
  });
});

describe('the escape path', () => {
  const escapePathOn = (name) => {
    const problem = workedProblem(name);
    const best = layoutFromText(problem.plant, REFERENCE[`${name}.csv`].anOptimalLayout);
    return finish(findEscapePath(problem, traceOf(problem, 'exponential').splits, best));
  };

  test('on double-split climbs from 36 to 46 before it falls to 34', () => {
    const { start, divisions, wrongTurn } = escapePathOn('double-split');
    expect([start.cost, ...costsAlong(divisions)]).toEqual([36, 46, 34]);
    expect(wrongTurn).toBeUndefined();
  });

  test('reaches any layout with exactly its duplicates, leaving the search at its first wrong turn', () => {
    let wrongTurns = 0;
    const anyAssignment = fc.array(fc.nat(2), { minLength: 8, maxLength: 8 });
    fc.assert(
      fc.property(anySmallProblem, anyAssignment, (problem, assignment) => {
        const target = separateLayout(problem.plant, familiesOf(assignment, [...problem.plant.parts.keys()]));
        const trace = traceOf(problem);
        const { shared, wrongTurn, splits, end } = finish(findEscapePath(problem, trace.splits, target));
        expect(layoutKey(end.layout)).toBe(layoutKey(target));
        expect(shared + splits.length).toBe(costLayout(problem, target).duplicateCount);
        if (!wrongTurn) return void expect(shared).toBe(trace.splits.length);
        wrongTurns++;
        const { before, after } = trace.rounds[shared].division;
        const joins = (layout) =>
          layout.some((family) => wrongTurn.parts.every((part) => family.includes(part)));
        expect([target, before.layout, after.layout].map(joins)).toEqual([true, true, false]);
      }),
    );
    expect(wrongTurns).toBeGreaterThan(runs(5));
  });
});

describe('splits made by hand', () => {
  const problem = workedProblem('double-split');
  const stored = [0, 1].map((machine) => splitToIds(problem.plant, { machine, parts: [2, 3] }));

  test('are costed as drawn, with both copies counted while the block holds together', () => {
    expect(costsAlong(replaySplits(problem, stored))).toEqual([46, 34]);
  });

  test('can divide a copy again', () => {
    const { plant } = replaySplits(problem, [stored[0], { machine: 0, parts: [3] }]).at(-1).after;
    expect(labelsOf(plant.machines, plant.parts[3].needs)).toEqual(['2', '1c']);
    expect(new Set(plant.machines.map(({ id }) => id)).size).toBe(6);
  });

  test('outlast edits, and are skipped once they have nothing to move or nothing to leave', () => {
    const keeping = (...kept) =>
      problemOf({ ...problem.plant, parts: kept.map((p) => problem.plant.parts[p]) });
    expect(replaySplits(keeping(3, 0), stored).map(({ split }) => split.parts)).toEqual([[0], [0]]);
    expect(replaySplits(keeping(0, 1), stored)).toEqual([]);
    expect(replaySplits(keeping(2, 3), stored)).toEqual([]);
    expect(replaySplits(problem, [{ machine: 99, parts: [1] }])).toEqual([]);
  });
});
