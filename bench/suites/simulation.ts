import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { median, pairs, quantile } from 'd3';
import { readArguments } from '../../src/cli/arguments';
import { createProblemReader, createSolver, SOLVE_FLAGS } from '../../src/cli/solve';
import { sum } from '../../src/core/arrays';
import { floorsOf, SIDES } from '../../src/core/flow/floor';
import { formatCount, formatNumber, formatPercent } from '../../src/core/format';
import { finish } from '../../src/core/methods/runToEnd';
import { arrange } from '../../src/core/model/arrange';
import type { Plant } from '../../src/core/model/plant';
import { compare } from '../../src/core/simulation/compare';
import { compile } from '../../src/core/simulation/compile';
import { DEFAULT_DIALS } from '../../src/core/simulation/dials';
import { relativeHalfWidth } from '../../src/core/simulation/measures';
import { networkOf, type Experiment } from '../../src/core/simulation/network';
import { Run } from '../../src/core/simulation/run';
import { WIDE_INTERVAL } from '../../src/core/simulation/simulate';
import { waitForProof, withApp, type Visit } from '../browser';
import { wordsOf } from '../productionReference';
import { timed, type BenchContext, type Suite } from '../suite';

const MIN_BATCHES = 500;
const MAX_FRAME_MS = 17;
const MAX_GROWTH_BYTES = 1e6;
/** With the default weights, these prices give the cells that α = β = 1,000 gives. */
const PRICE_SCALE = 1e-3;

const within = (limit: number, seconds: number) => ({ text: `${limit} s`, met: seconds <= limit });

async function experimentFor(words: string[]): Promise<Experiment> {
  const given = readArguments(words, SOLVE_FLAGS);
  const file = given.files[0]!;
  const problem = await (await createProblemReader(given))(file);
  const { layout } = await createSolver(given)(file, problem);
  return { plant: problem.plant, floors: floorsOf(arrange(problem, layout)), dials: DEFAULT_DIALS };
}

const fixture = (plant: string, options: Parameters<typeof wordsOf>[0]['options']) =>
  experimentFor(wordsOf({ plant, options: { alpha: 1000, beta: 1000, ...options }, standing: 'best known' }));

async function engine({ report }: BenchContext, name: string, experiment: Experiment): Promise<void> {
  const { result, seconds } = await timed(() => finish(compare(experiment)));
  const outcomes = SIDES.map((side) => result[side]);
  const rate = sum(outcomes.map(({ events }) => events)) / seconds;
  const widest = Math.max(
    ...outcomes.map(({ measures }) => (measures ? relativeHalfWidth(measures.leadTime) : Infinity)),
  );
  report(`${name}, events a second`, formatCount(rate), { text: 'a million', met: rate >= 1e6 });
  report(`${name}, wider half-width`, formatPercent(widest), { text: '6%', met: widest <= WIDE_INTERVAL });
}

function memory({ report }: BenchContext, experiment: Experiment): void {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc') as () => void;
  const run = new Run(compile(networkOf(experiment, 'cells')), 1);
  const [short, long] = [1e6, 4.9e7].map((events) => {
    run.advance(Infinity, events);
    collect();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    return heapUsed + arrayBuffers;
  }) as [number, number];
  report(
    `memory from a million events to ${formatCount(run.events)}`,
    `${formatNumber((long - short) / 1000, 0)} kB more`,
    {
      text: 'under 1 MB',
      met: long - short < MAX_GROWTH_BYTES,
    },
  );
}

async function routingSheet({ report }: BenchContext): Promise<void> {
  const file = join(process.env.CELLWRIGHT_DATA ?? '', 'user-files', 'routing-sheet.csv');
  if (!existsSync(file)) return report('routing-sheet.csv', 'left out, as CELLWRIGHT_DATA does not hold it');
  const words = [file, '--machines', file.replace(/csv$/, 'machines.csv')];
  const { result, seconds } = await timed(async () => finish(compare(await experimentFor(words))));
  const statuses = SIDES.map((side) => result[side].status).join(' and ');
  report(
    'routing-sheet.csv, read, solved and simulated',
    `${statuses} in ${formatNumber(seconds, 1)} s`,
    within(10, seconds),
  );
}

