import { formatNumber, tidy } from '../../format';
import { createPlant, letterLabel, withSteps } from '../../model/plant';
import { KIND_NAMES } from '../levels';
import { areApart, drawUntil, tossCoin } from './draws';
import { littleQuiz } from './littleQuiz';
import { numbersQuestion } from './numbersQuestion';
import type { Question, Quiz, QuizKind } from './quiz';
import { rankingQuestion } from './rankingQuestion';

/** A station with Poisson arrivals and exponential times: M/M/1 or M/M/2. Times are in minutes. */
interface Station {
  readonly name: string;
  /** On one queue. */
  readonly machines: 1 | 2;
  /** Units an hour, for all its machines. */
  readonly demand: number;
  readonly batch: number;
  readonly time: number;
  readonly setup: number;
}

const batchTime = ({ setup, batch, time }: Station) => setup + batch * time;
const utilisation = (station: Station) =>
  (batchTime(station) * station.demand) / (60 * station.batch * station.machines);
const leadTime = (station: Station) => batchTime(station) / (1 - utilisation(station) ** station.machines);

const PLANS = ['A', 'B', 'C'];
const RANDOMLY = 'Batches arrive at random, and their times vary (exponentially).';

/** Whole percentages, so that rounding them cannot move a lead time. */
function suits(stations: readonly Station[]): boolean {
  const percents = stations.map((station) => tidy(100 * utilisation(station)));
  return (
    percents.every((percent) => Number.isInteger(percent) && percent >= 45 && percent <= 95) &&
    areApart(
      stations.map((station) => Math.log(leadTime(station))),
      0.05,
    )
  );
}

const drawStations = (seed: number, isPooled: boolean): Station[] =>
  drawUntil(seed, ({ pick, between }) => {
    const batch = between(20, 100, 10);
    const base = { batch, demand: (60 * batch) / pick([100, 200, 300]), time: between(1, 8, 0.5) };
    const [setup, familySetup] = [between(20, 90, 2), between(2, 30)];
    const stations: Station[] = isPooled
      ? [
          { ...base, name: 'One shop', machines: 2, demand: 2 * base.demand, setup },
          { ...base, name: 'Each of two cells', machines: 1, setup },
          { ...base, name: 'The same, with shorter setups', machines: 1, setup: familySetup },
        ]
      : [
          { ...base, name: 'Today', machines: 1, setup },
          { ...base, name: 'Half batches', machines: 1, batch: batch / 2, setup },
          { ...base, name: 'A cell', machines: 1, batch: batch / 2, setup: familySetup },
        ];
    const canBreakEven = !isPooled || breakEvenSetup(stations) >= 2;
    const changeHelps = leadTime(stations[isPooled ? 2 : 1]!) < leadTime(stations[0]!);
    return familySetup < setup * 0.8 && canBreakEven && suits(stations) && changeHelps === tossCoin(seed)
      ? stations
      : undefined;
  });

/** From t / (1 − t / a) = T, where a batch comes every a minutes. */
function breakEvenSetup([shop, cell]: readonly Station[]): number {
  const [target, gap] = [leadTime(shop!), (60 * cell!.batch) / cell!.demand];
  return (target * gap) / (target + gap) - cell!.batch * cell!.time;
}

