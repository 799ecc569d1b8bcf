import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runToEnd } from '../../../src/core/methods/runToEnd';
import { costLayout } from '../../../src/core/model/cost';
import { createRandom } from '../../../src/core/random';
import { turnDial } from '../../../src/core/whatif/dial';
import { costAt } from '../../../src/core/whatif/envelope';
import { sweepDial } from '../../../src/core/whatif/sweep';
import { allLayouts, bruteForceOptimum } from '../../support/bruteForce';
import { anyProblem, workedProblem } from '../../support/plants';

/** Finds the best of a few layouts and a bound a little under the optimum, on a clock of its own. */
function hurriedSolver(seed) {
  const random = createRandom(seed);
  const clock = { ms: 0, asked: [] };
  function* solve(problem, _, { seconds }) {
    clock.asked.push(seconds);
    clock.ms += 1000 * seconds;
    const found = [...allLayouts(problem.plant.parts.length)]
      .filter((_, index) => index === 0 || random.below(4) === 0)
      .map((layout) => ({ layout, cost: costLayout(problem, layout).cost }))
      .reduce((a, b) => (b.cost < a.cost ? b : a));
    yield {
      ...found,
      evaluations: 1,
      lowerBound: bruteForceOptimum(problem) * (1 - 0.02 * random.fraction()),
    };
  }
  return { solve, clock, timeLimit: (seconds) => ({ seconds, nowMs: () => clock.ms }) };
}

const anyDial = fc.constantFrom({ kind: 'alpha' }, { kind: 'beta' }, { kind: 'prices' });

test("no band's layout is further above the optimum than its gap says", () =>
  fc.assert(
    fc.asyncProperty(
      anyProblem({ machines: 4, parts: 5 }),
      anyDial,
      fc.nat(),
      async (problem, dial, seed) => {
        const { solve, timeLimit } = hurriedSolver(seed);
        const { bands } = await runToEnd(
          sweepDial(problem, dial, solve, 1, timeLimit(0.1 + (seed % 10) / 10)),
        );
        for (const band of bands) {
          expect(band.status).toBe('unproven');
          const to = Math.min(band.to, 100 * band.from + 100);
          for (const value of [band.from, (band.from + to) / 2, to]) {
            const optimum = bruteForceOptimum(turnDial(problem, dial, value));
            expect(costAt(band, value) * (1 - band.gap)).toBeLessThanOrEqual(optimum * (1 + 1e-9) + 1e-9);
          }
        }
      },
    ),
    { numRuns: 60 },
  ));

test('a sweep looks at every breakpoint quickly before it spends time on any, and keeps its time limit', async () => {
  const { solve, clock, timeLimit } = hurriedSolver(1);
  const { bands, waiting } = await runToEnd(
    sweepDial(workedProblem('five-parts'), { kind: 'beta' }, solve, 1, timeLimit(25)),
  );
  expect(clock.ms).toBeCloseTo(25_000);
  expect(Math.max(...clock.asked.slice(0, 3))).toBeLessThan(0.1);
  expect(waiting).toBe(0);
  for (const { gap } of bands) expect(gap).toBeLessThan(0.1);
});
