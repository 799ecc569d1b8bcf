import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { finish } from '../../../src/core/methods/runToEnd';
import { arrange } from '../../../src/core/model/arrange';
import { costLayout, isCheaper, sameCost } from '../../../src/core/model/cost';
import { findEscapePath } from '../../../src/core/splitting/escapePath';
import { divide, partsOn, replaySplits, unsplit } from '../../../src/core/splitting/splitPlant';
import { findConnectingPath } from '../../../src/core/splitting/connectingPath';
import { tryCut } from '../../../src/core/splitting/traceSplits';
import { compose } from '../../../src/figures/kit/compose';
import { dividingStep, handSteps } from '../../../src/figures/splitting/handSteps';
import { searchSteps, WORKING_EXAMPLE } from '../../../src/figures/splitting/searchSteps';
import { explainCut } from '../../../src/figures/splitting/sentences';
import splitSearch from '../../../src/workers/jobs/splitSearch';
import { allLayouts } from '../../support/bruteForce';
import { frameOf } from '../../support/frames';
import { anyProblem, layoutFromText, problemOf, REFERENCE, workedProblem } from '../../support/plants';
import { anySparseProblem, hubPlant } from './plants';

function stepsOf(problem, best, { search = 'linear', everyCut = false } = {}) {
  const watched = [...splitSearch.run({ problem, settings: { search, mostGroups: 8 } })].at(-1);
  const layout = best && arrange(problem, best);
  const { end, splits } = watched.trace;
  const misses = best && isCheaper(layout.cost, end.cost);
  const missed = misses ? { layout, escapePath: finish(findEscapePath(problem, splits, best)) } : undefined;
  const story = { ...watched, problem, search, everyCut, missed, colour: 0, isOptimal: !!best && !misses };
  return searchSteps(story).map((step) => step());
}

function sentencesOn(name, options = {}) {
  const problem = workedProblem(name);
  const best = layoutFromText(problem.plant, REFERENCE[`${name}.csv`].anOptimalLayout);
  return stepsOf(problem, best, options).map(({ sentence }) => sentence);
}

describe('the steps of a search', () => {
  test('one-split: each cut, the winner, the row dividing, and rank order clustering again', () => {
    expect(sentencesOn('one-split').slice(1, 7)).toEqual([
      'Cut machine 1 between A and B: machine 2 still ties A to B, so the block stays whole and the cost would be 29 (+8).',
      'Cut machine 1 between B and C: the block would fall in two and the cost would be 17 (−4).',
      'Cut machine 2 between A and B: machine 1 still ties A to B, so the block stays whole and the cost would be 29 (+8).',
      'The cheapest of 3 cuts wins: cut machine 1 between B and C, for 17 in place of 21.',
      'The row of machine 1 divides: its copy 1b, bought for 1, takes part C.',
      'Rank order clustering runs again and now finds 2 cells: the cost falls from 21 to 17.',
    ]);
  });

  test.each(['linear', 'exponential'])('double-split: the %s search is stuck at 36, beside 34', (search) => {
    const sentences = sentencesOn('double-split', { search });
    expect(sentences.at(-1)).toMatch(/^Both searches are stuck at 36, though 2 splits give 34: .* 46,/);
    expect(sentences.join()).toMatch(/rises from 36 to 46, a step that neither.*falls from 46 to 34/);
  });

  test('five-parts: names the wrong turn', () => {
    expect(sentencesOn('five-parts').join()).toContain('splitting machine 4 in round 1 parted C from E');
  });

  test('nine-parts points to an example on which both searches reach the optimum', () => {
    expect(sentencesOn('nine-parts').at(-1)).toContain('open the example Bottleneck');
    for (const search of ['linear', 'exponential'])
      expect(sentencesOn(WORKING_EXAMPLE, { search }).at(-1)).toMatch(/down to 55, which is proven optimal/);
  });

  test('claims no optimum without a proof', () => {
    expect(stepsOf(workedProblem('one-split')).at(-1).sentence).toBe(
      '1 duplicate brings the cost from 21 down to 17.',
    );
  });

  test('can give every cut a step', () => {
    const cuts = (search) =>
      sentencesOn('nine-parts', { search, everyCut: true }).filter((text) => text.includes('would be'));
    expect([cuts('linear').length, cuts('exponential').length]).toEqual([21, 45]);
  });

  test('says when a row is too long for the exponential search', () => {
    expect(stepsOf(problemOf(hubPlant(12, 1)), undefined, { search: 'exponential' })[1].sentence).toContain(
      'The row of machine hub is too long for the exponential search, so only its 11 straight cuts are tried',
    );
  });

  test('every step of any plant can be told and drawn, wide or tall', () => {
    const problems = fc.oneof(
      anyProblem({ parts: 5 }),
      anySparseProblem.filter(({ plant }) => plant.parts.length < 7),
    );
    fc.assert(
      fc.property(
        problems,
        fc.constantFrom('linear', 'exponential'),
        fc.constantFrom(370, 1000),
        (problem, search, width) => {
          const costOf = (layout) => costLayout(problem, layout).cost;
          const best = [...allLayouts(problem.plant.parts.length)].reduce((a, b) =>
            costOf(b) < costOf(a) ? b : a,
          );
          const frame = frameOf(width, 480, 13);
          for (const { sentence, figure } of stepsOf(problem, best, { search })) {
            const { shapes } = compose(figure, frame);
            expect(
              [sentence, ...shapes.flatMap(Object.values).filter((value) => value !== undefined)].join(),
            ).not.toMatch(/NaN|Infinity|undefined/);
            expect(new Set(shapes.map(({ type, key }) => `${type} ${key}`)).size).toBe(shapes.length);
          }
        },
      ),
      { numRuns: 40 },
    );
  });
});

