import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadSolver } from '../../../src/cli/loadSolver';
import { exact } from '../../../src/core/methods/exact/exact';
import { runToEnd } from '../../../src/core/methods/runToEnd';
import { sameCost } from '../../../src/core/model/cost';
import { createPlant } from '../../../src/core/model/plant';
import { createRandom } from '../../../src/core/random';
import { bruteForceOptimum } from '../../support/bruteForce';
import { anyProblem, problemOf, workedProblem } from '../../support/plants';

const solve = (problem) => runToEnd(exact.run(problem, {}, { random: createRandom(1), loadSolver }));

test('the worked plants', async () => {
  expect(await solve(workedProblem('nine-parts'))).toMatchObject({ evaluations: 511, proven: true });
  expect((await solve(workedProblem('fourteen-parts'))).cost).toBeCloseTo(295);
  expect(await solve(problemOf(createPlant([], [])))).toMatchObject({ cost: 0, proven: true });
});

test('equals brute force', () =>
  fc.assert(
    fc.asyncProperty(anyProblem(), async (problem) =>
      sameCost((await solve(problem)).cost, bruteForceOptimum(problem)),
    ),
  ));
