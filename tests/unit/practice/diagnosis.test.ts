import fc from 'fast-check';
import { expect, test } from 'vitest';
import { range, sum } from '../../../src/core/arrays';
import { costLayout } from '../../../src/core/model/cost';
import { familiesOf } from '../../../src/core/model/layout';
import { createExercise } from '../../../src/core/practice/exercise';
import { linesIn } from '../../../src/core/practice/passLines';
import { tasksOf } from '../../../src/core/practice/tasks';

const EXERCISES = [1, 2, 3].flatMap((level) => [1, 2, 3, 4].map((seed) => createExercise({ level, seed })));
const RUNS = { numRuns: 1000 };

const tasksLike = (kind) =>
  fc.constantFrom(
    ...EXERCISES.flatMap((exercise) =>
      tasksOf(exercise)
        .filter((task) => task.kind === kind)
        .map((task) => ({ exercise, task })),
    ),
  );

/** What each wrong method gives, worked out apart from the app, by the words that accuse a student of it. */
function methodsFor({ exercise: { problem, blocks }, task }) {
  const { plant, weights } = problem;
  if (task.kind === 'values') {
    const lines = linesIn(plant, task.pass);
    const width = plant[task.pass.axis === 'machines' ? 'parts' : 'machines'].length;
    const each = (weigh) => lines.map(({ ones }) => sum(ones.map(weigh)));
    return {
      'added up the 1s': each(() => 1),
      'weights are reversed': each((place) => 2 ** place),
      'start at 2': each((place) => 2 ** (width - place)),
      'binary digits': each((place) => 10 ** (width - 1 - place)),
      'of the empty squares': lines.map(({ value }) => 2 ** width - 1 - value),
    };
  }
  const { alpha, beta } = weights;
  const each = (cost) =>
    blocks.cells.map((cell) => cost(cell.price, cell.machines.length, cell.parts.length));
  return {
    ': you forgot the prices': each((_, m, p) => alpha * m * m + beta * p * p),
    ': you forgot the term α': each((price, _, p) => price + beta * p * p),
    ': you forgot the term β': each((price, m) => price + alpha * m * m),
    ': you forgot to square': each((price, m, p) => price + alpha * m + beta * p),
    ': you doubled': each((price, m, p) => price + 2 * alpha * m + 2 * beta * p),
    ': you swapped': each((price, m, p) => price + beta * m * m + alpha * p * p),
    ': you counted the machines': each((_, m, p) => m + alpha * m * m + beta * p * p),
  };
}

/** Each entry is blank, right, a little out, or made by one of two wrong methods. */
const typedAnswers = (kind) =>
  fc
    .tuple(
      tasksLike(kind),
      fc.tuple(fc.nat(), fc.nat()),
      fc.array(
        fc.tuple(fc.constantFrom('blank', 'right', 'slip', 0, 0, 1), fc.integer({ min: -4, max: 4 })),
        { minLength: 9, maxLength: 9 },
      ),
    )
    .map(([chosen, picks, ways]) => {
      const methods = methodsFor(chosen);
      const all = Object.values(methods);
      const answer = chosen.task.solution.map((text, at) => {
        const [way, slip] = ways[at];
        if (way === 'blank') return '';
        if (way === 'right') return text;
        return String(
          way === 'slip' ? Math.abs(Number(text) + slip) : (all[picks[way] % all.length][at] ?? ''),
        );
      });
      return { ...chosen, methods, answer };
    });

test.each(['values', 'costs'])('%s: a method is blamed only if it gives most of what was typed', (kind) => {
  let blamed = 0;
  fc.assert(
    fc.property(typedAnswers(kind), ({ task, methods, answer }) => {
      const { text } = task.check(answer);
      expect(text).not.toMatch(/undefined|NaN/);
      for (const [words, values] of Object.entries(methods).filter(([words]) => text.includes(words))) {
        const filled = range(values.length).filter((at) => answer[at] !== '');
        const matched = filled.filter((at) => Number(answer[at]) === values[at]);
        expect(matched.length, words).toBeGreaterThan(Math.max(1, filled.length / 2));
        expect(matched.some((at) => answer[at] !== task.solution[at])).toBe(true);
        blamed++;
      }
    }),
    RUNS,
  );
  expect(blamed).toBeGreaterThan(20);
});

