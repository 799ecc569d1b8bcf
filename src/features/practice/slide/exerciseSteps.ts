import { range } from '../../../core/arrays';
import { cornersOf } from '../../../core/practice/cellsTask';
import { createExercise, type Exercise } from '../../../core/practice/exercise';
import type { ExerciseId } from '../../../core/practice/levels';
import { createQuiz } from '../../../core/practice/quiz/kinds';
import type { Question, Quiz } from '../../../core/practice/quiz/quiz';
import type { Task } from '../../../core/practice/task';
import { tasksOf, type AnyTask } from '../../../core/practice/tasks';
import type { Figure, Steps } from '../../../figures/kit/figure';
import { sideBySide } from '../../../figures/kit/sideBySide';
import { matrixFigure } from '../../../figures/matrix/matrixFigure';
import type { MatrixScene } from '../../../figures/matrix/scene';
import { layoutScene, orderScene } from '../../../figures/matrix/scenes';
import { paragraphs, textFigure, type TextBlock } from '../../../figures/slides/textFigure';
import { keyTable } from '../quiz/Givens';
import { figureOf } from '../quiz/pictures';
import { cellsScene, passScene, withPrices } from '../scenes';

/** A longer worked solution goes in columns. */
const MAX_LINES = 10;

function rocScene(exercise: Exercise, task: AnyTask, title: string, isAnswer: boolean): MatrixScene {
  const {
    level,
    problem: { plant },
    trace: { order },
    optimum,
  } = exercise;
  const cells = () => cellsScene(plant, order, cornersOf(plant, order), title);
  switch (task.kind) {
    case 'values':
      return passScene(plant, task.pass, {
        title,
        showsValues: isAnswer,
        showsWeights: isAnswer || level === 1,
      });
    case 'sort': {
      const places = isAnswer ? task.solution : task.blank;
      return passScene(plant, task.pass, { title, places, showsValues: true, showsWeights: true });
    }
    case 'cells':
      return isAnswer ? cells() : orderScene(plant, order, title);
    case 'costs':
      return withPrices(plant, cells());
    case 'layout':
      return isAnswer ? layoutScene(optimum, title) : withPrices(plant, cells());
  }
}

function workingOf(question: Question): TextBlock[] {
  const { form, working, solution } = question;
  const columns = Math.ceil(working.length / MAX_LINES);
  const length = Math.ceil(working.length / columns);
  return [
    ...(form.type === 'order'
      ? [{ ...paragraphs([`The order: ${solution[0]}`]), hasTotal: true, endsLine: true }]
      : []),
    ...('grid' in form && form.grid ? [{ ...keyTable(question), title: undefined }] : []),
    ...range(columns).map((column) => paragraphs(working.slice(column * length, (column + 1) * length))),
  ];
}

function quizFigure(quiz: Quiz, question: Question, title: string, isAnswer: boolean): Figure {
  const used = quiz.questions.filter(({ id }) => question.uses?.includes(id));
  const blocks = isAnswer
    ? workingOf(question)
    : [{ ...paragraphs([quiz.statement]), endsLine: true }, ...quiz.tables, ...used.map(keyTable)];
  const picture = isAnswer
    ? question.picture
    : used
        .map(({ picture }) => picture)
        .find((other) => other?.type === 'dendrogram' && other.cut === undefined);
  if (!picture) return textFigure(title, blocks);
  const text = textFigure(isAnswer ? 'Worked solution' : 'What is given', blocks);
  return sideBySide<unknown>('exercise', title, [text, figureOf(quiz.plant, picture)]);
}

const askAndAnswer = <Asked extends Task>(
  tasks: readonly Asked[],
  figureFor: (task: Asked, title: string, isAnswer: boolean) => Figure,
): Steps =>
  tasks.flatMap((task, index) =>
    [false, true].map((isAnswer) => () => ({
      figure: figureFor(task, `${isAnswer ? 'Answer' : 'Question'} ${index + 1}: ${task.name}`, isAnswer),
      sentence: isAnswer ? task.check(task.solution).text : task.question,
    })),
  );

/** An exercise for the wall: each question, and then its answer. Nobody's saved work shows in it. */
export function exerciseSteps({ kind = 'roc', level, seed }: ExerciseId): Steps {
  if (kind === 'roc') {
    const exercise = createExercise({ level, seed });
    return askAndAnswer(tasksOf(exercise), (...asked) => matrixFigure(rocScene(exercise, ...asked)));
  }
  const quiz = createQuiz({ kind, level, seed });
  return askAndAnswer(quiz.questions, (...asked) => quizFigure(quiz, ...asked));
}
