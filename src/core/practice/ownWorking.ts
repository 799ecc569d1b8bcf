// A student's working on a matrix of their own, checked from its first step on.
import { range, sum } from '../arrays';
import { formatCount, listOf } from '../format';
import { withoutCapacity } from '../model/capacity';
import type { Arrangement } from '../model/arrange';
import { rowAxisOf, type Plant } from '../model/plant';
import { clusterMachines, LINKAGES, type Linkage } from '../ordering/similarity';
import { otherAxis, rankOrder, type RocPass } from '../roc/rankOrder';
import { readTypedNumber } from '../typedNumber';
import type { Answer, Question } from './quiz/quiz';
import { sortQuestion, valuesQuestion } from './quiz/rocQuestions';
import { coefficientsQuestion, mergesQuestion } from './quiz/similarityQuiz';
import { readGroups } from './quiz/typedNames';
import { isTexts, right, unfinished, type Verdict } from './task';

export const OWN_METHODS = ['rows', 'columns', ...LINKAGES] as const;
export type OwnMethod = (typeof OWN_METHODS)[number];

export const OWN_METHOD_NAMES: Record<OwnMethod, string> = {
  rows: 'Rank order, rows first',
  columns: 'Rank order, columns first',
  single: 'Similarity, single linkage',
  average: 'Similarity, average linkage',
  complete: 'Similarity, complete linkage',
};

/** Longer lines have values that no calculator shows, and only their order is asked for. */
const MAX_VALUE_BITS = 36;
const MAX_VALUE_LINES = 60;
export const MAX_SIMILARITY_MACHINES = 16;

/** The id of the step on which the cells, their efficacy and their cost build. */
export const FAMILIES = 'families';

export interface OwnStep {
  readonly question: Question;
  /** The sort that it belongs to. */
  readonly pass?: RocPass;
  /** It lies between the first round and the final order, so few papers show it. */
  readonly isIntermediate?: boolean;
  /** The layout that it costs. */
  readonly layout?: Arrangement;
}

export type Answers = Readonly<Record<string, unknown>>;

export const answerTo = (question: Question, answers: Answers): Answer =>
  question.accepts(answers[question.id]) ? (answers[question.id] as Answer) : question.blank;

/** The groups of an answer, once it names every item. */
export function typedGroups(answer: unknown, items: readonly string[], noun: string): number[][] | undefined {
  const read = isTexts(answer, 1) ? readGroups((answer as Answer)[0]!, items, noun) : undefined;
  return read && 'value' in read && read.value.flat().length === items.length ? read.value : undefined;
}

export const isBlank = (answer: Answer): boolean => answer.every((text) => !text.trim());

/** Some textbooks give the last place a weight of 2, which doubles every value and changes no order. */
function acceptingDoubles(question: Question): Question {
  const inUnits = (answer: Answer) => {
    const values = answer.map((text) => readTypedNumber(text, '', { min: 0, max: 1e12 }, '.'));
    const fits = (factor: number) =>
      sum(
        values.map((read, at) =>
          Number('value' in read && read.value === factor * Number(question.solution[at])),
        ),
      );
    if (fits(2) <= Math.max(1, fits(1))) return undefined;
    return values.map((read, at) => ('value' in read ? String(read.value / 2) : answer[at]!));
  };
  return {
    ...question,
    check(answer) {
      const halved = inUnits(answer);
      if (!halved) return question.check(answer);
      const verdict = question.check(halved);
      return {
        ...verdict,
        text: `Your weights start at 2, which sorts the same way. With all values halved: ${verdict.text}`,
      };
    },
  };
}

function rankOrderSteps(plant: Plant, method: 'rows' | 'columns'): OwnStep[] {
  const { passes } = rankOrder(plant, method === 'rows' ? rowAxisOf(plant) : otherAxis(rowAxisOf(plant)));
  return passes.flatMap((pass, index) => {
    const { length } = plant[pass.axis];
    const hasValues = plant[otherAxis(pass.axis)].length <= MAX_VALUE_BITS && length <= MAX_VALUE_LINES;
    const [isLater, isFinal] = [index >= 2, index >= passes.length - 2];
    const sort = sortQuestion(plant, pass, index);
    return [
      ...(hasValues
        ? [
            {
              pass,
              isIntermediate: isLater,
              question: acceptingDoubles(valuesQuestion(plant, pass, index, range(length))),
            },
          ]
        : []),
      {
        pass,
        isIntermediate: isLater && !isFinal,
        question: { ...sort, name: isFinal ? `${sort.name} (final)` : sort.name },
      },
    ];
  });
}

