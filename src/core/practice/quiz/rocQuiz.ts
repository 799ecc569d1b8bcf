import { range } from '../../arrays';
import { capitalise, formatNumber, named } from '../../format';
import type { Arrangement } from '../../model/arrange';
import { oneShopCost } from '../../model/cost';
import { cellArithmetic, costFormula } from '../../model/explain';
import { labelsOf } from '../../model/plant';
import { createExercise } from '../exercise';
import { layoutTask } from '../layoutTask';
import { KIND_NAMES, LEVEL_TEXTS } from '../levels';
import { partitionQuestion } from './itemsQuestion';
import { numbersQuestion } from './numbersQuestion';
import { matrixTable, type QuizKind } from './quiz';
import { familiesQuestion, sortQuestion, valuesQuestion } from './rocQuestions';

export const cellWorking = ({ problem, cells }: Arrangement): string[] =>
  cells.map(
    (cell) =>
      `${capitalise(named('part', labelsOf(problem.plant.parts, cell.parts)))}: ${cellArithmetic(problem, cell)}`,
  );

/** The plant of the exercise with the same level and seed, asked in words and numbers alone. */
export const rocQuiz: QuizKind = {
  name: KIND_NAMES.roc,
  levels: { 1: LEVEL_TEXTS[1].summary, 2: LEVEL_TEXTS[2].summary, 3: LEVEL_TEXTS[3].summary },
  create(level, seed) {
    const exercise = createExercise({ level, seed });
    const { problem, trace, blocks, optimum } = exercise;
    const { plant, weights } = problem;
    const layout = layoutTask(exercise);
    const cost = numbersQuestion({
      id: 'cost',
      name: 'Cost the cells',
      question: 'Each block is a cell. What do they cost together?',
      uses: ['families'],
      entries: [
        {
          label: 'The total',
          key: blocks.cost,
          arithmetic: blocks.cells.map((cell) => formatNumber(cell.cost)).join(' + '),
        },
      ],
      mistakes: [{ cause: 'costed one shop with everything in it', values: [oneShopCost(problem)] }],
      rule: `A cell costs ${costFormula(problem)}.`,
      conclusion: `One shop would cost ${formatNumber(oneShopCost(problem))}.`,
    });
    return {
      plant,
      statement: `Sort this plant by rank order clustering, rows first, and form its cells. A cell costs ${costFormula(problem)}, with α = ${weights.alpha} and β = ${weights.beta}.`,
      tables: [
        matrixTable(plant),
        {
          title: 'Prices',
          columns: ['Machine', ...plant.machines.map(({ label }) => label)],
          rows: [['Price', ...plant.machines.map(({ price }) => formatNumber(price))]],
        },
      ],
      questions: [
        ...trace.passes.flatMap((pass, index) => [
          ...(index < 2 ? [valuesQuestion(plant, pass, index, range(plant[pass.axis].length))] : []),
          sortQuestion(plant, pass, index),
        ]),
        familiesQuestion(plant),
        { ...cost, working: [...cellWorking(blocks), ...cost.working] },
        partitionQuestion({
          id: 'optimum',
          name: layout.name,
          question: `Each cell gets its own copy of every machine that its parts need. Group the parts so that the cost is ${level < 3 ? `down to ${formatNumber(optimum.cost)}` : 'as low as it can be'}.`,
          noun: 'part',
          items: plant.parts.map(({ label }) => label),
          key: layout.solution,
          working: [
            ...cellWorking(optimum),
            `The total is ${formatNumber(optimum.cost)}; any layout of that cost is right.`,
          ],
          judge: layout.check,
          help: (answer) => layout.hint(answer.flat().length === plant.parts.length ? answer : layout.blank),
        }),
      ],
    };
  },
};