test.each(['values', 'costs'])(
  '%s: the hint works out the first wrong entry, or else the first blank',
  (kind) =>
    fc.assert(
      fc.property(typedAnswers(kind), ({ task, answer }) => {
        const places = range(answer.length - (kind === 'costs' ? 1 : 0));
        const open = places.filter((at) => answer[at] !== task.solution[at]);
        const place = open.find((at) => answer[at] !== '') ?? open[0];
        if (place === undefined) return;
        expect(task.hint(answer)).toContain(`${task.entries[place].replace('Value of ', '')} `);
        expect(task.hint(answer).endsWith(` ${task.solution[place]}.`)).toBe(true);
      }),
      RUNS,
    ),
);

test('a method used throughout is named, and no other in its place', () => {
  for (const exercise of EXERCISES)
    for (const task of tasksOf(exercise).filter(({ kind }) => kind === 'values' || kind === 'costs'))
      for (const [words, values] of Object.entries(methodsFor({ exercise, task }))) {
        const { outcome, text } = task.check(task.solution.map((_, at) => String(values[at] ?? '')));
        if (outcome === 'wrong') expect(text).toContain(words.replace(': you', 'you'));
      }
});

test('what is said of an order is true of it', () =>
  fc.assert(
    fc.property(
      tasksLike('sort').chain((chosen) =>
        fc.tuple(
          fc.constant(chosen),
          fc.nat(chosen.task.blank.length - 1),
          fc.nat(chosen.task.blank.length - 1),
        ),
      ),
      ([{ exercise, task }, from, to]) => {
        const answer = task.solution.toSpliced(from, 1).toSpliced(to, 0, task.solution[from]);
        const lines = linesIn(exercise.problem.plant, task.pass);
        const placeOf = (name) =>
          answer.findIndex(
            (line) => lines[line].name === name.toLowerCase().replace(/ \w$/, (end) => end.toUpperCase()),
          );
        const { text, outcome } = task.check(answer);
        expect(outcome).toBe(from === to ? 'right' : 'wrong');
        if (from === to) return;
        const [, first, second] = /(\w+ \w) (?:belongs|stays) (?:above|left of) (\w+ \w)/.exec(text);
        expect(placeOf(first)).toBeGreaterThan(placeOf(second));
        expect(task.solution.indexOf(answer[placeOf(first)])).toBeLessThan(
          task.solution.indexOf(answer[placeOf(second)]),
        );
        if (text.includes('number of operations'))
          expect(answer).toEqual(task.blank.toSorted((a, b) => lines[b].ones.length - lines[a].ones.length));
        expect(task.hint(answer)).toContain(`So ${lines[task.solution[Math.min(from, to)]].name},`);
      },
    ),
    RUNS,
  ));

test('a move that is offered saves what is said, and a hint names a cell that the answer lacks', () =>
  fc.assert(
    fc.property(
      tasksLike('layout'),
      fc.array(fc.nat(4), { minLength: 9, maxLength: 9 }),
      ({ exercise: { problem }, task }, cells) => {
        const { parts } = problem.plant;
        const answer = familiesOf(cells.slice(0, parts.length), range(parts.length));
        const partsIn = (words) =>
          words.match(/\b[A-I]\b/g)?.map((label) => parts.findIndex((part) => part.label === label)) ?? [];
        const { text, outcome } = task.check(answer);
        if (outcome === 'right') return;
        const hinted = partsIn(task.hint(answer).split('holds only')[1]).sort();
        expect(answer.map((family) => family.toSorted())).not.toContainEqual(hinted);
        const [, moved, where, saving] = /moving (.*) to (.*) would save (.*)\.$/.exec(text) ?? [];
        if (!moved) return;
        const joined = [...partsIn(moved), ...partsIn(where)];
        const after = [...answer.map((family) => family.filter((part) => !joined.includes(part))), joined];
        expect(costLayout(problem, answer).cost - costLayout(problem, after).cost).toBeCloseTo(
          Number(saving),
        );
      },
    ),
    RUNS,
  ));

test('the hint for marking cells starts from the first cell that is not yet right', () => {
  for (const task of EXERCISES.flatMap(tasksOf).filter(({ kind }) => kind === 'cells')) {
    expect(task.hint(task.solution.slice(1))).toMatch(/^Cell 1 starts at/);
    expect(task.hint(task.solution.slice(0, 1))).toMatch(/^Cell 2 starts at/);
  }
});
