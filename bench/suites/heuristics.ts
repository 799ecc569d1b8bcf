import { greatest } from 'd3';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { formatPercent } from '../../src/core/format';
import { costLayout } from '../../src/core/model/cost';
import { MAX_MACHINES, MAX_PARTS, type Plant } from '../../src/core/model/plant';
import { randomPlant } from '../../src/core/model/randomPlant';
import { MAX_GROWTH, problemOf, runFor, start } from '../running';
import { readShops, type Shop } from '../shops';
import type { BenchContext, Suite } from '../suite';

const SECONDS_EACH = 2;
const SIZES = [100, 300, 1000];

async function againstBest({ literature, report }: BenchContext, id: string, seed: number) {
  const runs = [];
  for (const { id: name, plant, bestCost } of literature) {
    const { result, seconds } = await runFor(SECONDS_EACH, id, problemOf(plant), seed);
    const { cost } = costLayout(problemOf(plant), result.layout);
    runs.push({ name, seconds, gap: cost / bestCost - 1 });
  }
  const near = runs.filter(({ gap }) => gap <= 0.01).length;
  const reached = runs.filter(({ gap }) => gap <= 1e-9).length;
  const worst = greatest(runs, ({ gap }) => gap)!;
  const slowest = greatest(runs, ({ seconds }) => seconds)!;
  report(
    `${id}, seed ${seed}, within 1% in ${SECONDS_EACH} s`,
    `${near} of ${runs.length}`,
    id !== 'greedy' ? { text: 'at least 33', met: near >= 33 } : undefined,
  );
  report('  At the best known cost', String(reached));
  report('  Largest gap', `${formatPercent(worst.gap, 2)} (${worst.name})`);
  report('  Slowest', `${slowest.seconds.toFixed(2)} s (${slowest.name})`);
}

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc') as () => void;

function bytesInUse(): number {
  // Array buffers are released one collection after their owners.
  collectGarbage();
  collectGarbage();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** What a search holds once it is under way. Several run at once, to rise above the noise of the heap. */
async function bytesHeld(id: string, plant: Plant, copies = 8): Promise<number> {
  const before = bytesInUse();
  let during = before;
  const nest = async (left: number): Promise<void> => {
    if (left === 0) during = bytesInUse();
    else
      for await (const { fraction = 0 } of start(id, problemOf(plant), left))
        if (fraction >= 0.02) return await nest(left - 1);
  };
  await nest(copies);
  return (during - before) / copies;
}

async function scaling({ report }: BenchContext, id: string) {
  const plants = SIZES.map((parts) => randomPlant({ machines: 60, parts, groups: 8, noise: 0.1, seed: 1 }));
  await runFor(0.5, id, problemOf(plants[0]!));
  const [times, sizes]: [number[], number[]] = [[], []];
  for (const plant of plants) {
    const { result, seconds } = await runFor(SECONDS_EACH, id, problemOf(plant));
    times.push((1e9 * seconds) / result.evaluations);
    sizes.push((await bytesHeld(id, plant)) / 1000);
  }
  const reportGrowth = (name: string, values: number[], unit: string) => {
    const growth = values.at(-1)! / values[0]!;
    report(
      `${id}, ${name} at ${SIZES.join(', ')} parts`,
      `${values.map(Math.round).join(', ')} ${unit}: × ${growth.toFixed(1)}`,
      { text: `at most × ${MAX_GROWTH}`, met: growth > 0 && growth <= MAX_GROWTH },
    );
  };
  reportGrowth('time per evaluation', times, 'ns');
  reportGrowth('memory held', sizes, 'kB');
}

/** Default runs to their end, on real prices and on the largest plant. */
async function atAnySize({ report }: BenchContext, id: string) {
  const largest = problemOf(
    randomPlant({ machines: MAX_MACHINES, parts: MAX_PARTS, groups: 40, noise: 0.1, seed: 1 }),
  );
  const shops = readShops().filter(({ name }) => ['s200', 's1000', 's3000'].includes(name));
  for (const { name, problem, bestKnown } of [
    ...shops,
    { name: `${MAX_MACHINES} × ${MAX_PARTS}`, problem: largest },
  ] as Shop[]) {
    const { result, seconds } = await runFor(60, id, problem);
    const excess = bestKnown ? `, ${formatPercent(result.cost / bestKnown - 1, 2)} above the best known` : '';
    report(`${id}, default run on ${name}`, `${seconds.toFixed(1)} s${excess}`, {
      text: 'within 10 s',
      met: seconds <= 10,
    });
  }
}

const heuristics: Suite = async (context) => {
  for (const id of ['anneal', 'genetic', 'greedy']) {
    if (context.literature.length > 0)
      for (const seed of context.slow ? [1, 2, 3, 4, 5] : [1]) await againstBest(context, id, seed);
    await scaling(context, id);
    if (id !== 'greedy') await atAnySize(context, id);
  }
};

export default heuristics;
