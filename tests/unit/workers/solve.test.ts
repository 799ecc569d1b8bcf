import { expect, test } from 'vitest';
import solve from '../../../src/workers/jobs/solve';

test('a bound that creeps up through a long search leaves few milestones, and a leap is always one', () => {
  const at = (node) => ({ cost: 1000, lowerBound: 900 + node / 10_000, evaluations: 1e6 + node * 100 });
  const milestones = [at(0)];
  for (let node = 1; node <= 100_000; node++)
    if (solve.isMilestone(at(node), milestones.at(-1))) milestones.push(at(node));
  expect(milestones.length).toBeGreaterThan(100);
  expect(milestones.length).toBeLessThan(500);
  expect(solve.isMilestone({ ...at(0), lowerBound: 950 }, at(0))).toBe(true);
  expect(solve.isMilestone(at(0), { ...at(0), lowerBound: undefined })).toBe(true);
});
