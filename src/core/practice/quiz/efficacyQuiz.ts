import { sum } from '../../arrays';
import { formatNumber } from '../../format';
import { formulasOf } from '../../grouping/formulas';
import { groupingFrom, membershipOf, orderOf, type Grouping } from '../../grouping/grouping';
import { exceptionalOperations, measureGrouping, type GroupingMeasures } from '../../grouping/measures';
import { cellName } from '../../model/cellNames';
import { labelsOf, type Plant } from '../../model/plant';
import { KIND_NAMES, type Level } from '../levels';
import { areApart, drawMatrix, drawUntil, tossCoin } from './draws';
import { numbersQuestion, type Mistake } from './numbersQuestion';
import { matrixTable, type Question, type QuizKind } from './quiz';
import { rankingQuestion } from './rankingQuestion';

/** The cell of each machine and of each part. */
const RECIPES: Record<Level, { machines: readonly number[]; parts: readonly number[] }> = {
  1: { machines: [0, 0, 0, 1, 1], parts: [0, 0, 0, 1, 1, 1] },
  2: { machines: [0, 0, 1, 1, 2, 2], parts: [0, 0, 0, 1, 1, 1, 2, 2] },
  3: { machines: [0, 0, 0, 1, 1, 2, 2], parts: [0, 0, 0, 1, 1, 1, 2, 2, 2] },
};

const EFFICACY = 'Efficacy is (e − E) / (e + V).';
const threePlaces = (value: number) => formatNumber(value, 3);

interface Change {
  readonly text: string;
  readonly grouping: Grouping;
}

export function countsQuestion(plant: Plant, grouping: Grouping): Question {
  const { operations, exceptional, voids, blockArea, matrixArea } = measureGrouping(plant, grouping);
  const exceptions = exceptionalOperations(plant, grouping);
  const onesOf = (parts: readonly number[], machines: readonly number[]) =>
    sum(parts.map((part) => machines.filter((machine) => plant.parts[part]!.needs.includes(machine)).length));
  const order = orderOf(grouping);
  const method = (cause: string, change: { e?: number; E?: number; V?: number }) => ({
    cause,
    values: [change.e ?? operations, change.E ?? exceptional, change.V ?? voids],
  });
  return numbersQuestion({
    id: 'counts',
    name: 'Count the squares',
    question:
      'Count all the operations, the exceptional ones (1s outside every cell) and the voids (empty squares inside a cell).',
    picture: { type: 'grouping', grouping },
    entries: [
      {
        label: 'Operations e',
        key: operations,
        arithmetic: `${plant.rowAxis === 'parts' ? 'column by column' : 'row by row'}, ${order.machines.map((machine) => onesOf(order.parts, [machine])).join(' + ')}`,
      },
      {
        label: 'Exceptional E',
        key: exceptional,
        arithmetic:
          exceptional === 0
            ? undefined
            : `the count of ${exceptions.map(({ machine, part }) => `${plant.parts[part]!.label} on ${plant.machines[machine]!.label}`).join(', ')}`,
      },
      {
        label: 'Voids V',
        key: voids,
        arithmetic: `cell by cell, ${grouping.map(({ machines, parts }) => machines.length * parts.length - onesOf(parts, machines)).join(' + ')}`,
      },
    ],
    mistakes: [
      method('counted only the operations inside the cells', { e: operations - exceptional }),
      method('swapped exceptional operations and voids', { E: voids, V: exceptional }),
      method('counted every empty square of the matrix', { V: matrixArea - operations }),
      method('counted the empty squares outside the cells', { V: matrixArea - blockArea - exceptional }),
      method('counted the parts that travel, not their operations', {
        E: new Set(exceptions.map(({ part }) => part)).size,
      }),
    ],
    rule: 'A square is inside a cell if its machine and its part are both in that cell.',
    conclusion: `The cells cover ${blockArea} squares: ${operations - exceptional} operations and ${voids} voids.`,
  });
}