const view = { tab: 'flow', settings: { 'flow.view': 'run' } };

const dialToResults = ({ report }: BenchContext, visit: Visit, plant: Plant) =>
  visit({ plant, view }, async (page) => {
    const settled = () =>
      page
        .getByTestId('sentence')
        .filter({ hasText: /^Cells/ })
        .waitFor();
    await waitForProof(page);
    await settled();
    for (const [name, value] of [
      ['Family setup', '0.25'],
      ['Batch factor', '0.5'],
      ['Speed, m/min', '20'],
      ['Variability', '1'],
    ] as const) {
      const before = await page.getByTestId('sentence').textContent();
      const { seconds } = await timed(async () => {
        await page.getByRole('textbox', { name }).fill(value);
        await page.keyboard.press('Enter');
        await page.waitForFunction((old) => {
          const text = document.querySelector('[data-testid=sentence]')!.textContent;
          return text !== old && text.startsWith('Cells');
        }, before);
      });
      report(
        `gear-shop, results after ${name} ${value}`,
        `${formatNumber(seconds, 2)} s`,
        within(2, seconds),
      );
    }
  });

const animation = ({ report }: BenchContext, visit: Visit, plant: Plant) =>
  visit({ plant, view }, async (page) => {
    await page
      .getByRole('button', { name: 'Stop searching' })
      .or(page.getByText('proven optimal').first())
      .first()
      .waitFor();
    await page
      .getByRole('button', { name: 'Stop searching' })
      .click({ timeout: 500 })
      .catch(() => {});
    await page.getByTestId('sentence').filter({ hasNotText: 'Simulating' }).waitFor();
    await page.getByRole('button', { name: 'Play' }).click();
    const frames = await page.getByTestId('batches').evaluate(async (canvas: HTMLCanvasElement) => {
      const context = canvas.getContext('2d')!;
      const arc = context.arc.bind(context);
      let batches = 0;
      context.arc = (...values) => (batches++, arc(...values));
      const ticks: { time: number; batches: number }[] = [];
      while (ticks.length < 300) {
        ticks.push({ time: await new Promise<number>(requestAnimationFrame), batches });
        batches = 0;
      }
      return ticks;
    });
    const times = pairs(frames, (before, after) => after.time - before.time);
    const [batches, slow] = [median(frames, ({ batches }) => batches)!, quantile(times, 0.95)!];
    report(
      `playing, with ${batches} batches on screen`,
      `median ${median(times)!.toFixed(1)} ms a frame, 95% within ${slow.toFixed(1)} ms`,
      { text: `60 frames a second with ${MIN_BATCHES}`, met: slow <= MAX_FRAME_MS && batches >= MIN_BATCHES },
    );
  });

const repriced = (plant: Plant, demandFactor = 1): Plant => ({
  ...plant,
  machines: plant.machines.map((machine) => ({ ...machine, price: machine.price * PRICE_SCALE })),
  parts: plant.parts.map((part) => ({ ...part, demand: part.demand! * demandFactor })),
});

const simulation: Suite = async (context) => {
  const gearShop = await fixture('gear-shop', { shared: ['Furnace', 'Paint'] });
  await engine(context, 'gear-shop', gearShop);
  await engine(context, 'hundred-twenty', await fixture('hundred-twenty', { time_limit: 3 }));
  memory(context, gearShop);
  await routingSheet(context);
  await withApp(async (visit) => {
    await dialToResults(context, visit, repriced(gearShop.plant));
    await animation(context, visit, repriced(gearShop.plant, 28));
  });
};

export default simulation;
