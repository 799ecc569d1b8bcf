import { positionsIn, range, sameOrder, sum } from '../../arrays';
import { formatNumber, formatPercent, named } from '../../format';
import { fromToChart, sumsOf, totalOf, type FromToChart } from '../../flow/fromTo';
import { hollier1, hollier2, ratioOf, type HollierRound } from '../../flow/hollier';
import { kindOfMove, lineOf, MOVE_KINDS, shareOf } from '../../flow/line';
import {
  createPlant,
  labelsOf,
  letterLabel,
  routeOf,
  withSteps,
  type Part,
  type Plant,
} from '../../model/plant';
import { KIND_NAMES, type Level } from '../levels';
import { right, wrong } from '../task';
import { areApart, drawUntil, numberedMachines, type Draws } from './draws';
import { orderQuestion } from './itemsQuestion';
import { numbersQuestion } from './numbersQuestion';
import type { Question, QuizKind } from './quiz';
import { rankingQuestion } from './rankingQuestion';

/** The number of machines, and of steps in each part's route. */
const RECIPES: Record<Level, { machines: number; routes: readonly number[] }> = {
  1: { machines: 4, routes: [3, 3, 3, 2] },
  2: { machines: 5, routes: [4, 3, 3, 3, 2] },
  3: { machines: 5, routes: [4, 4, 4, 3, 3, 3] },
};

const MOVE_LABELS = { inSequence: 'In sequence', bypassing: 'Bypassing', backtracking: 'Backtracking' };

function drawPlant({ between, shuffled }: Draws, level: Level): Plant {
  const { machines, routes } = RECIPES[level];
  const parts = routes.map((length, part) => {
    const route = shuffled(range(machines)).slice(0, length);
    if (level === 3 && part === 0) route.push(route[1]!);
    const steps = route.map((machine) => ({ machine }));
    return withSteps({ label: letterLabel(part), demand: between(10, 90, 5) }, steps);
  });
  return createPlant(numberedMachines(machines), parts);
}

/** With two machines left, one's To is the other's From, and placing either settles both. */
const hasNoTie = ({ left, skipped, smallestTo, smallestFrom }: HollierRound) =>
  left.length === 1 ||
  (skipped.length === 0 && (left.length === 2 || smallestTo.length + smallestFrom.length === 1));

function suits(chart: FromToChart, level: Level): boolean {
  const [first, second] = [hollier1(chart), hollier2(chart)];
  const ratios = second.order.map((machine) => ratioOf(second.sums, machine));
  const lines = [first, second].map(({ order }) => lineOf(chart, order));
  return (
    chart.machines.length === RECIPES[level].machines &&
    chart.moves.length < sum(RECIPES[level].routes) - RECIPES[level].routes.length &&
    ratios.every(Number.isFinite) &&
    areApart(ratios, 0.05) &&
    first.rounds.every(hasNoTie) &&
    lines.every((line) => MOVE_KINDS.every((kind) => line[kind] > 0)) &&
    (level < 3 || lines[0]!.backtracking !== lines[1]!.backtracking)
  );
}

function demandText(parts: readonly Part[]): string {
  if (parts.length === 0) return 'no route has that move';
  const terms = parts.length > 1 ? `, ${parts.map(({ demand }) => demand).join(' + ')}` : '';
  return `the demand of ${named(
    'part',
    parts.map(({ label }) => label),
  )}${terms}`;
}

function chartQuestion(plant: Plant, chart: FromToChart): Question {
  const { machines } = chart;
  const all = range(machines.length);
  const pairs = all.flatMap((from) => all.filter((to) => to !== from).map((to) => [from, to] as const));
  const partsOn = (from: number, to: number) =>
    plant.parts.flatMap((part) =>
      routeOf(part)!.flatMap((machine, step, route) =>
        machine === from && route[step + 1] === to ? [part] : [],
      ),
    );
  const amountOf = (parts: readonly Part[]) => sum(parts.map(({ demand }) => demand!));
  const method = (cause: string, valueOf: (from: number, to: number) => number, advice?: string) => ({
    cause,
    advice,
    values: pairs.map(([from, to]) => valueOf(from, to)),
  });
  const comesLater = (from: number, to: number) => (part: Part) =>
    part.needs.includes(from) && routeOf(part)!.indexOf(from) < routeOf(part)!.lastIndexOf(to);
  return numbersQuestion({
    id: 'chart',
    name: 'From-to chart',
    question:
      'Fill in the from-to chart: the units a week that go straight from each machine to each other. An empty square is 0.',
    grid: { corner: 'From \\ To', rows: machines, columns: machines },
    isBlankZero: true,
    entries: pairs.map(([from, to]) => ({
      label: `From ${machines[from]} to ${machines[to]}`,
      key: amountOf(partsOn(from, to)),
      at: [from, to],
      arithmetic: demandText(partsOn(from, to)),
    })),
    mistakes: [
      method(
        'swapped From and To',
        (from, to) => amountOf(partsOn(to, from)),
        'A row is where the move starts.',
      ),
      method('counted parts, not units', (from, to) => partsOn(from, to).length, 'Add their demand.'),
      method('added both directions', (from, to) => amountOf([...partsOn(from, to), ...partsOn(to, from)])),
      method(
        'counted every later machine on a route',
        (from, to) => amountOf(plant.parts.filter(comesLater(from, to))),
        'A move goes only to the next one.',
      ),
    ],
    rule: 'For each two steps in a row, add the part’s demand to that square.',
    conclusion: `The chart holds ${formatNumber(totalOf(chart))} moves a week.`,
  });
}

