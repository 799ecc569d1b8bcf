import { expect, test } from 'vitest';
import { createRunner } from '../../../src/workers/runner';

async function slicesOf(job) {
  const runner = createRunner(job, undefined, undefined);
  const slices = [await runner.advance()];
  while (!slices.at(-1).done) slices.push(await runner.advance());
  return slices;
}

test('every milestone reaches the page, though only the latest report of a slice does', async () => {
  const slices = await slicesOf({
    *run() {
      yield* [9, 9, 7, 8, 4, 5];
    },
    isMilestone: (cost, last) => cost < last,
  });
  expect(slices.flatMap(({ milestones }) => milestones.map(({ report }) => report))).toEqual([9, 7, 4]);
  expect(slices.findLast(({ latest }) => latest).latest.report).toBe(5);
});

test('a job that fails still hands over what it had found', async () => {
  const slices = await slicesOf({
    *run() {
      yield 3;
      throw new Error('No memory left.');
    },
  });
  expect(slices.findLast(({ latest }) => latest).latest.report).toBe(3);
  expect(slices.at(-1).error).toBe('No memory left.');
});

test('a job that waits passes on its report meanwhile', async () => {
  const job = {
    async *run() {
      yield 'first layout';
      await new Promise(() => {});
    },
  };
  const slice = await createRunner(job, undefined, undefined).advance();
  expect(slice).toMatchObject({ latest: { report: 'first layout' }, done: false });
});

test('closing an endless job lets it free what it holds', async () => {
  let isFreed = false;
  const job = {
    *run() {
      try {
        for (;;) yield 1;
      } finally {
        isFreed = true;
      }
    },
  };
  const runner = createRunner(job, undefined, undefined);
  expect((await runner.advance()).done).toBe(false);
  await runner.close();
  expect(isFreed).toBe(true);
});
