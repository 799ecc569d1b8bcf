import { range, sum } from '../../arrays';
import { formatNumber, listOf, plural, tidy } from '../../format';
import { cellName } from '../../model/cellNames';
import { copiesFor, hoursOfStep, plannedHours, stationsFor } from '../../model/capacity';
import {
  createPlant,
  labelsOf,
  letterLabel,
  withSteps,
  type Part,
  type Plant,
  type Step,
} from '../../model/plant';
import type { Family } from '../../model/problem';
import { KIND_NAMES, type Level } from '../levels';
import { drawUntil, type Draws } from './draws';
import { numbersQuestion } from './numbersQuestion';
import type { GivenTable, Question, QuizKind } from './quiz';

const MACHINES = ['Lathe', 'Mill', 'Drill'];
/** The families of the two cells at level 3. */
const CELLS = [
  [0, 1],
  [2, 3],
];

function drawPlant({ pick, between }: Draws, level: Level): Plant {
  const [names, hasSetups] = [MACHINES.slice(0, level === 1 ? 2 : 3), level > 1];
  const hours = pick([1600, 1800, 2000]);
  const parts = range(hasSetups ? 4 : 3).map((part) => {
    // Three of the four parts pass one machine by, so that every machine has as many terms to add.
    const visited = range(names.length).filter((machine) => !hasSetups || machine !== part);
    const steps = visited.map((machine) => ({
      machine,
      time: between(2, 15),
      ...(hasSetups && { setup: between(30, 120, 30) }),
    }));
    const demand = between(3000, 15_000, 600);
    return withSteps(
      { label: letterLabel(part), demand, ...(hasSetups && { batch: pick([50, 100, 150]) }) },
      steps,
    );
  });
  const machines = names.map((label) => ({ label, price: 1, hours }));
  return createPlant(machines, parts, { utilisation: hasSetups ? pick([75, 80, 85, 90]) : 100 });
}

const everyPart = (plant: Plant) => range(plant.parts.length);

function loadsOf(plant: Plant, family: Family = everyPart(plant)): number[] {
  const stations = stationsFor(plant, family);
  return plant.machines.map((_, machine) => stations.get(machine)!.load);
}

/** The loads, counted in machines. */
const workOf = (plant: Plant, family?: Family) =>
  loadsOf(plant, family).map((load, machine) => load / plannedHours(plant, machine));

const stepsOn = (plant: Plant, machine: number, family: Family = everyPart(plant)) =>
  family.flatMap((index) => {
    const part = plant.parts[index]!;
    return part.steps!.filter((step) => step.machine === machine).map((step) => ({ part, step }));
  });

const copiesInCells = (plant: Plant) =>
  plant.machines.map((_, machine) => sum(CELLS.map((family) => copiesFor(workOf(plant, family)[machine]!))));

/** No load is near a whole number of machines, and the usual mistakes change the answer. */
function suits(plant: Plant, level: Level): boolean {
  const work = workOf(plant);
  const all = level === 3 ? [...work, ...CELLS.flatMap((family) => workOf(plant, family))] : work;
  return (
    all.every((share) => Math.abs(share - Math.round(share)) > 0.06) &&
    work.every((share) => share > 1) &&
    work.some((share) => Math.round(share) < share) &&
    (level === 1 || work.some((share) => copiesFor((share * plant.utilisation!) / 100) < copiesFor(share))) &&
    (level < 3 || [1, 2].includes(sum(copiesInCells(plant)) - sum(work.map(copiesFor))))
  );
}