function similaritySteps(plant: Plant, linkage: Linkage): OwnStep[] {
  if (plant.machines.length < 2 || plant.machines.length > MAX_SIMILARITY_MACHINES) return [];
  const dendrogram = clusterMachines(plant, linkage);
  const merges = mergesQuestion(plant, dendrogram, linkage);
  return [
    { question: coefficientsQuestion(plant, dendrogram) },
    { question: { ...merges, question: `${merges.question} On a tie, the earliest machines go first.` } },
  ];
}

/** On the bare matrix, in which a shared machine is a line like any other. Empty where the method does not suit it. */
export function ownStepsOf(whole: Plant, method: OwnMethod): OwnStep[] {
  const plant = withoutCapacity(whole);
  return method === 'rows' || method === 'columns'
    ? rankOrderSteps(plant, method)
    : similaritySteps(plant, method);
}

/** For a step of values, the order in which the student last left its lines, if that is typed in full. */
export function typedOrderBefore(
  steps: readonly OwnStep[],
  step: number,
  answers: Answers,
): number[] | undefined {
  const { pass, question: asked } = steps[step]!;
  if (!pass || asked.form.type !== 'numbers') return undefined;
  const { question } = steps.slice(0, step).findLast((earlier) => earlier.pass?.axis === pass.axis) ?? {};
  if (question?.form.type !== 'order') return undefined;
  const { items, noun } = question.form;
  return typedGroups(answers[question.id], items, noun)?.flat();
}

export interface Review extends Verdict {
  /** The first step that is wrong or half done, or else the first that is still to do. */
  readonly step?: number;
  /** The steps before it that are filled in and right. */
  readonly rightSteps: readonly number[];
  /** The other sorting order, if it gives what was typed for that step. */
  readonly fits?: OwnMethod;
}

/** What a wrong answer may owe to the blank steps before it. */
function doubtAbout(steps: readonly OwnStep[], skipped: readonly number[]): string {
  if (skipped.length === 0) return '';
  const families = skipped.find((step) => steps[step]!.question.id === FAMILIES);
  return families === undefined
    ? ` The slip may be earlier: fill in ${skipped.length > 1 ? 'steps' : 'step'} ${listOf(skipped.map((at) => String(at + 1)))} to see.`
    : ` That is for the cells shown. If yours are others, type them in step ${families + 1}.`;
}

function reviewSteps(steps: readonly OwnStep[], answers: Answers): Review {
  const rightSteps: number[] = [];
  for (const [step, { question }] of steps.entries()) {
    const answer = answerTo(question, answers);
    if (isBlank(answer)) continue;
    const verdict = question.check(answer);
    if (verdict.outcome === 'right') {
      rightSteps.push(step);
      continue;
    }
    const skipped = range(step).filter(
      (earlier) =>
        earlier > (rightSteps.at(-1) ?? -1) && (question.uses?.includes(steps[earlier]!.question.id) ?? true),
    );
    const doubt = verdict.outcome === 'wrong' ? doubtAbout(steps, skipped) : '';
    return { ...verdict, text: verdict.text + doubt, step, rightSteps };
  }
  const next = (rightSteps.at(-1) ?? -1) + 1;
  if (next === 0) return { ...unfinished('Type your working, or any step of it.'), step: 0, rightSteps };
  const last = steps[next - 1]!.question;
  const conclusion = last.check(answerTo(last, answers)).text;
  if (next < steps.length) {
    const remark = steps[next - 1]!.pass ? '' : ` ${conclusion}`;
    return { ...unfinished(`Right so far.${remark} This step comes next.`), step: next, rightSteps };
  }
  const count =
    rightSteps.length === steps.length
      ? 'Every step is'
      : `What you typed, ${formatCount(rightSteps.length)} of ${steps.length} steps, is`;
  return { ...right(`${count} right. ${conclusion}`), rightSteps };
}

/** Blank steps are passed over, so that any part of the working can be checked. */
export function reviewWorking(
  plant: Plant,
  method: OwnMethod,
  answers: Answers,
  steps: readonly OwnStep[] = ownStepsOf(plant, method),
): Review {
  const review = reviewSteps(steps, answers);
  if (review.outcome !== 'wrong' || (method !== 'rows' && method !== 'columns')) return review;
  const other = method === 'rows' ? 'columns' : 'rows';
  const { pass, question } = steps[review.step!]!;
  const isRightThere = ownStepsOf(plant, other).some(
    (step) =>
      pass &&
      step.pass?.axis === pass.axis &&
      step.question.form.type === question.form.type &&
      step.question.check(answerTo(question, answers)).outcome === 'right',
  );
  return isRightThere ? { ...review, fits: other } : review;
}
