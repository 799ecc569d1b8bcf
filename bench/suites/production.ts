import { readArguments } from '../../src/cli/arguments';
import { loadSolver } from '../../src/cli/loadSolver';
import { createProblemReader, SOLVE_FLAGS } from '../../src/cli/solve';
import { range } from '../../src/core/arrays';
import { formatNumber, formatPercent } from '../../src/core/format';
import type { Progress } from '../../src/core/methods/method';
import { productionProblems } from '../productionPlants';
import { flagsOf, PRODUCTION_CASES, wordsOf } from '../productionReference';
import { runFor } from '../running';
import type { BenchContext, Suite } from '../suite';

const SECONDS = 10;
const MAX_EXCESS = 0.005;
const MAX_GAP = 0.05;
const FIRST_SEED = 101;

const gapOf = ({ lowerBound = 0, cost }: Progress) => 1 - lowerBound / cost;
const isSettled = ({ proven, fit }: Progress) => proven === true || fit === 'impossible';

async function referenceCases({ report }: BenchContext): Promise<void> {
  for (const known of PRODUCTION_CASES) {
    const given = readArguments(wordsOf(known), SOLVE_FLAGS);
    const problem = await (await createProblemReader(given))(given.files[0]!);
    const { result, seconds } = await runFor(SECONDS, 'exact', problem);
    const name = `${known.plant} ${flagsOf(known).join(' ')}`;
    const excess = result.cost / known.cost! - 1;
    if (known.standing === 'best known')
      report(
        name,
        `${formatPercent(excess, 2)} above the best known, gap ${formatPercent(gapOf(result), 2)}`,
        {
          text: '0.5% and 5% in 10 s',
          met: !result.fit && excess <= MAX_EXCESS && gapOf(result) <= MAX_GAP,
        },
      );
    else
      report(name, `${result.fit ?? formatNumber(result.cost)} in ${formatNumber(seconds, 2)} s`, {
        text: 'the reference, proven in 1 s',
        met:
          seconds <= 1 &&
          (known.standing === 'impossible' ? result.fit === 'impossible' : !!result.proven && excess === 0),
      });
  }
}

async function smallPlants(
  { report }: BenchContext,
  parts: number,
  plants: number,
  limit: number,
): Promise<void> {
  const runs = [];
  for (const seed of range(plants))
    for (const [, problem] of productionProblems(parts, FIRST_SEED + seed))
      runs.push(await runFor(limit, 'exact', problem));
  const proven = runs.filter(({ result }) => isSettled(result)).length;
  const slowest = Math.max(...runs.map(({ seconds }) => seconds));
  report(
    `Generated, ${parts} parts, each kind of rule`,
    `${proven} of ${runs.length} proven, slowest ${formatNumber(slowest, 2)} s`,
    {
      text: `all within ${limit} s`,
      met: proven === runs.length && slowest <= limit,
    },
  );
}

async function largePlant({ report }: BenchContext, parts: number, kinds: readonly string[]): Promise<void> {
  for (const [name, problem] of productionProblems(parts, FIRST_SEED).filter(([name]) =>
    kinds.includes(name),
  )) {
    const { result, longestSilence } = await runFor(SECONDS, 'exact', problem);
    const outcome = result.fit ?? `${formatNumber(result.cost)}, gap ${formatPercent(gapOf(result), 2)}`;
    report(
      `Generated, ${parts} parts, ${name}`,
      `${outcome}; longest wait to stop ${formatNumber(1000 * longestSilence, 0)} ms`,
      {
        text: '5% in 10 s',
        met: result.fit === 'impossible' || (!result.fit && gapOf(result) <= MAX_GAP),
      },
    );
  }
}

export default (async (context) => {
  await loadSolver();
  await referenceCases(context);
  await smallPlants(context, 16, 6, 1);
  await smallPlants(context, 20, 3, 10);
  await largePlant(context, 60, ['no rule', 'fewest parts', 'together and apart']);
  await largePlant(context, 120, ['no rule', 'most cells', 'budget']);
  await largePlant(context, 400, ['no rule', 'most cells']);
  await largePlant(context, 1000, ['no rule']);
}) satisfies Suite;
