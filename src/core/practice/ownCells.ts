// The cells of a student's own matrix. More than one answer is sensible, so each step goes on from those that were typed.
import { range, sum } from '../arrays';
import { capitalise, named, plural } from '../format';
import { formatMeasure, formulasOf } from '../grouping/formulas';
import type { Grouping } from '../grouping/grouping';
import { measureGrouping } from '../grouping/measures';
import { proposeCells } from '../grouping/proposeCells';
import { finish } from '../methods/runToEnd';
import { NOUN } from '../model/edit';
import { rocLayout } from '../model/layout';
import { countOperations, labelsOf, type Axis, type Plant } from '../model/plant';
import { linesOf } from '../ordering/lines';
import { otherAxis, rocOrder } from '../roc/rankOrder';
import { FAMILIES, typedGroups, type Answers } from './ownWorking';
import { countsQuestion, efficacyQuestion } from './quiz/efficacyQuiz';
import { misplacedPair, partitionQuestion } from './quiz/itemsQuestion';
import type { Answer, Question } from './quiz/quiz';
import { familiesQuestion } from './quiz/rocQuestions';
import { right, wrong, type Verdict } from './task';

type Groups = readonly (readonly number[])[];

/** Cells are proposed while the page waits, and nobody counts the voids of a larger matrix by hand. */
const MAX_CELL_SQUARES = 4000;

const MACHINE_GROUPS = 'machine-groups';

/** The cells that stand in for the student's until some are typed. */
export function proposedCells(plant: Plant): Grouping | undefined {
  const suits = countOperations(plant) > 0 && plant.machines.length * plant.parts.length <= MAX_CELL_SQUARES;
  return suits ? finish(proposeCells(plant, rocOrder(plant))) : undefined;
}

/** For each machine or part, its operations with each of the `groups` of the other kind. */
const operationsWith = (plant: Plant, axis: Axis, groups: Groups) =>
  linesOf(plant, axis).map((line) => groups.map((group) => group.filter((at) => line.includes(at)).length));

const placeOfMost = (counts: readonly number[]) => counts.indexOf(Math.max(...counts));

/** Puts each machine or part with the group that has most of its operations. */
function joining(plant: Plant, axis: Axis, groups: Groups): Groups {
  const homes = operationsWith(plant, axis, groups).map(placeOfMost);
  return groups.map((_, cell) => range(homes.length).filter((item) => homes[item] === cell));
}

/** Groups may be typed in any order, where it is plain which family each one serves. */
function pairedWith(plant: Plant, families: Groups, groups: Groups): Groups {
  const counts = operationsWith(plant, 'parts', groups);
  const served = families.map((family) =>
    placeOfMost(groups.map((_, group) => sum(family.map((part) => counts[part]![group]!)))),
  );
  return new Set(served).size === groups.length ? served.map((group) => groups[group]!) : groups;
}

function cellsFrom(plant: Plant, families?: Groups, groups?: Groups): Grouping | undefined {
  const parts = families ?? (groups && joining(plant, 'parts', groups));
  if (!parts) return undefined;
  const machines =
    groups?.length === parts.length ? pairedWith(plant, parts, groups) : joining(plant, 'machines', parts);
  return parts.map((family, cell) => ({ parts: family, machines: machines[cell]! }));
}

const namesText = (plant: Plant, axis: Axis, items: readonly number[]) =>
  items.length > 0 ? named(NOUN[axis], labelsOf(plant[axis], items)) : `no ${NOUN[axis]}`;

const cellTexts = (plant: Plant, cells: Grouping) =>
  cells.map(
    ({ parts, machines }) =>
      `${namesText(plant, 'parts', parts)} on ${namesText(plant, 'machines', machines)}`,
  );

/** Wrong only where a machine or part has all its operations in other cells, and efficacy suffers. */
function judgeCells(plant: Plant, axis: Axis, cells: Grouping, proposed: Grouping): Verdict {
  const { efficacy, exceptional } = measureGrouping(plant, cells);
  const crossing = cells.map((cell) => cell[otherAxis(axis)]);
  const counts = operationsWith(plant, axis, crossing);
  if (efficacy < measureGrouping(plant, proposed).efficacy)
    for (const [cell, members] of cells.entries()) {
      const stray = members[axis].find((item) => counts[item]![cell] === 0 && counts[item]!.some(Boolean));
      if (stray === undefined || crossing[cell]!.length === 0) continue;
      const home = crossing[placeOfMost(counts[stray]!)]!;
      return wrong(
        `${capitalise(namesText(plant, axis, [stray]))} has no operation in its cell. It works most with ${namesText(plant, otherAxis(axis), home)}.`,
      );
    }
  return right(
    `That makes ${plural(cells.length, 'cell')}, with ${plural(exceptional, 'exceptional operation')}.`,
  );
}

