import { expect, test } from 'vitest';
import { METHODS, methodById, methodColour } from '../../../src/core/methods/registry';
import { replayTrials } from '../../../src/core/methods/replay';
import { runToEnd } from '../../../src/core/methods/runToEnd';
import { costLayout } from '../../../src/core/model/cost';
import { createRandom } from '../../../src/core/random';
import { swatchOf, THEMES } from '../../../src/figures/kit/theme';
import { trialSteps } from '../../../src/figures/race/trialSteps';
import { workedProblem } from '../../support/plants';

const OPTIONS = { draws: 60, smallCell: 3, coolings: 2, movesPerPart: 20, population: 12, generations: 3 };
const context = () => ({ random: createRandom(7) });
const replay = (id, problem, side, evaluations) =>
  runToEnd(replayTrials(problem, methodById(id), OPTIONS, context, { side, evaluations }));

async function allTrials(id, problem) {
  const all = [];
  for (let isEnd = false; !isEnd;) {
    const stretch = await replay(id, problem, 'after', all.at(-1)?.evaluations ?? 0);
    all.push(...stretch.trials);
    isEnd = stretch.isEnd;
  }
  return all;
}

test.each(METHODS.map(({ id }) => id))(
  '%s: a watcher changes nothing, and every verdict agrees with a recount',
  async (id) => {
    for (const name of ['roc-first', 'one-split', 'interleaved']) {
      const problem = workedProblem(name);
      const run = (watcher) => [...methodById(id).run(problem, OPTIONS, { ...context(), watcher })];
      const reports = run();
      expect(run({ wants: () => true, see() {} })).toEqual(reports);

      const trials = await allTrials(id, problem);
      const costOf = (layout) => costLayout(problem, layout).cost;
      for (const { kind, held, tried, isKept, allowance } of trials) {
        for (const layout of [held, tried])
          expect(layout.flat().sort()).toEqual([...problem.plant.parts.keys()]);
        const rise = costOf(tried) - costOf(held);
        if (kind === 'move') expect(isKept).toBe(rise <= allowance);
        else if (kind !== 'child' && kind !== 'cut') expect(isKept).toBe(rise < -1e-9);
      }
      const kept = trials.filter(({ isKept }) => isKept).map(({ tried }) => costOf(tried));
      expect(Math.min(reports[0].cost, ...kept)).toBeCloseTo(reports.at(-1).cost);
      for (const step of trialSteps(problem, id, trials.slice(0, 20)))
        expect(step().sentence).toMatch(/^[A-Z](?!.*(undefined|NaN)).*\.$/);
    }
  },
);

test('exhaustive search shows each partition once, and stretches meet', async () => {
  const problem = workedProblem('interleaved');
  const counts = ({ trials }) => trials.map(({ evaluations }) => evaluations);
  const from = (first) => Array.from({ length: 30 }, (_, place) => first + place);
  expect(await allTrials('exhaustive', problem)).toHaveLength(52);
  expect(counts(await replay('exhaustive', problem, 'until', 40))).toEqual(from(11));
  expect(counts(await replay('exhaustive', problem, 'until', 1e9))).toEqual(from(23));
});

test('the sentences of linear splitting give the worked values', async () => {
  const problem = workedProblem('one-split');
  const sentences = trialSteps(problem, '', await allTrials('split-linear', problem)).map(
    (step) => step().sentence,
  );
  expect(sentences[0]).toMatch(/^A second machine 1 divides a cell, and its best cut saves 4,/);
  expect(sentences).toContain('Of all the cuts, that of machine 1 saves most, 4, so it is made.');
});

test('no method has the colour of a cell or of another method', () => {
  for (const theme of [THEMES.light, THEMES.dark]) {
    const fills = [...theme.palette, ...METHODS.map(({ id }) => swatchOf(theme, methodColour(id)))].map(
      ({ fill }) => fill,
    );
    expect(new Set(fills).size).toBe(fills.length);
  }
});
