import { describe, expect, test } from 'vitest';
import { isDistinct, range } from '../../../src/core/arrays';
import { assignmentOf, blankAnswer } from '../../../src/core/homework/assignment';
import { quizOf } from '../../../src/core/homework/homework';
import { markSet } from '../../../src/core/homework/marking';
import { hasOneKey } from '../../../src/core/homework/ties';
import { drawVariants, shapeOf, workloadOf } from '../../../src/core/homework/variants';
import { finish } from '../../../src/core/methods/runToEnd';
import { costLayout, sameCost } from '../../../src/core/model/cost';
import { createExercise } from '../../../src/core/practice/exercise';
import { LEVELS } from '../../../src/core/practice/levels';
import { createQuiz, KINDS } from '../../../src/core/practice/quiz/kinds';
import { keyOf } from '../../../src/core/practice/quiz/quiz';
import { writeGroups } from '../../../src/core/practice/quiz/typedNames';
import { readFile, writeFile } from '../../../src/io/homework/forms';
import { moodleXml } from '../../../src/io/homework/moodle';
import { allLayouts } from '../../support/bruteForce';
import { gapsIn, handInFor, setFor } from '../../support/homework';

const fieldsIn = (value) =>
  typeof value === 'object'
    ? Object.entries(value).flatMap(([name, inner]) => [name, ...fieldsIn(inner)])
    : [];

/** What a student would type, who had picked these answers in Moodle's gaps. */
function answerFrom({ form }, picked) {
  if (form.type === 'numbers') return picked.map((text) => text.split(':')[0]);
  if (form.type === 'order') return [picked.join(', ')];
  const groups = [...new Set(picked)].map((first) =>
    range(picked.length).filter((at) => picked[at] === first),
  );
  return [writeGroups(groups, form.items)];
}

describe.each(KINDS.flatMap((kind) => LEVELS.map((level) => ({ kind, level }))))(
  '$kind, level $level',
  (id) => {
    let made;
    const theSet = () => (made ??= setFor(['a', 'b', 'c'], id));

    test('gives different exercises of one shape and workload', () => {
      const quizzes = [1, 2, 3].map((variant) => quizOf(theSet(), variant));
      const workloads = quizzes.map(workloadOf);
      expect(new Set(quizzes.map(shapeOf)).size).toBe(1);
      expect(Math.max(...workloads) - Math.min(...workloads)).toBeLessThanOrEqual(2);
      expect(isDistinct(quizzes.map((quiz) => JSON.stringify(keyOf(quiz))))).toBe(true);
    });

    test('hands out no seed, key or working', () => {
      const text = writeFile({ form: 'assignment', content: assignmentOf(theSet(), 1) });
      expect(text).not.toContain(String(theSet().variants[0].seed));
      expect(fieldsIn(JSON.parse(text)).join(' ')).not.toMatch(
        /seed|key|solution|working|tolerance|arithmetic|hint/i,
      );
      expect(readFile(text).content).toEqual(assignmentOf(theSet(), 1));
    });

    test('gives the key full marks, a blank sheet none, and a neighbour’s key less than full', () => {
      const set = theSet();
      const blank = Object.fromEntries(
        assignmentOf(set, 2).questions.map((one) => [one.id, blankAnswer(one)]),
      );
      const handIns = [handInFor(set, 1), handInFor(set, 2, blank), handInFor(set, 3, keyOf(quizOf(set, 1)))];
      const [full, none, copied] = markSet(
        set,
        handIns.map((handIn) => ({ source: '', handIn })),
      ).map(({ marks }) => marks);
      expect([full.score, none.score]).toEqual([full.outOf, 0]);
      expect(copied.score).toBeLessThan(copied.outOf);
    });

    test('has in Moodle’s gaps the answers that the app marks right', () => {
      const gaps = gapsIn(moodleXml(theSet()).split('<question type="cloze">')[2]);
      expect(gaps.every(({ right, weight }) => right.length === 1 && weight > 0)).toBe(true);
      for (const { right } of gaps.filter(({ type }) => type === 'NUMERICAL'))
        expect(right[0]).toMatch(/^-?[\d.]+:[\d.]+$/);
      for (const question of quizOf(theSet(), 2).questions) {
        const own = gaps.splice(0, (question.form.entries ?? question.form.items).length);
        expect(
          question.check(
            answerFrom(
              question,
              own.map(({ right }) => right[0]),
            ),
          ).outcome,
          question.id,
        ).toBe('right');
      }
      expect(gaps).toEqual([]);
    });
  },
);

test('a plant has one key exactly when no second layout is as cheap as its optimum', () => {
  const verdicts = range(16).map((seed) => {
    const { problem, optimum } = createExercise({ level: 1, seed });
    const optima = [...allLayouts(6)].filter((layout) =>
      sameCost(costLayout(problem, layout).cost, optimum.cost),
    );
    expect(hasOneKey(createQuiz({ kind: 'roc', level: 1, seed })), `seed ${seed}`).toBe(optima.length === 1);
    return optima.length === 1;
  });
  expect(new Set(verdicts).size).toBe(2);
});

test('says so when the different exercises run out', () => {
  let drawn = 0;
  expect(() => finish(drawVariants({ kind: 'roc', level: 1 }, 9, () => [3, 4][drawn++ % 2], 5))).toThrow(
    /only about [012] different exercises/,
  );
});

test('a kind with few keys still serves a class, with a different exercise for each student', () => {
  const set = setFor(range(30).map(String), { kind: 'efficacy' });
  const quizzes = range(30).map((index) => quizOf(set, index + 1));
  expect(isDistinct(quizzes.map(({ tables }) => JSON.stringify(tables)))).toBe(true);
  expect(new Set(quizzes.map((quiz) => JSON.stringify(keyOf(quiz)))).size).toBe(set.keyCount);
});
