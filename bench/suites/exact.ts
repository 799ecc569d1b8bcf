import { loadSolver } from '../../src/cli/loadSolver';
import { sum } from '../../src/core/arrays';
import { formatNumber } from '../../src/core/format';
import { costLayout, isCheaper } from '../../src/core/model/cost';
import { assignmentModel } from '../assignmentModel';
import type { Instance } from '../literature';
import { problemOf, runFor } from '../running';
import { timed, type BenchContext, type Suite } from '../suite';

const MAX_SECONDS = 60;

async function solve(instance: Instance) {
  const problem = problemOf(instance.plant);
  const { result, seconds, improvements } = await runFor(MAX_SECONDS, 'exact', problem);
  const { cost } = costLayout(problem, result.layout);
  const { bestCost, costProven } = instance;
  const { lowerBound = 0, proven = false } = result;
  return {
    ...instance,
    cost,
    lowerBound,
    seconds,
    reachedAfter: improvements.find((found) => !isCheaper(bestCost, found.cost))?.seconds ?? Infinity,
    provenAfter: proven ? seconds : Infinity,
    contradicts: isCheaper(Math.min(cost, bestCost), lowerBound) || (costProven && isCheaper(cost, bestCost)),
  };
}

type Solved = Awaited<ReturnType<typeof solve>>;

function describe({ cost, bestCost, lowerBound, seconds, reachedAfter, provenAfter }: Solved): string {
  const reached = reachedAfter < Infinity ? `reached in ${reachedAfter.toFixed(3)} s` : 'not reached';
  const proof = provenAfter < Infinity ? 'proven' : `bound ${formatNumber(lowerBound)}`;
  return `${formatNumber(cost)}, ${proof} in ${seconds.toFixed(3)} s; best known ${bestCost} ${reached}`;
}

async function againstPlainModel({ report }: BenchContext, runs: readonly Solved[]) {
  const highs = await loadSolver();
  const ratios = [];
  for (const { id, plant, seconds: ours } of runs) {
    const model = assignmentModel(problemOf(plant));
    const { result, seconds } = await timed(() =>
      highs.solve(model, { time_limit: MAX_SECONDS, output_flag: false }),
    );
    const ratio = Math.min(seconds, MAX_SECONDS) / ours;
    ratios.push(ratio);
    report(
      `${id}, plain assignment model`,
      `${formatNumber(result.ObjectiveValue)}, ${result.Status.toLowerCase()} after ${seconds.toFixed(1)} s: × ${ratio.toFixed(0)}`,
    );
  }
  const mean = Math.exp(sum(ratios.map(Math.log)) / ratios.length);
  report('Speed-up over the plain model, geometric mean', `× ${mean.toFixed(0)}`, {
    text: 'at least × 100',
    met: mean >= 100,
  });
}

const exact: Suite = async (context) => {
  const { literature, report, slow } = context;
  if (literature.length === 0) return;
  const runs: Solved[] = [];
  for (const instance of literature) {
    runs.push(await solve(instance));
    report(instance.id, describe(runs.at(-1)!));
  }
  const reportCount = (name: string, least: number, counts: (run: Solved) => boolean) => {
    const { length } = runs.filter(counts);
    report(name, `${length} of ${runs.length}`, { text: `at least ${least}`, met: length >= least });
  };
  reportCount('Cost and bound agree with the reference', runs.length, ({ contradicts }) => !contradicts);
  reportCount('Best known cost within 10 s', runs.length, ({ reachedAfter }) => reachedAfter <= 10);
  reportCount('Proven within 1 s', runs.length, ({ provenAfter }) => provenAfter <= 1);
  if (slow)
    await againstPlainModel(
      context,
      runs.filter(({ id }) => id >= 'A12' && id <= 'A21'),
    );
};

export default exact;