function loadQuestion(plant: Plant, id: string, name: string, whose: string, family?: Family): Question {
  const hasSetups = plant.parts[0]!.batch !== undefined;
  const method = (cause: string, hoursOf: (part: Part, step: Step) => number, advice?: string) => ({
    cause,
    advice,
    values: plant.machines.map((_, machine) =>
      sum(stepsOn(plant, machine, family).map(({ part, step }) => hoursOf(part, step))),
    ),
  });
  const perBatch = 'There is one setup for each batch, so demand / batch of them.';
  const term = ({ part, step }: { part: Part; step: Step }) =>
    `${formatNumber(part.demand!)} × ${hasSetups ? `(${step.time} + ${step.setup}/${part.batch})` : step.time}`;
  const loads = loadsOf(plant, family);
  return numbersQuestion({
    id,
    name,
    question: `How many hours of work a year does each type of machine have ${whose}?`,
    entries: plant.machines.map(({ label }, machine) => ({
      label: `${label} load`,
      key: tidy(loads[machine]!),
      unit: 'h',
      arithmetic: `(${stepsOn(plant, machine, family).map(term).join(' + ')}) / 60`,
    })),
    mistakes: [
      method('left it in minutes', (part, step) => hoursOfStep(part, step) * 60, 'Divide by 60.'),
      method('added the times without the demand', (_, { time }) => time!),
      method('left out the setups', (part, step) => hoursOfStep(part, { ...step, setup: 0 }), perBatch),
      method(
        'counted a setup for every unit',
        (part, step) => hoursOfStep({ ...part, batch: 1 }, step),
        perBatch,
      ),
      method(
        'counted one setup a year',
        (part, step) => hoursOfStep({ ...part, batch: part.demand }, step),
        perBatch,
      ),
      { cause: 'added the parts of both cells', values: loadsOf(plant) },
    ],
    rule: `For each part multiply demand by ${hasSetups ? '(time + setup / batch)' : 'time'}. Add them up, and divide by 60.`,
    conclusion: `Together that is ${formatNumber(sum(loads))} hours a year.`,
  });
}

function shopQuestions(plant: Plant): Question[] {
  const { machines, utilisation = 100 } = plant;
  const [hours, planned] = [machines[0]!.hours!, plannedHours(plant, 0)];
  const [loads, work] = [loadsOf(plant), workOf(plant)];
  const copies = work.map(copiesFor);
  const roundUp = 'Part of a machine cannot be bought, so round up.';
  const divisor = utilisation < 100 ? `(${formatNumber(hours)} × ${utilisation / 100})` : formatNumber(hours);
  const ownCopies = (machine: number) =>
    sum(stepsOn(plant, machine).map(({ part, step }) => copiesFor(hoursOfStep(part, step) / planned)));
  return [
    loadQuestion(plant, 'load', 'Hours of work', 'in one shop for all parts'),
    numbersQuestion({
      id: 'machines',
      name: 'Machines needed',
      question: 'How many machines of each type does that one shop need?',
      uses: ['load'],
      entries: machines.map(({ label }, machine) => ({
        label: `${label} count`,
        key: copies[machine]!,
        arithmetic: `${formatNumber(loads[machine]!)} / ${divisor} = ${formatNumber(work[machine]!, 2)}, rounded up`,
      })),
      mistakes: [
        { cause: 'rounded to the nearest whole number', values: work.map(Math.round), advice: roundUp },
        { cause: 'rounded down', values: work.map(Math.floor), advice: roundUp },
        { cause: 'did not round', values: work, tolerance: 0.05, advice: roundUp },
        {
          cause: `planned for all ${formatNumber(hours)} hours, not ${utilisation}% of them`,
          values: loads.map((load) => copiesFor(load / hours)),
        },
        {
          cause: 'rounded up for each part',
          values: range(machines.length).map(ownCopies),
          advice: 'Parts share machines: add first, and round up once.',
        },
      ],
      rule: 'Divide the load by the hours that one machine may be planned for, and round up.',
      conclusion: `The shop needs ${plural(sum(copies), 'machine')} for ${formatNumber(sum(work), 2)} machines’ worth of work.`,
    }),
    numbersQuestion({
      id: 'utilisation',
      name: 'Utilisation',
      question: `For what percentage of their ${formatNumber(hours)} hours do those machines work? Give one decimal place.`,
      uses: ['load', 'machines'],
      entries: machines.map(({ label }, machine) => ({
        label: `${label} utilisation`,
        key: (100 * loads[machine]!) / (copies[machine]! * hours),
        unit: '%',
        decimals: 1,
        arithmetic: `100 × ${formatNumber(loads[machine]!)} / (${copies[machine]} × ${formatNumber(hours)})`,
      })),
      mistakes: [
        {
          cause: `divided by the planned ${formatNumber(planned)} hours`,
          values: work.map((share, machine) => (100 * share) / copies[machine]!),
          advice: `Utilisation is a share of all ${formatNumber(hours)}.`,
        },
        {
          cause: 'divided by the hours of one machine only',
          values: loads.map((load) => (100 * load) / hours),
        },
        {
          cause: 'gave the idle time',
          values: loads.map((load, at) => 100 - (100 * load) / (copies[at]! * hours)),
        },
        {
          cause: 'gave a fraction, not a percentage',
          values: loads.map((load, machine) => load / (copies[machine]! * hours)),
          tolerance: 0.01,
        },
      ],
      rule: 'Divide the load by the hours of all machines of that type.',
      conclusion: `Rounding up leaves every type below ${utilisation}%.`,
    }),
  ];
}

