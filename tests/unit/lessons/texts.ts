import { LESSONS } from '../../../src/features/lessons/lessons';

export const STEPS = LESSONS.flatMap((lesson) =>
  lesson.steps.map((step, index) => ({ name: `${lesson.id} ${index + 1}`, lesson, index, step })),
);

/** All that a step says, in reading order. Its formula holds symbols, not results. */
export const textsOf = ({ title, text, question, task }) => [
  { text: title },
  { text },
  ...(question
    ? [
        { text: question.ask },
        ...question.choices.flatMap(({ text, why, isRight }) => [{ text, isAnswer: isRight }, { text: why }]),
      ]
    : [{ text: task.ask }, { text: task.outcome }]),
];

/** "machine 1" or "machines 4 and 7": names, not amounts. */
export const MACHINE_NAMES = /\b[Mm]achines? \d+( and \d+)?/g;
