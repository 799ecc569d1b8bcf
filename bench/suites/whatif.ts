import { readFileSync } from 'node:fs';
import { loadSolver } from '../../src/cli/loadSolver';
import { formatPercent } from '../../src/core/format';
import { runToEnd } from '../../src/core/methods/runToEnd';
import { arrange } from '../../src/core/model/arrange';
import { exampleById } from '../../src/core/model/examples';
import { familiesOf } from '../../src/core/model/layout';
import { MAX_MACHINES, MAX_PARTS } from '../../src/core/model/plant';
import type { Problem } from '../../src/core/model/problem';
import { randomPlant } from '../../src/core/model/randomPlant';
import { dialName, readDial, turnDial, type Dial } from '../../src/core/whatif/dial';
import { bestMove } from '../../src/core/whatif/moves';
import { exactSolve } from '../../src/core/whatif/solving';
import { largestGap, sweepDial } from '../../src/core/whatif/sweep';
import { readDocumentJson } from '../../src/io/document/json';
import sweepJob from '../../src/workers/jobs/sweep';
import { problemOf } from '../running';
import { timed, type BenchContext, type Suite } from '../suite';

const DIALS: Dial[] = [
  { kind: 'alpha' },
  { kind: 'beta' },
  { kind: 'prices' },
  { kind: 'price', machine: 5 },
];
const solve = exactSolve(loadSolver);

async function turnDials({ report }: BenchContext, problem: Problem) {
  let [slowest, allProven] = [0, true];
  for (const dial of DIALS) {
    for (const value of [0, 0.2, 0.5, 1.3, 2, 5, 20]) {
      const { result, seconds } = await timed(async () => {
        const turned = turnDial(problem, dial, value);
        const { layout, proven } = await runToEnd(solve(turned));
        return { proven, shown: arrange(turned, layout) };
      });
      slowest = Math.max(slowest, seconds);
      allProven &&= result.proven === true;
    }
  }
  report('Fourteen parts, slowest turn of a dial to its layout', `${(slowest * 1000).toFixed(0)} ms`, {
    text: 'proven in 100 ms',
    met: allProven && slowest <= 0.1,
  });
}

async function sweepDials({ report }: BenchContext, name: string, problem: Problem, mostSeconds: number) {
  for (const dial of DIALS) {
    let [last, longestSilence] = [performance.now(), 0];
    const { result, seconds } = await timed(() =>
      runToEnd(sweepDial(problem, dial, solve), () => {
        longestSilence = Math.max(longestSilence, performance.now() - last);
        last = performance.now();
        return false;
      }),
    );
    const proven = result.bands.filter(({ status }) => status === 'proven').length;
    report(
      `${name}, sweep of ${dialName(problem.plant, dial)}`,
      `${seconds.toFixed(2)} s, ${proven} of ${result.bands.length} bands proven in ${result.solves} solves, ` +
        `at most ${longestSilence.toFixed(0)} ms between chances to stop`,
      {
        text: `all proven in ${mostSeconds} s`,
        met: proven === result.bands.length && seconds <= mostSeconds,
      },
    );
  }
}

async function sweepShop({ report }: BenchContext, name: string, problem: Problem) {
  for (const dial of DIALS) {
    const input = { problem, dial, near: readDial(problem, dial), secondsPerSolve: 5 };
    const { result, seconds } = await timed(() => runToEnd(sweepJob.run(input, loadSolver, () => [])));
    const proven = result.bands.filter(({ status }) => status === 'proven').length;
    const gap = largestGap(result.bands);
    report(
      `${name}, sweep of ${dialName(problem.plant, dial)}`,
      `${seconds.toFixed(1)} s, ${proven} of ${result.bands.length} bands proven, largest gap ${formatPercent(gap ?? 1, 2)}`,
      { text: '30 s, with every gap marked', met: seconds <= 30 && gap !== undefined },
    );
  }
}

async function hintOnLargestPlant({ report }: BenchContext) {
  const plant = randomPlant({ machines: MAX_MACHINES, parts: MAX_PARTS, groups: 40, noise: 0.05, seed: 1 });
  const parts = [...plant.parts.keys()];
  const layout = familiesOf(
    parts.map((part) => part % 400),
    parts,
  );
  const { seconds } = await timed(() => bestMove(problemOf(plant), layout));
  report(`Best single move, ${MAX_MACHINES} × ${MAX_PARTS} in 400 cells`, `${seconds.toFixed(2)} s`);
}

const whatif: Suite = async (context) => {
  const fourteen = problemOf(exampleById('fourteen-parts').plant);
  await turnDials(context, fourteen);
  await sweepDials(context, 'Fourteen parts', fourteen, 1);
  const a16 = context.literature.find(({ id }) => id === 'A16');
  if (a16) await sweepDials(context, a16.id, problemOf(a16.plant), 15);
  const longNames = readFileSync(
    new URL('../../tests/fixtures/shops/long-names.json', import.meta.url),
    'utf8',
  );
  await sweepShop(context, 'long-names', readDocumentJson(longNames).document);
  await hintOnLargestPlant(context);
};

export default whatif;
