import { formatNumber, formatPercent } from '../../src/core/format';
import { isCheaper } from '../../src/core/model/cost';
import { MAX_MACHINES, MAX_PARTS } from '../../src/core/model/plant';
import { randomPlant } from '../../src/core/model/randomPlant';
import { MAX_GROWTH, problemOf, runFor } from '../running';
import type { BenchContext, Suite } from '../suite';

const SECONDS_EACH = 10;
const PLANTS = [
  { machines: 60, parts: 600, groups: 8 },
  { machines: 200, parts: MAX_PARTS, groups: 20 },
  { machines: MAX_MACHINES, parts: MAX_PARTS, groups: 40 },
];

async function scaling({ report }: BenchContext) {
  const times = [];
  for (const parts of [100, 300, 1000]) {
    const problem = problemOf(randomPlant({ machines: 60, parts, groups: 8, noise: 0.1, seed: 1 }));
    const { result, seconds } = await runFor(3, 'exact', problem);
    times.push((1e9 * seconds) / result.evaluations);
  }
  const growth = times.at(-1)! / times[0]!;
  report(
    'Time per evaluation at 100, 300, 1000 parts',
    `${times.map(Math.round).join(', ')} ns: × ${growth.toFixed(1)}`,
    { text: `at most × ${MAX_GROWTH}`, met: growth <= MAX_GROWTH },
  );
}

const exactLarge: Suite = async (context) => {
  const { report } = context;
  for (const recipe of PLANTS) {
    const problem = problemOf(randomPlant({ ...recipe, noise: 0.1, seed: 1 }));
    const { result, seconds, improvements, longestSilence } = await runFor(SECONDS_EACH, 'exact', problem);
    const megabytes = process.resourceUsage().maxRSS / 1000;
    const rival = (await runFor(SECONDS_EACH / 2, 'anneal', problem, 2)).result;
    const { cost, lowerBound = 0 } = result;
    const first = improvements[1]?.seconds ?? Infinity;
    const good = improvements.find((found) => found.cost <= 1.1 * cost)!.seconds;
    report(
      `${recipe.machines} × ${recipe.parts} after ${seconds.toFixed(0)} s`,
      `cost ${formatNumber(cost)}, bound ${formatNumber(lowerBound)}, gap ${formatPercent(1 - lowerBound / cost, 1)}`,
      { text: 'a bound under every layout found', met: !isCheaper(Math.min(cost, rival.cost), lowerBound) },
    );
    report('  First layout better than ROC', `${first.toFixed(2)} s`, {
      text: 'within 1 s',
      met: first <= 1,
    });
    report('  Within 10% of its last cost', `${good.toFixed(2)} s`);
    report('  Longest wait for a chance to stop', `${(1000 * longestSilence).toFixed(0)} ms`, {
      text: 'at most 200 ms',
      met: longestSilence <= 0.2,
    });
    report('  Peak memory of the process', `${megabytes.toFixed(0)} MB`, {
      text: 'under 500 MB',
      met: megabytes < 500,
    });
  }
  await scaling(context);
};

export default exactLarge;
