import { ascending, greatest, sum } from '../arrays';
import { usersOfMachines } from '../model/plant';
import { createQuiz, QUIZ_KINDS, type QuizId } from '../practice/quiz/kinds';
import { keyOf, type Question, type Quiz } from '../practice/quiz/quiz';
import { hasOneKey } from './ties';

/** Draws that show what a typical exercise of a kind and level is like. */
const PILOT_DRAWS = 20;
/** Refusals in a row, after which no more variants are to be had. */
const MAX_MISSES = 3000;

/** Draws in a row whose keys are used up, after which each key may be used once more. */
const MAX_REPEATS = 30;

const sizeOf = ({ form }: Question) => (form.type === 'numbers' ? form.entries.length : form.key.length);

/** Equal rows and equal columns: the ties that rank order clustering is meant to meet. */
const twinsIn = ({ plant }: Quiz) =>
  sum(
    [usersOfMachines(plant), plant.parts.map(({ needs }) => needs)].map(
      (lines) => lines.length - new Set(lines.map(String)).size,
    ),
  );

/** The same in all variants: the tables' sizes, the questions, and how many numbers, places or groups each asks for. */
export const shapeOf = (quiz: Quiz & QuizId): string =>
  JSON.stringify([
    quiz.tables.map(({ rows, columns }) => [rows.length, columns.length]),
    quiz.questions.map((question) => [question.id, sizeOf(question)]),
    quiz.kind === 'roc' && twinsIn(quiz),
  ]);

/** How many entries there are to read in the tables, and to work out in the answers. */
export const workloadOf = ({ tables, questions }: Quiz): number =>
  [...tables.flatMap(({ rows }) => rows.flat()), ...questions.flatMap(({ solution }) => solution)].filter(
    Boolean,
  ).length;

/**
 * Finds the seeds of `count` exercises that are equally hard, have one key each, and differ in what they give.
 * They share keys only where the kind has too few, and then evenly.
 * It yields how many it has after every draw.
 */
export function* drawVariants(
  { kind, level }: Pick<QuizId, 'kind' | 'level'>,
  count: number,
  nextSeed: () => number,
  maxMisses = MAX_MISSES,
): Generator<number, { seeds: number[]; keyCount: number }> {
  const draw = () => createQuiz({ kind, level, seed: nextSeed() });
  const pilot: (Quiz & QuizId)[] = [];
  while (pilot.length < PILOT_DRAWS) {
    pilot.push(draw());
    yield 0;
  }
  const shapes = pilot.map(shapeOf);
  const shape = greatest(shapes, (one) => shapes.filter((other) => other === one).length);
  const workloads = pilot.filter((_, at) => shapes[at] === shape).map(workloadOf);
  const median = workloads.sort(ascending)[workloads.length >> 1]!;

  const seeds: number[] = [];
  const taken = new Set<string>();
  const keyUses = new Map<string, number>();
  let [mostUses, repeats] = [1, 0];
  for (let misses = 0; seeds.length < count; misses++) {
    if (misses > maxMisses)
      throw new Error(
        `${QUIZ_KINDS[kind].name} has only about ${seeds.length} different exercises of equal difficulty at this level. Choose another level, or divide the class.`,
      );
    const quiz = pilot.pop() ?? draw();
    const [given, key] = [JSON.stringify([quiz.statement, quiz.tables]), JSON.stringify(keyOf(quiz))];
    const isTypical = shapeOf(quiz) === shape && Math.abs(workloadOf(quiz) - median) <= 1;
    const uses = keyUses.get(key) ?? 0;
    if (isTypical && !taken.has(given)) {
      if (uses >= mostUses && ++repeats % MAX_REPEATS === 0) mostUses++;
      if (uses < mostUses && hasOneKey(quiz)) {
        taken.add(given);
        keyUses.set(key, uses + 1);
        seeds.push(quiz.seed);
        misses = repeats = 0;
      }
    }
    yield seeds.length;
  }
  return { seeds, keyCount: keyUses.size };
}