function efficacyMistakes(all: readonly GroupingMeasures[]): Mistake[] {
  const method = (cause: string, valueOf: (measures: GroupingMeasures) => number) => ({
    cause,
    values: all.map(valueOf),
    advice: EFFICACY,
  });
  return [
    method(
      'left the exceptional operations in above the line',
      (m) => m.operations / (m.operations + m.voids),
    ),
    method('left out the voids', (m) => 1 - m.exceptional / m.operations),
    method('divided by the area of the cells', (m) => m.utilisation),
    method('swapped E and V', (m) => (m.operations - m.voids) / (m.operations + m.exceptional)),
    method('worked out grouping efficiency', (m) => m.efficiency),
    { cause: 'gave a percentage without its sign', values: all.map((m) => 100 * m.efficacy), tolerance: 0.5 },
  ];
}

export function efficacyQuestion(measures: GroupingMeasures): Question {
  return numbersQuestion({
    id: 'efficacy',
    name: 'Grouping efficacy',
    question: 'What is the grouping efficacy, as a fraction or to three decimal places?',
    uses: ['counts'],
    entries: [
      {
        label: 'Efficacy',
        key: measures.efficacy,
        decimals: 3,
        arithmetic: formulasOf(measures).efficacy.filled,
      },
    ],
    mistakes: efficacyMistakes([measures]),
    rule: EFFICACY,
    conclusion: formulasOf(measures).efficacy.meaning,
  });
}

function efficiencyQuestion(measures: GroupingMeasures): Question {
  const { utilisation, efficiency } = formulasOf(measures);
  const { operations, exceptional, blockArea, matrixArea } = measures;
  const withAllOperations = operations / blockArea;
  return numbersQuestion({
    id: 'efficiency',
    name: 'Two older measures',
    question: `The cells cover B of the matrix’s N squares. Work out machine utilisation, ${utilisation.symbols}, and grouping efficiency, ${efficiency.symbols}, to three decimal places.`,
    uses: ['counts'],
    entries: [
      { label: 'Utilisation', key: utilisation.value, decimals: 3, arithmetic: utilisation.filled },
      // Its two halves may have been rounded.
      {
        label: 'Efficiency',
        key: efficiency.value,
        decimals: 3,
        tolerance: 0.001,
        arithmetic: efficiency.filled,
      },
    ],
    mistakes: [
      {
        cause: 'counted the exceptional operations as inside the cells',
        values: [withAllOperations, efficiency.value + (withAllOperations - utilisation.value) / 2],
      },
      {
        cause: 'divided E by N, not by N − B',
        values: [utilisation.value, (utilisation.value + 1 - exceptional / matrixArea) / 2],
      },
      { cause: 'left out the halves', values: [utilisation.value, 2 * efficiency.value] },
      { cause: 'worked out efficacy', values: [measures.efficacy, measures.efficacy] },
    ],
    rule: 'B adds up machines × parts for each cell, and N is machines × parts for the whole plant.',
    conclusion: `Efficiency is kinder than efficacy, ${threePlaces(measures.efficacy)}: it gives credit for empty squares outside the cells.`,
  });
}

function changeQuestions(plant: Plant, given: GroupingMeasures, changes: readonly Change[]): Question[] {
  const all = changes.map(({ grouping }) => measureGrouping(plant, grouping));
  const [names, values] = [['I', 'II', 'III'], [given, ...all].map(({ efficacy }) => efficacy)];
  return [
    numbersQuestion({
      id: 'changes',
      name: 'Two changes',
      question: `The cells as given are grouping I. ${changes.map(({ text }, at) => `In ${names[at + 1]}, ${text}.`).join(' ')} What is the efficacy of each, to three decimal places?`,
      uses: ['counts'],
      entries: all.map((measures, at) => ({
        label: `Efficacy of ${names[at + 1]}`,
        key: measures.efficacy,
        decimals: 3,
        arithmetic: formulasOf(measures).efficacy.filled,
      })),
      mistakes: [
        ...efficacyMistakes(all),
        {
          cause: 'kept the voids of grouping I',
          values: all.map((m) => (m.operations - m.exceptional) / (m.operations + given.voids)),
        },
        {
          cause: 'kept the exceptional operations of grouping I',
          values: all.map((m) => (m.operations - given.exceptional) / (m.operations + m.voids)),
        },
      ],
      rule: 'Start each change from grouping I. Count E and V again; e stays the same.',
      conclusion: 'A larger cell takes in exceptional operations, but voids with them.',
    }),
    rankingQuestion({
      id: 'ranking',
      name: 'The best grouping',
      question: 'Put the three groupings in order of efficacy, the best first.',
      uses: ['efficacy', 'changes'],
      noun: 'grouping',
      items: names,
      values,
      format: threePlaces,
      measure: 'efficacy',
      first: 'largest',
      conclusion: 'Efficacy weighs exceptional operations against voids in one number.',
    }),
  ];
}

