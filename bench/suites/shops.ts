import { formatNumber, formatPercent } from '../../src/core/format';
import { isCheaper } from '../../src/core/model/cost';
import { limitsBrokenBy } from '../../src/core/model/limits';
import { runFor } from '../running';
import { freshShop, readShops, type Shop } from '../shops';
import type { BenchContext, Suite } from '../suite';

const MAX_EXCESS = 0.003;

const FRESH = [
  freshShop({ machines: 40, parts: 400, seed: 11 }),
  freshShop({ machines: 40, parts: 400, seed: 12 }, 0.5),
  freshShop({ machines: 50, parts: 1000, seed: 13 }),
  freshShop({ machines: 50, parts: 1000, seed: 14 }, 0.25),
  freshShop({ machines: 50, parts: 1000, seed: 15 }, 0.6),
  freshShop({ machines: 80, parts: 3000, seed: 16 }),
];

async function measure(
  { report, slow }: BenchContext,
  { name, problem, bestKnown, lowerBound: knownBound = 0 }: Shop,
) {
  const [maxSeconds, maxGap] = problem.plant.parts.length <= 1000 ? [10, 0.015] : [60, 0.03];
  const { result, seconds, longestSilence } = await runFor(maxSeconds, 'exact', problem);
  const { cost, lowerBound = 0, proven } = result;
  // A fresh plant's best known layout is that of a longer run with another seed.
  const other =
    bestKnown ??
    (slow && !proven ? (await runFor(3 * maxSeconds, 'exact', problem, 2)).result.cost : undefined);
  const isSound =
    limitsBrokenBy(problem, result.layout).length === 0 &&
    !isCheaper(other ?? cost, lowerBound) &&
    !isCheaper(cost, knownBound);
  const gap = 1 - lowerBound / cost;
  report(
    name,
    `${formatNumber(cost)}, ${proven ? 'proven' : `gap ${formatPercent(gap, 2)}`} after ${seconds.toFixed(1)} s`,
    {
      text: `a valid gap of at most ${formatPercent(maxGap)}`,
      met: isSound && gap <= maxGap,
    },
  );
  if (other !== undefined)
    report('  Above the best known', formatPercent(Number((cost / other - 1).toFixed(6)), 2), {
      text: `at most ${formatPercent(MAX_EXCESS)}`,
      met: cost / other - 1 <= MAX_EXCESS,
    });
  return longestSilence;
}

const shops: Suite = async (context) => {
  let longest = 0;
  for (const shop of [...readShops(), ...FRESH]) longest = Math.max(longest, await measure(context, shop));
  const megabytes = process.resourceUsage().maxRSS / 1000;
  context.report('Longest wait for a chance to stop', `${(1000 * longest).toFixed(0)} ms`, {
    text: 'at most 200 ms',
    met: longest <= 0.2,
  });
  context.report('Peak memory of the process', `${megabytes.toFixed(0)} MB`, {
    text: 'under 500 MB',
    met: megabytes < 500,
  });
};

export default shops;