describe('a cut made by hand', () => {
  test('costs what its preview said, and is tied by a real chain exactly when the block stays whole', () => {
    fc.assert(
      fc.property(fc.oneof(anyProblem(), anySparseProblem), fc.nat(), fc.nat(255), (problem, pick, bits) => {
        const state = unsplit(problem);
        const row = pick % state.types.length;
        const served = partsOn(state, row);
        const parts = served.filter((_, place) => (bits >> place) & 1);
        fc.pre(parts.length > 0 && parts.length < served.length);
        const { after } = divide(problem, state, { machine: row, parts });
        expect(sameCost(tryCut(problem, state, row, parts).cost, after.cost)).toBe(true);
        const connection = findConnectingPath(state.plant, row, parts);
        expect(connection.length === 0).toBe(after.cells.length > state.cells.length);
        connection.forEach(({ machine, from, to }, index) => {
          expect(machine).not.toBe(row);
          expect(partsOn(state, machine)).toEqual(expect.arrayContaining([from, to]));
          expect(
            index > 0 ? [connection[index - 1].to] : served.filter((part) => !parts.includes(part)),
          ).toContain(from);
          expect(parts.includes(to)).toBe(index === connection.length - 1);
        });
      }),
    );
  });

  const problem = workedProblem('double-split');
  const start = unsplit(problem);
  const sentences = (story) =>
    handSteps({ problem, start, divisions: [], colour: 0, ...story }).map((step) => step().sentence);

  test('explains its cost', () => expect(explainCut(start, 0, 46)).toMatch(/\n36 \+ 1 \+ 9 = 46$/));

  test('is invited only where some row can be cut', () => {
    const lone = problemOf({ ...problem.plant, parts: problem.plant.parts.slice(0, 1) });
    expect(sentences({})[0]).toContain('Pick the operations');
    expect(sentences({ problem: lone, start: unsplit(lone) })[0]).toContain('nothing to split');
  });

  test('must leave a part behind', () => {
    expect(sentences({ pending: { row: 0, parts: [0, 1, 2, 3] } })[0]).toContain(
      'at least one part must stay',
    );
    expect(sentences({ pending: { row: 2, parts: [0] } })[0]).toContain('cannot be cut');
  });

  test('can be played back', () => {
    const divisions = replaySplits(
      problem,
      [0, 1].map((machine) => ({ machine, parts: [2, 3] })),
    );
    expect(sentences({ divisions }).slice(dividingStep(1))).toEqual([
      'The row of machine 2 divides: its copy 2b, bought for 1, takes parts C and D.',
      'Rank order clustering runs again and now finds 2 cells: the cost falls from 46 to 34.',
    ]);
  });
});