/** A part moves to a cell in which it has an operation, or its cell merges with that one. */
function changesAt(
  plant: Plant,
  grouping: Grouping,
  { machine, part }: { machine: number; part: number },
): Change[] {
  const { machines, parts } = membershipOf(grouping);
  const [from, to] = [parts[part]!, machines[machine]!];
  const merged = (cell: number) => (cell === from ? to : cell);
  return [
    {
      text: `part ${plant.parts[part]!.label} moves to ${cellName(to)}`,
      grouping: groupingFrom({ machines, parts: parts.with(part, to) }),
    },
    {
      text: `Cells ${Math.min(from, to) + 1} and ${Math.max(from, to) + 1} become one instead`,
      grouping: groupingFrom({ machines: machines.map(merged), parts: parts.map(merged) }),
    },
  ];
}

export const efficacyQuiz: QuizKind = {
  name: KIND_NAMES.efficacy,
  levels: {
    1: '5 machines and 6 parts in 2 cells.',
    2: '3 cells, and two older measures beside efficacy.',
    3: '7 machines, 9 parts, and two changes to weigh.',
  },
  create(level, seed) {
    const isGivenBest = tossCoin(seed);
    const { plant, grouping, measures, changes } = drawUntil(seed, (draws) => {
      const groups = {
        machines: draws.shuffled(RECIPES[level].machines),
        parts: draws.shuffled(RECIPES[level].parts),
      };
      const plant = drawMatrix(draws, groups, { inside: 0.75, outside: 0.14 });
      if (!plant) return undefined;
      const grouping = groupingFrom(groups);
      const measures = measureGrouping(plant, grouping);
      const { exceptional, voids } = measures;
      const isAtHome = ({ needs }: Plant['parts'][number], part: number) =>
        needs.some((machine) => groups.machines[machine] === groups.parts[part]);
      const areFew = [exceptional, voids].every((count) => count > 1 && count <= level + 4);
      if (!areFew || exceptional === voids || !plant.parts.every(isAtHome)) return undefined;
      const changes = changesAt(plant, grouping, draws.pick(exceptionalOperations(plant, grouping)));
      const rivals = changes.map((change) => measureGrouping(plant, change.grouping).efficacy);
      if (level === 3 && isGivenBest !== measures.efficacy > Math.max(...rivals)) return undefined;
      return areApart([measures.efficacy, ...rivals], 0.005)
        ? { plant, grouping, measures, changes }
        : undefined;
    });
    const [order, cellOf] = [orderOf(grouping), membershipOf(grouping)];
    const cells = {
      rows: order.machines.map((machine) => cellOf.machines[machine]!),
      columns: order.parts.map((part) => cellOf.parts[part]!),
    };
    return {
      plant,
      statement: `This plant has been divided into ${grouping.length} cells. How good are they?`,
      tables: [
        { ...matrixTable(plant, order), cells },
        {
          title: 'The cells',
          columns: ['Cell', 'Machines', 'Parts'],
          rows: grouping.map(({ machines, parts }, cell) => [
            String(cell + 1),
            labelsOf(plant.machines, machines).join(', '),
            labelsOf(plant.parts, parts).join(', '),
          ]),
        },
      ],
      questions: [
        countsQuestion(plant, grouping),
        efficacyQuestion(measures),
        ...(level === 2 ? [efficiencyQuestion(measures)] : []),
        ...(level === 3 ? changeQuestions(plant, measures, changes) : []),
      ],
    };
  },
};
