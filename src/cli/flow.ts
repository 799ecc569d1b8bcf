import { bestLine } from '../core/flow/bestLine';
import { noteOnMissingRoutes } from '../core/flow/describeFloor';
import { fromToChart, hasRoutes, sumsOf, WEIGHTINGS, type FromToChart } from '../core/flow/fromTo';
import { hollier1, hollier2 } from '../core/flow/hollier';
import { lineOf, MOVE_KINDS, MOVE_NAMES, shareOf, type Line } from '../core/flow/line';
import { formatAmount, LINE_NAMES, nameOfBestLine } from '../core/flow/lineSteps';
import { formatPercent, messageOf, tidy } from '../core/format';
import { arrange } from '../core/model/arrange';
import { labelsOf } from '../core/model/plant';
import { describeWhatIf, problemOf } from '../core/whatif/posedProblem';
import { readArguments } from './arguments';
import { printable, warn } from './output';
import { readProblemFlags } from './problem';
import { createReader } from './reader';
import { createSolver, SOLVE_FLAGS } from './solve';

const linesOf = (chart: FromToChart) => ({
  hollier1: lineOf(chart, hollier1(chart).order),
  hollier2: lineOf(chart, hollier2(chart).order),
  best: bestLine(chart),
});

function jsonOf(chart: FromToChart) {
  const { machines, moves } = chart;
  const { hollier1, hollier2, best } = linesOf(chart);
  const named = (line: Line) => ({
    order: line.order.map((machine) => machines[machine]),
    ...Object.fromEntries(MOVE_KINDS.map((kind) => [kind, tidy(line[kind])])),
  });
  return {
    fromTo: moves.map(({ from, to, amount }) => ({
      from: machines[from],
      to: machines[to],
      amount: tidy(amount),
    })),
    lines: {
      hollier1: named(hollier1),
      hollier2: named(hollier2),
      best: { ...named(best), proven: best.isProven },
    },
  };
}

function textOf(heading: string, chart: FromToChart): string {
  const { machines, moves } = chart;
  const { hollier1, hollier2, best } = linesOf(chart);
  const sums = sumsOf(chart);
  const describeMachine = (name: string, machine: number) => {
    const sent = moves
      .filter(({ from }) => from === machine)
      .map(({ to, amount }) => `${formatAmount(amount)} to ${machines[to]}`);
    const totals = `From ${formatAmount(sums.from[machine]!)}, To ${formatAmount(sums.to[machine]!)}`;
    return `  ${name} (${totals})${sent.length > 0 ? ` sends ${sent.join('; ')}` : ''}`;
  };
  const describeLine = (name: string, line: Line) => [
    `  ${name}: ${line.order.map((machine) => machines[machine]).join(' > ')}`,
    `    ${MOVE_KINDS.map((kind) => `${formatAmount(line[kind])} ${MOVE_NAMES[kind]} (${formatPercent(shareOf(line, kind))})`).join(', ')}`,
  ];
  const lines = [
    ...machines.map(describeMachine),
    ...describeLine(LINE_NAMES.hollier1, hollier1),
    ...describeLine(LINE_NAMES.hollier2, hollier2),
    ...describeLine(nameOfBestLine(best), best),
  ];
  return [heading, ...(moves.length > 0 ? lines : ['  Nothing moves between its machines.'])]
    .map(printable)
    .join('\n');
}

export async function flow(words: string[]): Promise<void> {
  const given = readArguments(words, { ...SOLVE_FLAGS, cells: 'boolean', by: 'string' });
  const [file, ...others] = given.files;
  if (file === undefined || others.length > 0)
    throw new Error('Name one file, with routes or a from-to chart.');
  const weighting = given.choice('by', WEIGHTINGS) ?? 'demand';
  const [solveOne, applyFlags] = [createSolver(given), readProblemFlags(given)];
  const document = await (await createReader(given, { takesChart: true }))(file);
  const print = (json: () => object, text: () => string) =>
    console.log(given.has('json') ? JSON.stringify({ file, ...json() }) : text());

  if (!hasRoutes(document.plant)) {
    const { chart } = document.flow;
    if (!chart)
      throw new Error(
        `${file}: This plant has no routes: it does not say in which order each part visits its machines. Give routes or a from-to chart.`,
      );
    if (given.has('cells'))
      throw new Error(`${file}: A from-to chart has no parts, so it has no cells. --cells needs routes.`);
    if (given.has('by')) warn(file, 'A from-to chart has its own amounts, so --by changes nothing.');
    return print(
      () => jsonOf(chart),
      () => textOf(`${file}: a from-to chart`, chart),
    );
  }

  let problem;
  try {
    problem = problemOf(applyFlags(document));
  } catch (cause) {
    throw new Error(`${file}: ${messageOf(cause)}`, { cause });
  }
  const { plant } = problem;
  const whatIf = !given.has('cells') && problem.demandWhatIf && describeWhatIf(problem);
  if (whatIf) warn(file, `The amounts are this document's what-if: ${whatIf}.`);
  if (noteOnMissingRoutes(plant)) warn(file, noteOnMissingRoutes(plant));
  const whole = fromToChart(plant, weighting);
  if (!given.has('cells'))
    return print(
      () => jsonOf(whole),
      () => textOf(`${file}: one line, by ${weighting}`, whole),
    );

  const cells = arrange(problem, (await solveOne(file, problem)).layout).cells.map(({ name, parts }) => ({
    name,
    parts: labelsOf(plant.parts, parts),
    chart: fromToChart(plant, weighting, parts),
  }));
  print(
    () => ({ ...jsonOf(whole), cells: cells.map(({ chart, ...cell }) => ({ ...cell, ...jsonOf(chart) })) }),
    () =>
      cells
        .map(({ name, parts, chart }) => textOf(`${name}, by ${weighting}: parts ${parts.join(', ')}`, chart))
        .join('\n\n'),
  );
}
