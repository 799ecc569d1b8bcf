import { range, sum } from '../arrays';
import { costSubsets, partitionBySubsets } from '../methods/exact/subsets';
import { finish } from '../methods/runToEnd';
import { packBlock } from '../model/block';
import { isCheaper } from '../model/cost';
import { createExercise, type Exercise } from '../practice/exercise';
import type { QuizId } from '../practice/quiz/kinds';
import type { Question, Quiz } from '../practice/quiz/quiz';
import { writeGroups } from '../practice/quiz/typedNames';

/** Any other layout lacks one of the optimum's cells, so forbidding each in turn finds the runner-up. */
function hasOneOptimum({ problem, optimum }: Exercise): boolean {
  const costs = costSubsets(packBlock(problem, range(problem.plant.parts.length)));
  return optimum.cells.every(({ parts }) => {
    const without = costs.with(sum(parts.map((part) => 1 << part)), Infinity);
    return isCheaper(optimum.cost, finish(partitionBySubsets(without)).cost);
  });
}

/** The key with two neighbours swapped, or with one item in another group. */
function nearMisses({ form }: Question): string[] {
  if (form.type === 'numbers') return [];
  if (form.type === 'order')
    return form.key
      .slice(1)
      .map((item, at) => writeGroups([form.key.toSpliced(at, 2, item, form.key[at]!)], form.items));
  return form.key.flatMap((home) =>
    home.flatMap((item) =>
      form.key
        .filter((target) => target !== home)
        .map((target) =>
          writeGroups(
            form.key.map((group) =>
              group === target ? [...group, item] : group.filter((other) => other !== item),
            ),
            form.items,
          ),
        ),
    ),
  );
}

/** Whether the key is the only right answer, which a printed key and Moodle both take for granted. */
export function hasOneKey(quiz: Quiz & QuizId): boolean {
  const isTied = quiz.questions.some((question) =>
    nearMisses(question).some((text) => question.check([text]).outcome === 'right'),
  );
  return !isTied && (quiz.kind !== 'roc' || hasOneOptimum(createExercise(quiz)));
}
