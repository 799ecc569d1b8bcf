import { assignmentOf } from '../../src/core/homework/assignment';
import { createHandIn } from '../../src/core/homework/handIn';
import { quizOf } from '../../src/core/homework/homework';
import { drawVariants } from '../../src/core/homework/variants';
import { finish } from '../../src/core/methods/runToEnd';
import { keyOf } from '../../src/core/practice/quiz/quiz';
import { createRandom } from '../../src/core/random';

export function setFor(students, { kind = 'roc', level = 1, ...fields } = {}) {
  const random = createRandom(1);
  const { seeds, keyCount } = finish(
    drawVariants({ kind, level }, students.length, () => random.below(2 ** 31)),
  );
  const variants = students.map((student, at) => ({
    student,
    details: [],
    seed: seeds[at],
    code: `code${at}`,
  }));
  return { id: 'week3', title: 'Week 3', kind, level, detailHeadings: [], keyCount, variants, ...fields };
}

/** The key, but for the answers in `changes`. */
export const handInFor = (set, variant, changes = {}, time = '2026-03-01T10:00:00.000Z') =>
  createHandIn(assignmentOf(set, variant), {
    student: set.variants[variant - 1].student,
    answers: { ...keyOf(quizOf(set, variant)), ...changes },
    time,
  });

const unescaped = (text) =>
  text
    .replace(/\\([}#~])/g, '$1')
    .replaceAll('&lt;', '<')
    .replaceAll('&gt;', '>')
    .replaceAll('&amp;', '&');

/** The gaps of a Cloze text: {weight:TYPE:answer~answer}, where "=" marks the right answer and ":" a tolerance. */
export const gapsIn = (text) =>
  [...text.matchAll(/\{(\d+):(NUMERICAL|MULTICHOICE):(.+?)(?<!\\)\}/g)].map(([, weight, type, body]) => {
    const answers = body.split(/(?<!\\)~/);
    const right = answers
      .filter((answer) => answer.startsWith('='))
      .map((answer) => unescaped(answer.slice(1)));
    return { weight: Number(weight), type, right, choices: answers.length };
  });