function queueQuestions(
  stations: readonly Station[],
  conclusions: { leadTime: string; ranking: string },
): Question[] {
  const entriesOf = (
    what: string,
    unit: string,
    keyOf: (s: Station) => number,
    arithmeticOf: (s: Station) => string,
  ) =>
    stations.map((station, plan) => ({
      label: `${what} of ${PLANS[plan]}`,
      unit,
      key: keyOf(station),
      arithmetic: arithmeticOf(station),
      decimals: 0,
    }));
  const method = (cause: string, valueOf: (station: Station) => number, tolerance?: number) => ({
    cause,
    values: stations.map(valueOf),
    tolerance,
  });
  const throughput = stations[0]!.demand;
  const percent = (station: Station) => 100 * utilisation(station);
  const [t, u] = [(s: Station) => formatNumber(batchTime(s)), (s: Station) => formatNumber(utilisation(s))];
  return [
    numbersQuestion({
      id: 'batch-time',
      name: 'Time for a batch',
      question: 'In each plan, for how many minutes t does one batch hold a machine?',
      entries: entriesOf('Batch time', 'min', batchTime, (s) => `${s.setup} + ${s.batch} × ${s.time}`).map(
        (entry) => ({
          ...entry,
          decimals: undefined,
        }),
      ),
      mistakes: [
        method('left out the setup', ({ batch, time }) => batch * time),
        method('counted a setup for every unit', ({ batch, time, setup }) => batch * (time + setup)),
        method('counted one unit, not the batch', ({ time, setup }) => time + setup),
      ],
      rule: 'A batch takes one setup, and then the time of each of its units.',
      conclusion: 'The setup is paid once a batch, however small the batch is.',
    }),
    numbersQuestion({
      id: 'utilisation',
      name: 'Utilisation',
      question: 'What is the utilisation u of a machine in each plan, in percent?',
      uses: ['batch-time'],
      entries: entriesOf(
        'Utilisation',
        '%',
        percent,
        (s) => `100 × (${s.demand} / ${s.batch}) × ${t(s)} / ${s.machines > 1 ? '(2 × 60)' : 60}`,
      ),
      mistakes: [
        method('left out the setups', (station) => percent({ ...station, setup: 0 })),
        method(
          'gave all the work to one of the two machines',
          (station) => percent(station) * station.machines,
        ),
        method(
          'kept the number of batches of plan A',
          (station) => (percent(station) * station.batch) / stations[0]!.batch,
        ),
        method('gave a fraction, not a percentage', utilisation, 0.005),
      ],
      rule: 'Multiply the batches an hour by the minutes of one, and divide by the machine minutes in an hour.',
      conclusion: 'The nearer to 100%, the faster the queue grows.',
    }),
    numbersQuestion({
      id: 'lead-time',
      name: 'Lead time',
      question: 'What is the lead time of a batch in each plan, to the nearest minute?',
      uses: ['batch-time', 'utilisation'],
      entries: entriesOf(
        'Lead time',
        'min',
        leadTime,
        (s) => `${t(s)} / (1 − ${u(s)}${s.machines > 1 ? '²' : ''})`,
      ),
      mistakes: [
        method('gave only the wait in the queue', (station) => leadTime(station) - batchTime(station)),
        method('left out the wait in the queue', batchTime),
        method('divided by u instead of 1 − u', (station) => batchTime(station) / utilisation(station)),
        method(
          'used the formula for one machine',
          (station) => batchTime(station) / (1 - utilisation(station)),
        ),
        method(
          'used the formula for two machines',
          (station) => batchTime(station) / (1 - utilisation(station) ** 2),
        ),
        method('gave hours', (station) => leadTime(station) / 60, 0.05),
      ],
      rule: 'Put t and u in the formula, with u as a fraction.',
      conclusion: conclusions.leadTime,
    }),
    numbersQuestion({
      id: 'wip',
      name: 'Work in progress',
      question: 'By Little’s law, how many units does each plan hold in all, to the nearest unit?',
      uses: ['lead-time'],
      entries: entriesOf(
        'Work in progress',
        'units',
        (s) => (throughput * leadTime(s)) / 60,
        (s) => `${throughput} × ${formatNumber(leadTime(s), 1)} / 60`,
        // The lead time may have been rounded to a minute.
      ).map((entry) => ({ ...entry, tolerance: 0.5 + throughput / 120 })),
      mistakes: [
        method('multiplied units an hour by minutes', (s) => throughput * leadTime(s), throughput),
        method('counted only one of the two cells', (s) => (s.demand * leadTime(s)) / 60),
        method('counted batches, not units', (s) => (throughput * leadTime(s)) / 60 / s.batch),
        method('left out the wait in the queue', (s) => (throughput * batchTime(s)) / 60),
      ],
      rule: 'Work in progress = throughput × lead time, with both in hours.',
      conclusion: 'At the same throughput, work in progress rises and falls with lead time.',
    }),
    rankingQuestion({
      id: 'ranking',
      name: 'The quickest plan',
      question: 'Put the plans in order, the shortest lead time first.',
      uses: ['lead-time'],
      noun: 'plan',
      items: PLANS,
      values: stations.map(leadTime),
      format: (minutes) => `${formatNumber(minutes, 0)} min`,
      measure: 'lead time',
      first: 'smallest',
      conclusion: conclusions.ranking,
    }),
  ];
}

