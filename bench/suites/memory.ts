import type { CDPSession, Page } from '@playwright/test';
import { sum } from 'd3';
import { randomPlant } from '../../src/core/model/randomPlant';
import { withApp } from '../browser';
import type { Suite } from '../suite';

const SAMPLES = 10;
const READINGS = 5;
/** The first samples hold compiled code and caches that are still filling. */
const WARM_UP_SAMPLES = 2;
const MAX_PAGE_GROWTH_MB = 1;

interface HeapUsage {
  readonly usedSize: number;
  readonly backingStorageSize?: number;
}

const megabytesOf = ({ usedSize, backingStorageSize = 0 }: HeapUsage) =>
  (usedSize + backingStorageSize) / 1e6;

/** The least of several readings, as the page makes new garbage between a collection and its reading. */
async function pageHeap(session: CDPSession): Promise<number> {
  let least = Infinity;
  for (let reading = 0; reading < READINGS; reading++) {
    await session.send('HeapProfiler.collectGarbage');
    least = Math.min(least, megabytesOf(await session.send('Runtime.getHeapUsage')));
  }
  return least;
}

/** Playwright opens no session on a worker, so the messages go through the page's. */
async function workerHeap(session: CDPSession, targetId: string): Promise<number> {
  const { sessionId } = await session.send('Target.attachToTarget', { targetId });
  const send = (method: string) =>
    new Promise<HeapUsage>((resolve, reject) => {
      function onMessage({ message }: { message: string }) {
        const { id, result, error } = JSON.parse(message);
        if (id === undefined) return;
        session.off('Target.receivedMessageFromTarget', onMessage);
        if (error) reject(new Error(`${method}: ${error.message}`));
        else resolve(result);
      }
      session.on('Target.receivedMessageFromTarget', onMessage);
      session
        .send('Target.sendMessageToTarget', { sessionId, message: JSON.stringify({ id: 1, method }) })
        .catch(reject);
    });
  await send('HeapProfiler.collectGarbage');
  const usage = await send('Runtime.getHeapUsage');
  await session.send('Target.detachFromTarget', { sessionId });
  return megabytesOf(usage);
}

async function sampleHeaps(page: Page, seconds: number): Promise<{ page: number; workers: number }[]> {
  const session = await page.context().newCDPSession(page);
  const samples = [];
  while (samples.length < SAMPLES) {
    await page.waitForTimeout((seconds * 1000) / SAMPLES);
    const { targetInfos } = await session.send('Target.getTargets');
    const workers = [];
    for (const { type, targetId } of targetInfos)
      if (type === 'worker') workers.push(await workerHeap(session, targetId));
    samples.push({ page: await pageHeap(session), workers: sum(workers) });
  }
  return samples;
}

const memory: Suite = ({ report, searchSeconds }) =>
  withApp((visit) =>
    visit(
      { plant: randomPlant({ machines: 100, parts: 2000, groups: 8, noise: 0.2, seed: 1 }) },
      async (page) => {
        const stop = page.getByRole('button', { name: 'Stop searching' });
        await stop.click();
        await page.getByRole('button', { name: 'Keep going' }).click();
        const samples = await sampleHeaps(page, searchSeconds);
        if (!(await stop.isVisible())) throw new Error('The search ended early, so its heap says nothing.');
        for (const heap of ['page', 'workers'] as const) {
          const levels = samples.map((sample) => sample[heap]);
          const growth = levels.at(-1)! - levels[WARM_UP_SAMPLES]!;
          report(
            `heap of the ${heap} over a search of ${searchSeconds} s on 100 × 2,000`,
            `${levels.map((level) => level.toFixed(1)).join(', ')} MB`,
            heap === 'page'
              ? {
                  text: `growth of ${MAX_PAGE_GROWTH_MB} MB or less once warm`,
                  met: growth <= MAX_PAGE_GROWTH_MB,
                }
              : undefined,
          );
        }
      },
    ),
  );

export default memory;
