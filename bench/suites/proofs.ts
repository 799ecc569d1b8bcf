import { range } from '../../src/core/arrays';
import { formatPercent } from '../../src/core/format';
import { runFor } from '../running';
import { smallLimitedProblem } from '../shopPlant';
import { freshShop, readShops } from '../shops';
import type { BenchContext, Suite } from '../suite';

const SMALL_PLANTS = 100;
const SIZES = [
  { machines: 20, parts: 50 },
  { machines: 25, parts: 100 },
  { machines: 25, parts: 150 },
  { machines: 30, parts: 200 },
];

async function smallPlants({ report }: BenchContext) {
  let [settled, slowest] = [0, 0];
  for (const seed of range(SMALL_PLANTS)) {
    const { result, seconds } = await runFor(10, 'exact', smallLimitedProblem(seed));
    if (result.proven || result.fit === 'impossible') settled++;
    slowest = Math.max(slowest, seconds);
  }
  report(
    '17 to 20 parts within tight limits, settled in 10 s',
    `${settled} of ${SMALL_PLANTS}, the slowest in ${slowest.toFixed(1)} s`,
    {
      text: 'all',
      met: settled === SMALL_PLANTS,
    },
  );
}

async function shopsUpTo200({ report, slow }: BenchContext) {
  const maxSeconds = slow ? 60 : 10;
  const shops = [
    ...readShops().filter(({ problem }) => problem.plant.parts.length <= 200),
    ...SIZES.flatMap((size) =>
      [undefined, undefined, 0.3, 0.7].map((budget, at) => freshShop({ ...size, seed: 21 + at }, budget)),
    ),
  ];
  let proven = 0;
  for (const { name, problem } of shops) {
    const { result, seconds } = await runFor(maxSeconds, 'exact', problem);
    const gap = formatPercent(1 - (result.lowerBound ?? 0) / result.cost, 2);
    report(name, `${result.proven ? 'proven' : `gap ${gap}`} after ${seconds.toFixed(1)} s`);
    if (result.proven) proven++;
  }
  report(`Shops of up to 200 parts proven in ${maxSeconds} s`, `${proven} of ${shops.length}`);
}

const proofs: Suite = async (context) => {
  await smallPlants(context);
  await shopsUpTo200(context);
};

export default proofs;