/** Sheets ask for two decimal places or a percentage too, and a phone's number pad has no % sign. */
function acceptingAnyForm(question: Question, efficacy: number): Question {
  function asAsked([text]: Answer): Answer {
    const typed = Number(text!.replace(',', '.').replace('%', ''));
    const percent = typed > 1 || text!.includes('%') ? typed : typed * 100;
    const isRounded = text!.trim() !== '' && Math.abs(percent - Math.round(efficacy * 100)) < 1e-9;
    return isRounded ? question.solution : [typed > 1 && typed <= 100 ? `${typed}%` : text!];
  }
  return {
    ...question,
    question:
      'What is their grouping efficacy, (e − E) / (e + V)? Give a fraction, a decimal or a percentage.',
    check: (answer) => question.check(asAsked(answer)),
    hint: (answer) => question.hint(asAsked(answer)),
  };
}

/** The cells as far as they are typed, and the questions from the families to the efficacy. */
export function ownCells(
  plant: Plant,
  proposed: Grouping,
  answers: Answers,
): { cells: Grouping; questions: Question[] } {
  const [partNames, machineNames] = [plant.parts, plant.machines].map((items) =>
    items.map(({ label }) => label),
  );
  const families = typedGroups(answers[FAMILIES], partNames!, 'part');
  const groups = typedGroups(answers[MACHINE_GROUPS], machineNames!, 'machine');
  const cells = cellsFrom(plant, families, groups) ?? proposed;
  const [measures, best] = [measureGrouping(plant, cells), measureGrouping(plant, proposed)];
  const picture = { type: 'grouping', grouping: cells } as const;
  const uses = [FAMILIES, MACHINE_GROUPS];
  const blocks = rocLayout(plant).length;

  const familiesStep =
    blocks > 1 && blocks === proposed.length && best.exceptional === 0
      ? familiesQuestion(plant)
      : partitionQuestion({
          id: FAMILIES,
          name: 'Part families',
          question: 'Group the parts by the blocks along the diagonal. Some operations may lie outside them.',
          noun: 'part',
          items: partNames!,
          key: proposed.map(({ parts }) => parts),
          working: ['Other cells can be right too.', ...cellTexts(plant, proposed).map(capitalise)],
          judge(answer) {
            // A slip in the machine groups is not one in the families.
            const verdict = judgeCells(plant, 'parts', cellsFrom(plant, answer, groups)!, proposed);
            return verdict.outcome === 'right'
              ? verdict
              : judgeCells(plant, 'parts', cellsFrom(plant, answer)!, proposed);
          },
          help: () => `One sensible family is ${namesText(plant, 'parts', proposed[0]!.parts)}.`,
        });
  const expected = cellsFrom(plant, families) ?? proposed;
  // A family that no machine works most for has no group to type.
  const expectedGroups = expected.map(({ machines }) => machines).filter(({ length }) => length > 0);
  const groupsStep = partitionQuestion({
    id: MACHINE_GROUPS,
    name: 'Machine groups',
    question:
      'Group the machines, one group for each family. Without this step, each goes where it has most operations.',
    uses: [FAMILIES],
    noun: 'machine',
    items: machineNames!,
    key: expectedGroups,
    working: cellTexts(plant, expected).map(capitalise),
    judge(answer) {
      if (families && answer.length !== families.length && misplacedPair(answer, expectedGroups))
        return wrong(`Give one group of machines for each family: ${families.length} in all.`);
      return judgeCells(plant, 'machines', cellsFrom(plant, families, answer)!, proposed);
    },
    help: () => 'Put each machine with the family for which it has most operations.',
  });

  const counts = countsQuestion(plant, cells);
  const efficacy = acceptingAnyForm(efficacyQuestion(measures), measures.efficacy);
  const cellsNote = families || groups ? '' : ' Type your cells above, or proposed ones are used.';
  const better =
    best.efficacy > measures.efficacy
      ? ` Other cells reach ${formatMeasure(best.efficacy)}: ${cellTexts(plant, proposed).join('; ')}.`
      : '';
  return {
    cells,
    questions: [
      { ...familiesStep, uses: [] },
      groupsStep,
      { ...counts, uses, name: 'Exceptional elements and voids', question: `${counts.question}${cellsNote}` },
      {
        ...efficacy,
        uses: [...uses, counts.id],
        check(answer: Answer) {
          const verdict = efficacy.check(answer);
          return verdict.outcome === 'right'
            ? right(
                `Efficacy is ${formulasOf(measures).efficacy.filled} = ${formatMeasure(measures.efficacy)}.${better}`,
              )
            : verdict;
        },
      },
    ].map((question) => ({ ...question, picture })),
  };
}