function sumsQuestion(chart: FromToChart): Question {
  const { from, to } = sumsOf(chart);
  const sides = ['from', 'to'] as const;
  return numbersQuestion({
    id: 'sums',
    name: 'From and To',
    question: 'Add up each machine’s From, which is all that leaves it, and its To, all that comes to it.',
    uses: ['chart'],
    grid: { corner: 'Machine', rows: ['From', 'To'], columns: chart.machines },
    entries: sides.flatMap((side, row) =>
      chart.machines.map((label, machine) => ({
        label: `${['From', 'To'][row]} of machine ${label}`,
        key: [from, to][row]![machine]!,
        at: [row, machine] as const,
        arithmetic:
          chart.moves
            .filter((move) => move[side] === machine)
            .map(({ amount }) => amount)
            .join(' + ') || `an empty ${['row', 'column'][row]}`,
      })),
    ),
    mistakes: [
      {
        cause: 'swapped From and To',
        values: [...to, ...from],
        advice: 'From is the row, and To the column.',
      },
    ],
    rule: 'From is the sum of a machine’s row, and To the sum of its column.',
    conclusion: `The Froms add up to ${formatNumber(totalOf(chart))}, and so do the Tos.`,
  });
}

function method2Questions(chart: FromToChart): Question[] {
  const sums = sumsOf(chart);
  const ratios = chart.machines.map((_, machine) => ratioOf(sums, machine));
  return [
    numbersQuestion({
      id: 'ratios',
      name: 'From/To ratios',
      question: 'Work out each machine’s From/To ratio, to two decimal places.',
      uses: ['sums'],
      entries: chart.machines.map((label, machine) => ({
        label: `Ratio of machine ${label}`,
        key: ratios[machine]!,
        decimals: 2,
        arithmetic: `${sums.from[machine]} / ${sums.to[machine]}`,
      })),
      mistakes: [
        { cause: 'divided To by From', values: ratios.map((ratio) => 1 / ratio) },
        {
          cause: 'took To from From instead of dividing',
          values: sums.from.map((from, at) => from - sums.to[at]!),
        },
      ],
      rule: 'Divide From by To.',
      conclusion: 'A machine above 1 sends more than it receives, so it belongs near the start.',
    }),
    rankingQuestion({
      id: 'method-2',
      name: 'Hollier’s method 2',
      question: 'Put the machines in a line by Hollier’s method 2, which uses the ratios.',
      uses: ['ratios'],
      noun: 'machine',
      items: chart.machines,
      values: ratios,
      format: (ratio) => formatNumber(ratio, 2),
      measure: 'From/To ratio',
      first: 'largest',
      conclusion: 'The ratios fall along the line.',
    }),
  ];
}

function method1Question(chart: FromToChart): Question {
  const { order, rounds } = hollier1(chart);
  const nameOf = (machine: number) => `machine ${chart.machines[machine]}`;
  const working = rounds.map(({ left, sums, first, last, smallest }, round) => {
    if (left.length === 1) return `Round ${round + 1}: ${nameOf(left[0]!)} takes the place that is left.`;
    const list = (amounts: readonly number[]) => left.map((machine) => amounts[machine]).join(', ');
    const placed = [
      ...(first === undefined ? [] : [`the To of ${nameOf(first)}, which takes the first free place`]),
      ...(last === undefined ? [] : [`the From of ${nameOf(last)}, which takes the last free place`]),
    ];
    return `Round ${round + 1}: machines ${left.map((machine) => chart.machines[machine]).join(', ')} have Froms of ${list(sums.from)} and Tos of ${list(sums.to)}. The smallest, ${smallest}, is ${placed.join(', and ')}.`;
  });
  const firstFault = (answer: readonly number[]) =>
    rounds.findIndex(({ first, last }) =>
      [first, last].some((machine) => machine !== undefined && answer[order.indexOf(machine)] !== machine),
    );
  return orderQuestion({
    id: 'method-1',
    name: 'Hollier’s method 1',
    question:
      'Put the machines in a line by Hollier’s method 1, which places the smallest From or To, strikes that machine out and adds up again.',
    uses: ['chart', 'sums'],
    noun: 'machine',
    items: chart.machines,
    key: order,
    working,
    judge(answer) {
      const round = firstFault(answer);
      if (round < 0) return right('The line fills from both ends.');
      if (sameOrder(answer, order.toReversed()))
        return wrong('That is back to front. A small To goes to the start, and a small From to the end.');
      if (sameOrder(answer, hollier2(chart).order))
        return wrong(
          'That is the line of method 2. Method 1 uses no ratios here, and adds up again after each machine.',
        );
      const { first, last } = rounds[round]!;
      const machine = [first, last].find((one) => one !== undefined && answer[order.indexOf(one)] !== one)!;
      const advice =
        round === 0
          ? 'Find the smallest of all Froms and Tos.'
          : 'Strike out the machines that are placed, and add up again.';
      return wrong(
        `Place ${order.indexOf(machine) + 1}, which round ${round + 1} fills, is not for ${nameOf(answer[order.indexOf(machine)]!)}. ${advice}`,
      );
    },
    help: (answer) => working[firstFault(answer)]!,
  });
}