function cellQuestions(plant: Plant): Question[] {
  const [work, copies] = [CELLS.map((family) => workOf(plant, family)), copiesInCells(plant)];
  const oneShop = workOf(plant).map(copiesFor);
  const partsOf = (cell: number) => `parts ${listOf(labelsOf(plant.parts, CELLS[cell]!))}`;
  const planned = formatNumber(plannedHours(plant, 0));
  const loads = CELLS.map((family) => loadsOf(plant, family));
  return [
    loadQuestion(
      plant,
      'cell-load',
      'Hours in Cell 1',
      `in Cell 1, which makes only ${partsOf(0)}`,
      CELLS[0],
    ),
    numbersQuestion({
      id: 'cell-machines',
      name: 'Machines for two cells',
      question: `Cell 2 makes ${partsOf(1)}, and the cells share no machine. How many of each type do the two need together?`,
      uses: ['load', 'cell-load'],
      entries: plant.machines.map(({ label }, machine) => ({
        label: `${label} count`,
        key: copies[machine]!,
        arithmetic: `${loads.map((cell) => `${formatNumber(cell[machine]!)} / ${planned}`).join(' and ')}, each rounded up, so ${work.map((cell) => copiesFor(cell[machine]!)).join(' + ')}`,
      })),
      mistakes: [
        {
          cause: 'added the cells before rounding',
          values: oneShop,
          advice: 'Each cell rounds up for itself.',
        },
        { cause: 'gave each cell as many as the whole shop', values: oneShop.map((count) => 2 * count) },
        ...work.map((cell, at) => ({ cause: `counted ${cellName(at)} alone`, values: cell.map(copiesFor) })),
      ],
      rule: 'Cell 2 has the rest of the load. Round up in each cell, then add.',
      conclusion: `Two cells need ${sum(copies)} machines and one shop ${sum(oneShop)}, because each cell rounds up for itself.`,
    }),
  ];
}

function tablesOf(plant: Plant, hasSetups: boolean): GivenTable[] {
  const stepTable = (title: string, heading: string, own: 'demand' | 'batch', field: 'time' | 'setup') => ({
    title,
    columns: ['Part', heading, ...plant.machines.map(({ label }) => label)],
    rows: plant.parts.map((part) => [
      part.label,
      formatNumber(part[own]!),
      ...plant.machines.map((_, at) =>
        String(part.steps!.find(({ machine }) => machine === at)?.[field] ?? '–'),
      ),
    ]),
  });
  return [
    stepTable('Units a year, and minutes a unit', 'Demand', 'demand', 'time'),
    ...(hasSetups ? [stepTable('Units a batch, and minutes a setup', 'Batch', 'batch', 'setup')] : []),
  ];
}

export const machinesQuiz: QuizKind = {
  name: KIND_NAMES.machines,
  levels: {
    1: '2 types of machine and 3 parts, with no setups.',
    2: '3 types and 4 parts, with setups and a limit on utilisation.',
    3: '3 types and 4 parts, in one shop and then in two cells.',
  },
  create(level, seed) {
    const plant = drawUntil(seed, (draws) => [drawPlant(draws, level)].find((drawn) => suits(drawn, level)));
    const limit = `, and may be planned for at most ${plant.utilisation}% of them. Every batch needs a setup on each machine that it visits`;
    return {
      plant,
      statement: `Each machine is available for ${formatNumber(plant.machines[0]!.hours!)} hours a year${level > 1 ? limit : ''}.`,
      tables: tablesOf(plant, level > 1),
      questions: [...shopQuestions(plant), ...(level === 3 ? cellQuestions(plant) : [])],
    };
  },
};
