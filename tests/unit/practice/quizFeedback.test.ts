import { expect, test } from 'vitest';
import { range } from '../../../src/core/arrays';
import { createQuiz } from '../../../src/core/practice/quiz/kinds';
import { keyOf } from '../../../src/core/practice/quiz/quiz';
import { readPracticeLink, writePracticeLink } from '../../../src/features/practice/link';

const questionOf = (kind, id) =>
  createQuiz({ kind, level: 3, seed: 1 }).questions.find((question) => question.id === id);
const typed = (text) => text.split(';');

// Answers to Hard exercise 1 of each kind.
test.each([
  ['machines', 'load', '5754;6,508 h;4602', 'right', 'Together'],
  ['machines', 'load', '4990;6190;4350', 'wrong', ': you left out the setups'],
  ['machines', 'machines', '4.26;4.82;3.41', 'wrong', ': you did not round'],
  ['machines', 'machines', '4;4;3', 'wrong', 'if you rounded down, or if you planned for all 1,800 hours'],
  ['machines', 'utilisation', '63.9%;72,3;63.93', 'right', 'below 75%'],
  ['machines', 'utilisation', '85.2;96.4;85.2', 'wrong', ': you divided by the planned 1,350 hours'],
  ['machines', 'utilisation', '64;72.3;63.9', 'wrong', 'it is close'],
  ['machines', 'cell-machines', '5;6;', 'unfinished', 'Right so far'],
  ['hollier', 'ratios', '1.39;0.43;1.24;0.95;0.57', 'wrong', ': you divided To by From'],
  ['hollier', 'method-2', '1 3 4 5 2', 'wrong', 'back to front'],
  ['hollier', 'method-1', '2 5 4 3 1', 'wrong', 'the line of method 2'],
  ['hollier', 'method-1', '5 4 2 3 1', 'wrong', 'Place 2, which round 2 fills, is not for machine 4'],
  ['hollier', 'method-1', '52431', 'right', 'both ends'],
  ['hollier', 'moves-2', '380;0;160', 'wrong', ': you counted every move ahead as in sequence'],
  ['similarity', 'merges', '4/5;5/7;0.68;0.52;0.17', 'right', 'later a join'],
  ['similarity', 'merges', '0.8;0.75;0.71;0.6;0.43', 'wrong', ': you used single linkage'],
  ['similarity', 'cut', '1 2 | 5 | 3 4 6', 'wrong', 'Machines 1 and 5 come together at 0.68, above the cut'],
  ['efficacy', 'counts', '24;4;7', 'wrong', ': you swapped exceptional operations and voids'],
  ['efficacy', 'efficacy', '17/28', 'right', 'It is 1'],
  ['efficacy', 'efficacy', '60.7%', 'right', 'It is 1'],
  ['efficacy', 'efficacy', '0.810', 'wrong', 'You would get that if you divided by the area of the cells'],
  ['efficacy', 'efficacy', '1/0', 'unfinished', 'must be a number'],
  ['lead-time', 'lead-time', '26;71;44', 'wrong', ': you gave only the wait in the queue'],
  ['lead-time', 'lead-time', '127;127;92', 'wrong', 'if you used the formula for one machine'],
])('%s, %s: “%s” is %s', (kind, id, answer, outcome, words) => {
  expect(questionOf(kind, id).check(typed(answer))).toMatchObject({
    outcome,
    text: expect.stringContaining(words),
  });
});

test('a slip is not taken for a method, and the hint is about it alone', () => {
  const [question, answer] = [questionOf('machines', 'load'), typed('5754;6000;')];
  expect(question.check(answer).text).toBe('Mill load is not 6,000 h.');
  expect(question.hint(answer)).toMatch(/^Mill load: \(14,400 × \(12 \+ 30\/100\)[^A-Z]*$/);
});

test('an unfinished from-to chart does not say which squares are to be filled', () => {
  const question = questionOf('hollier', 'chart');
  expect(question.check(question.blank)).toMatchObject({ text: 'Still to fill in: 11 squares.', faulty: [] });
  expect(question.check(question.solution.map((text) => text || '0')).outcome).toBe('right');
});

test('two lathes on one queue follow Erlang’s formula, and cells sometimes lose to them', () => {
  const winners = range(12).map((seed) => {
    const quiz = createQuiz({ kind: 'lead-time', level: 3, seed });
    const [, demand, batch, time, setup] = quiz.tables[0].rows.map((row) => Number(row[1]));
    const exact = (id) => quiz.questions.find((question) => question.id === id).form.entries[0].key;
    const [service, arrivals] = [setup + batch * time, demand / batch / 60];
    const load = service * arrivals;
    const busy = load ** 2 / 2 / (1 - load / 2);
    const leadTime = service + ((busy / (1 + load + busy)) * service) / (2 - load);
    expect(exact('lead-time')).toBeCloseTo(leadTime, 6);
    expect(1 / (1 / (exact('break-even') + batch * time) - arrivals / 2)).toBeCloseTo(leadTime, 6);
    return keyOf(quiz).ranking[0][0];
  });
  expect(new Set(winners)).toEqual(new Set(['A', 'C']));
});

test('a link names the kind, and one that is cut off opens no other exercise', () => {
  const id = { kind: 'lead-time', level: 2, seed: 17 };
  expect(writePracticeLink(id)).toBe('#practice=lead-time&level=2&seed=17');
  expect(readPracticeLink(writePracticeLink(id))).toEqual(id);
  expect(readPracticeLink('#practice=hollier')).toEqual({ kind: 'hollier', level: 1, seed: 1 });
  expect(() => readPracticeLink('#practice=hollier&level=2')).toThrow('cut off');
});