function movesQuestion(chart: FromToChart, method: 1 | 2, rival?: readonly number[]): Question {
  const { order } = method === 1 ? hollier1(chart) : hollier2(chart);
  const [line, place] = [lineOf(chart, order), positionsIn(order)];
  const movesOf = (kind: string) =>
    chart.moves.filter(({ from, to }) => kindOfMove(place[to]! - place[from]!) === kind);
  const { inSequence, bypassing, backtracking } = line;
  const stepBack = sum(
    chart.moves.map(({ from, to, amount }) => (place[from]! - place[to]! === 1 ? amount : 0)),
  );
  const against =
    rival && `, against ${formatPercent(shareOf(lineOf(chart, rival), 'backtracking'))} for method 2`;
  return numbersQuestion({
    id: `moves-${method}`,
    name: `Moves in line ${method}`,
    question: `In the line of method ${method}, how many units a week move in sequence (to the next machine), bypass (go further ahead) and backtrack?`,
    uses: ['chart', `method-${method}`],
    picture: { type: 'line', chart, order },
    entries: MOVE_KINDS.map((kind) => ({
      label: MOVE_LABELS[kind],
      key: line[kind],
      arithmetic: movesOf(kind)
        .map(({ from, to, amount }) => `${amount} (${chart.machines[from]} to ${chart.machines[to]})`)
        .join(' + '),
    })),
    mistakes: [
      { cause: 'counted every move ahead as in sequence', values: [inSequence + bypassing, 0, backtracking] },
      {
        cause: 'counted a move one place back as in sequence',
        values: [inSequence + stepBack, bypassing, backtracking - stepBack],
      },
      { cause: 'swapped bypassing and backtracking', values: [inSequence, backtracking, bypassing] },
      {
        cause: 'counted squares of the chart, not units',
        values: MOVE_KINDS.map((kind) => movesOf(kind).length),
      },
      {
        cause: 'gave percentages, not units',
        values: MOVE_KINDS.map((kind) => 100 * shareOf(line, kind)),
        tolerance: 0.5,
      },
      {
        cause: 'took the machines in the order of their numbers',
        values: MOVE_KINDS.map((kind) => lineOf(chart, range(order.length))[kind]),
      },
    ],
    rule: 'For each square of the chart, see where its two machines stand in the line.',
    conclusion: `${formatPercent(shareOf(line, 'backtracking'))} of the moves backtrack${against ?? ''}.`,
  });
}

export const hollierQuiz: QuizKind = {
  name: KIND_NAMES.hollier,
  levels: {
    1: '4 machines, 4 routes and method 2.',
    2: '5 machines, 5 routes and both methods.',
    3: '6 routes, one with a second visit, on which the methods disagree.',
  },
  create(level, seed) {
    const { plant, chart } = drawUntil(seed, (draws) => {
      const plant = drawPlant(draws, level);
      const chart = fromToChart(plant, 'demand');
      return suits(chart, level) ? { plant, chart } : undefined;
    });
    return {
      plant,
      statement: `These parts are made in one cell. Its ${plant.machines.length} machines are to stand in a line, with little backtracking.`,
      tables: [
        {
          title: 'The machines that each part visits, in order',
          columns: ['Part', 'Units a week', 'Route'],
          rows: plant.parts.map((part) => [
            part.label,
            String(part.demand),
            labelsOf(plant.machines, routeOf(part)!).join(' → '),
          ]),
        },
      ],
      questions: [
        chartQuestion(plant, chart),
        sumsQuestion(chart),
        ...method2Questions(chart),
        movesQuestion(chart, 2),
        ...(level > 1 ? [method1Question(chart)] : []),
        ...(level > 2 ? [movesQuestion(chart, 1, hollier2(chart).order)] : []),
      ],
    };
  },
};
