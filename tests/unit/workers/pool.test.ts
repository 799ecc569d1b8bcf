import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { expect, test, vi } from 'vitest';
import { startJob } from '../../../src/workers/pool';

const spawned = vi.hoisted(() => []);
vi.mock('../../../src/workers/spawn', () => ({
  spawnWorker() {
    spawned.push(Object.assign(new EventTarget(), { terminate: vi.fn(), calls: [] }));
    return spawned.at(-1);
  },
}));
vi.mock('comlink', () => ({
  wrap(worker) {
    const call = () => new Promise((resolve) => worker.calls.push(resolve));
    return { start: call, advance: call, close: call };
  },
}));

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');
const nextTask = () => new Promise((resolve) => setTimeout(resolve));

test('a crash ends the job with an error, though its call never settles', () => {
  const slices = [];
  startJob('solve', {}, (slice) => slices.push(slice));
  spawned.at(-1).dispatchEvent(Object.assign(new Event('error'), { message: 'out of memory' }));
  expect(slices).toEqual([
    { milestones: [], done: true, error: 'The background worker stopped: out of memory.' },
  ]);
  expect(spawned.at(-1).terminate).toHaveBeenCalled();
});

test('a running job keeps none of the slices that it has passed on', async () => {
  const passedOn = [];
  const job = startJob('solve', {}, (slice) => passedOn.push(new WeakRef(slice)));
  for (let slice = 0; slice < 20; slice++) {
    spawned.at(-1).calls.pop()({ milestones: [], done: false });
    await nextTask();
  }
  collectGarbage();
  expect(passedOn).toHaveLength(20);
  expect(passedOn.slice(0, -1).filter((slice) => slice.deref())).toEqual([]);
  job.stop();
});