function breakEvenQuestion(stations: readonly Station[]): Question {
  const [shop, cell] = stations as [Station, Station];
  const [key, running, gap] = [
    breakEvenSetup(stations),
    cell.batch * cell.time,
    (60 * cell.batch) / cell.demand,
  ];
  const target = formatNumber(leadTime(shop), 1);
  return numbersQuestion({
    id: 'break-even',
    name: 'When cells win',
    question:
      'With what setup would a cell have exactly the lead time of plan A? Give it to the nearest minute.',
    uses: ['lead-time'],
    entries: [
      {
        label: 'The setup',
        key,
        unit: 'min',
        decimals: 0,
        tolerance: 0.75,
        arithmetic: `${target} × ${gap} / (${target} + ${gap}) − ${cell.batch} × ${cell.time}`,
      },
    ],
    mistakes: [
      {
        cause: 'gave the time of the whole batch',
        values: [key + running],
        advice: 'Take off the time of its units.',
      },
      { cause: 'gave the minutes to save', values: [cell.setup - key] },
      {
        cause: 'kept the utilisation of plan B',
        values: [leadTime(shop) * (1 - utilisation(cell)) - running],
        advice: 'A shorter setup lowers it too.',
      },
    ],
    rule: `A cell gets a batch every ${gap} minutes, so u = t / ${gap}. Solve t / (1 − t / ${gap}) = ${target} for t, and take off the time of the units.`,
    conclusion: `Cells win only if they cut the setup from ${cell.setup} minutes to less than ${formatNumber(key, 1)}.`,
  });
}

function quizOf(stations: readonly Station[], statement: string, questions: Question[]): Quiz {
  const { batch, time, setup, machines } = stations[0]!;
  const parts = Array.from({ length: machines }, (_, part) =>
    withSteps({ label: letterLabel(part), batch }, [{ machine: 0, time, setup }]),
  );
  const row = (heading: string, field: keyof Station) => [
    heading,
    ...stations.map((station) => String(station[field])),
  ];
  return {
    plant: createPlant([{ label: 'Lathe', price: 1 }], parts),
    statement,
    tables: [
      {
        title: stations.map(({ name }, plan) => `${PLANS[plan]}: ${name}`).join('. '),
        columns: ['Plan', ...PLANS],
        rows: [
          ...(machines > 1 ? [row('Lathes', 'machines')] : []),
          row('Units an hour', 'demand'),
          row('Units a batch', 'batch'),
          row('Minutes a unit', 'time'),
          row('Minutes a setup', 'setup'),
        ],
      },
    ],
    questions,
  };
}

function batchesQuiz(seed: number): Quiz {
  const stations = drawStations(seed, false);
  const halvingHelps = leadTime(stations[1]!) < leadTime(stations[0]!);
  return quizOf(
    stations,
    `A lathe could halve its batches, or also join a cell, where like parts make its setups shorter. ${RANDOMLY} If a batch takes t and the utilisation is u, its lead time is t / (1 − u).`,
    queueQuestions(stations, {
      leadTime: 'Whatever is more than t is spent in the queue.',
      ranking: halvingHelps
        ? 'Half batches help here, as the lathe has time for more setups. Shorter setups help more.'
        : 'Half batches alone are slower: the extra setups lengthen the queue. They pay only with shorter setups.',
    }),
  );
}

function poolingQuiz(seed: number): Quiz {
  const stations = drawStations(seed, true);
  const cellsWin = leadTime(stations[2]!) < leadTime(stations[0]!);
  return quizOf(
    stations,
    `Two lathes share one queue. They could be divided between two cells, with half the work each. ${RANDOMLY} If a batch takes t and the utilisation is u, its lead time is t / (1 − u) with one lathe, and t / (1 − u²) with two on one queue.`,
    [
      ...queueQuestions(stations, {
        leadTime:
          'B is slower than A at the same utilisation: a batch may wait in one cell while the other lathe is idle.',
        ranking: cellsWin
          ? 'Dividing the lathes loses time, but these shorter setups more than win it back.'
          : 'Here cells do not pay: these shorter setups save less than dividing the lathes loses.',
      }),
      breakEvenQuestion(stations),
    ],
  );
}

export const leadTimeQuiz: QuizKind = {
  name: KIND_NAMES['lead-time'],
  levels: {
    1: 'Little’s law, and moving a unit at a time.',
    2: 'A queue at one machine: smaller batches and shorter setups.',
    3: 'Two machines on one queue against two cells, which may lose.',
  },
  create: (level, seed) => ({ 1: littleQuiz, 2: batchesQuiz, 3: poolingQuiz })[level](seed),
};
