import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { range } from '../../../src/core/arrays';
import { createExercise } from '../../../src/core/practice/exercise';
import { LEVELS, seedAfter } from '../../../src/core/practice/levels';
import { tasksOf } from '../../../src/core/practice/tasks';
import { readWork } from '../../../src/core/practice/work';
import { SEED_RULE } from '../../../src/core/random';
import { bestMove } from '../../../src/core/whatif/moves';
import { isPracticeLink, readPracticeLink, writePracticeLink } from '../../../src/features/practice/link';
import { bruteForceOptimum } from '../../support/bruteForce';
import { asText } from './support';

const RELEASED = JSON.parse(
  readFileSync(new URL('../../fixtures/released/practice-1.json', import.meta.url), 'utf8'),
);

test('released links give the exercises that they always gave', () => {
  for (const [link, text] of Object.entries(RELEASED.samples))
    expect(asText(createExercise(readPracticeLink(link))), link).toBe(text);
  const texts = LEVELS.flatMap((level) => range(50).map((seed) => asText(createExercise({ level, seed }))));
  expect(createHash('sha256').update(texts.join('\n')).digest('hex')).toBe(RELEASED.firstFiftyOfEachLevel);
});

describe.each(LEVELS)('level %i', (level) => {
  const exercises = range(30).map((seed) => createExercise({ level, seed }));

  test('each seed gives another plant, with cells to find and a duplicate that pays', () => {
    expect(new Set(exercises.map(asText)).size).toBe(exercises.length);
    for (const { problem, blocks, optimum, trace } of exercises) {
      expect(blocks.cells.length).toBeGreaterThan(1);
      expect(optimum.duplicateCount).toBeGreaterThan(0);
      expect(optimum.cost).toBeLessThan(blocks.cost);
      expect(trace.passes.map(({ moved }) => moved)).toEqual([
        ...Array(level === 1 ? 2 : 3).fill(true),
        false,
      ]);
      const oneMove =
        bestMove(
          problem,
          blocks.cells.map(({ parts }) => parts),
        )?.change ?? 0;
      if (level > 1) expect(optimum.cost).toBeLessThan(blocks.cost + oneMove);
    }
  });

  test('the optimum is the cheapest of all partitions', () => {
    for (const { problem, optimum } of exercises.slice(0, 3))
      expect(optimum.cost).toBeCloseTo(bruteForceOptimum(problem), 9);
  });

  test('every solution is right, and no step but the last sort is right as it starts', () => {
    for (const task of exercises.flatMap(tasksOf)) {
      expect([task.accepts(task.blank), task.accepts(task.solution)]).toEqual([true, true]);
      expect(task.check(task.solution).outcome).toBe('right');
      expect(task.check(task.blank).outcome === 'right').toBe(task.kind === 'sort' && !task.pass.moved);
      expect(task.question + task.hint(task.blank) + task.hint(task.solution)).not.toMatch(/undefined|NaN/);
    }
  });
});

test('a link names its exercise, and a faulty one its fault', () => {
  expect(writePracticeLink({ level: 2, seed: 17 })).toBe('#practice=2&seed=17');
  expect(readPracticeLink('#practice=2&seed=17&present')).toEqual({ level: 2, seed: 17 });
  expect(readPracticeLink('#practice')).toBeUndefined();
  expect(['#practice', '#practices', '#lesson=practice'].map(isPracticeLink)).toEqual([true, false, false]);
  expect(() => readPracticeLink('#practice=4&seed=1')).toThrow('no practice level “4”');
  expect(() => readPracticeLink('#practice=2&se')).toThrow('cut off');
  for (const seed of ['-1', '1.5', 'x', '2147483648'])
    expect(() => readPracticeLink(`#practice=2&seed=${seed}`)).toThrow(`no exercise “${seed}”`);
  expect([0, 7, SEED_RULE.max].map(seedAfter)).toEqual([1, 8, 1]);
});

test('released work still opens whole', () => {
  expect(readWork(RELEASED.work, tasksOf(createExercise({ level: 1, seed: 1 })))).toEqual(RELEASED.work);
});

test('damaged work loses only the steps that are damaged', () => {
  const tasks = tasksOf(createExercise({ level: 1, seed: 1 }));
  const blank = readWork(undefined, tasks);
  for (const answer of [null, 7, [null], [[99]], [{ row: 99, column: 0 }], [0, 0, 0, 0, 0], ['1']]) {
    const steps = tasks.map(() => ({ answer, misses: 1 })).with(0, RELEASED.work.steps[0]);
    expect(readWork({ at: 99, steps }, tasks)).toEqual({ at: 0, steps: blank.steps.with(0, steps[0]) });
  }
  const claimed = { steps: [{ answer: tasks[0].blank, misses: 0, ending: 'solved' }] };
  expect(readWork(claimed, tasks)).toEqual(blank);
});
