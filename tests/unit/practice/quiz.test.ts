import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { range } from '../../../src/core/arrays';
import { LEVELS } from '../../../src/core/practice/levels';
import { createQuiz, KINDS } from '../../../src/core/practice/quiz/kinds';
import { keyOf, markQuiz } from '../../../src/core/practice/quiz/quiz';
import { readGroups, writeGroups } from '../../../src/core/practice/quiz/typedNames';

/** The key with one thing changed: a number just past its tolerance, two neighbours swapped, or two groups joined. */
function changed({ form, solution }, choice) {
  if (form.type === 'numbers') {
    const place = choice % solution.length;
    const { key, tolerance } = form.entries[place];
    return solution.with(place, (key + (tolerance > 0 ? 1.2 * tolerance : 1)).toFixed(6));
  }
  const { key, items } = form;
  if (form.type === 'partition') return [writeGroups([key.flat()], items)];
  const place = choice % (key.length - 1);
  return [writeGroups([key.toSpliced(place, 2, key[place + 1], key[place])], items)];
}

describe.each(KINDS)('the %s exercise', (kind) => {
  test('marks its own key right, a changed answer wrong and a blank sheet nothing', () => {
    const ids = fc.record({ level: fc.constantFrom(...LEVELS), seed: fc.nat(2 ** 31 - 1) });
    fc.assert(
      fc.property(ids, fc.nat(99), (id, choice) => {
        const quiz = createQuiz({ kind, ...id });
        const key = keyOf(quiz);
        expect(markQuiz(quiz, key).score).toBe(quiz.questions.length);
        expect(markQuiz(quiz, {}).score).toBe(0);
        const texts = [quiz.statement, ...quiz.tables.flatMap(({ rows }) => rows.flat())];
        for (const [place, question] of quiz.questions.entries()) {
          const answer = changed(question, choice);
          const verdict = question.check(answer);
          expect(verdict.outcome).toBe('wrong');
          expect(markQuiz({ ...quiz, questions: [question] }, { [question.id]: answer }).score).toBeLessThan(
            1,
          );
          const earlier = quiz.questions.slice(0, place).map((other) => other.id);
          expect(earlier).toEqual(expect.arrayContaining([...(question.uses ?? [])]));
          texts.push(verdict.text, question.question, ...question.working);
          texts.push(...[answer, question.blank, question.solution].map(question.hint));
        }
        expect(texts.join('\n')).not.toMatch(/undefined|NaN|Infinity|∞|\d{9}/);
      }),
      { seed: 18, numRuns: kind === 'roc' ? 6 : 24 },
    );
  });
});

test('a kind, level and seed give the same exercise for good', () => {
  const hashOf = (kind) => {
    const quizzes = LEVELS.flatMap((level) => range(4).map((seed) => createQuiz({ kind, level, seed })));
    const content = quizzes.map((quiz) => [quiz.tables.map(({ rows }) => rows), keyOf(quiz)]);
    return createHash('sha256').update(JSON.stringify(content)).digest('hex').slice(0, 12);
  };
  expect(KINDS.slice(1).map((kind) => `${kind} ${hashOf(kind)}`)).toMatchInlineSnapshot(`
    [
      "similarity 1c4a2d593b51",
      "efficacy f48db021bad6",
      "machines 56463fb45aa6",
      "hollier f4f628907d1f",
      "lead-time 618986b0d7c6",
    ]
  `);
});

test('marking takes anything for an answer, and gives a share for each right number', () => {
  const quiz = createQuiz({ kind: 'efficacy', level: 1, seed: 1 });
  expect(markQuiz(quiz, { counts: [1, 2, 3], efficacy: 'right' }).score).toBe(0);
  expect(markQuiz(quiz, { counts: keyOf(quiz).counts.with(0, 'many') }).score).toBeCloseTo(2 / 3);
});

test.each([
  [
    'ace|bd',
    ['A', 'B', 'C', 'D', 'E'],
    [
      [0, 2, 4],
      [1, 3],
    ],
  ],
  ['parts A and D; {b}', ['A', 'B', 'C', 'D', 'N'], [[0, 3], [1]]],
  ['10 → 1 - 2', ['1', '2', '10'], [[2, 0, 1]]],
  [
    'drill, Drill press Saw, big (old) | press',
    ['Drill', 'Drill press', 'press', 'Saw, big (old)'],
    [[0, 1, 3], [2]],
  ],
  ['Part 2, part 1', ['Part 1', 'Part 2'], [[1, 0]]],
  ['a A', ['A', 'a'], [[1, 0]]],
])('“%s” is read as names', (typed, names, value) => {
  expect(readGroups(typed, names, 'part')).toEqual({ value });
});

test('a name that is unknown or repeated is quoted', () => {
  expect(readGroups('1 12', ['1', '2', '10'], 'machine')).toEqual({ fault: 'There is no machine “12”.' });
  expect(readGroups('A b a', ['A', 'B'], 'part')).toEqual({ fault: 'Part A is there twice.' });
});
