// What the cells of a student's own matrix cost, and the cheapest layout.
import { sum } from '../arrays';
import { formatNumber } from '../format';
import type { Grouping } from '../grouping/grouping';
import { arrange, layoutOf, type Arrangement } from '../model/arrange';
import { oneShopCost } from '../model/cost';
import { costFormula } from '../model/explain';
import type { Layout, Problem } from '../model/problem';
import { miscostings } from './costsTask';
import { layoutChecks } from './layoutTask';
import { FAMILIES, typedGroups, type Answers, type OwnStep } from './ownWorking';
import { partitionQuestion } from './quiz/itemsQuestion';
import { numbersQuestion } from './quiz/numbersQuestion';
import type { Question } from './quiz/quiz';
import { cellWorking } from './quiz/rocQuiz';

const OPTIMUM = 'optimum';

function costStep(
  layout: Arrangement,
  asked: Pick<Question, 'id' | 'name' | 'question' | 'uses'>,
  conclusion: string,
): OwnStep {
  const { problem, cells, cost, duplicatePrice } = layout;
  const question = numbersQuestion({
    ...asked,
    entries: [
      { label: 'The total', key: cost, arithmetic: cells.map((cell) => formatNumber(cell.cost)).join(' + ') },
    ],
    mistakes: [
      { cause: 'costed one shop with everything in it', values: [oneShopCost(problem)] },
      { cause: 'did not pay for the duplicates', values: [cost - duplicatePrice] },
      ...miscostings(layout).map((mistake) => ({ ...mistake, values: [sum(mistake.values)] })),
    ],
    rule: `A cell costs ${costFormula(problem)}.`,
    conclusion,
  });
  return { layout, question: { ...question, working: [...cellWorking(layout), ...question.working] } };
}

/** `proven` is a layout that is proven optimal. Without one, only the cost of the cells is asked for. */
export function ownCostSteps(
  problem: Problem,
  cells: Grouping,
  answers: Answers,
  proven?: Layout,
): OwnStep[] {
  const own = arrange(
    problem,
    cells.map(({ parts }) => parts),
  );
  const cost = costStep(
    own,
    {
      id: 'cost',
      name: 'Cost of the cells',
      question:
        'Give each family its own copy of every machine that it needs. What do the cells cost together?',
      uses: [FAMILIES],
    },
    `One shop would cost ${formatNumber(oneShopCost(problem))}.`,
  );
  if (!proven) return [cost];

  const optimum = arrange(problem, proven);
  const items = problem.plant.parts.map(({ label }) => label);
  const typed = typedGroups(answers[OPTIMUM], items, 'part');
  const shown = typed && arrange(problem, typed);
  const { check, hint } = layoutChecks({ problem, optimum });
  const cheapest = partitionQuestion({
    id: OPTIMUM,
    name: 'The cheapest layout',
    question: 'Group the parts so that the cost is as low as it can be.',
    uses: [],
    noun: 'part',
    items,
    key: layoutOf(optimum),
    working: [
      ...cellWorking(optimum),
      `The total is ${formatNumber(optimum.cost)}; any layout of that cost is right.`,
    ],
    judge: check,
    help: (answer) => hint(answer.flat().length === items.length ? answer : [[...items.keys()]]),
  });
  const least = costStep(
    shown && check(typed).outcome === 'right' ? shown : optimum,
    {
      id: 'least-cost',
      name: 'The least cost',
      question: 'What does the cheapest layout cost?',
      uses: [OPTIMUM],
    },
    `No layout costs less than ${formatNumber(optimum.cost)}: it is proven optimal.`,
  );
  return [cost, { question: cheapest, layout: shown }, least];
}
