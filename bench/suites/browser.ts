import { gzipSync } from 'node:zlib';
import type { Page, Response } from '@playwright/test';
import { max, median, sum } from 'd3';
import { range } from '../../src/core/arrays';
import { METHODS } from '../../src/core/methods/registry';
import { exampleById } from '../../src/core/model/examples';
import { randomPlant } from '../../src/core/model/randomPlant';
import { framesDuring, waitForProof, withApp, type Visit } from '../browser';
import type { BenchContext, Suite } from '../suite';

type Measure = (visit: Visit, report: BenchContext['report']) => Promise<void>;

const FRAME_MS = 16.7;
const EDITS = 20;

const plantOf = (machines: number, parts: number, groups: number, noise: number) =>
  randomPlant({ machines, parts, groups, noise, seed: 1 });
const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const smooth = (middle: number) => ({ text: `a median of ${FRAME_MS} ms`, met: middle <= FRAME_MS });

const firstScreen: Measure = async (visit, report) => {
  const scripts: Response[] = [];
  const prepare = (page: Page) =>
    page.context().on('response', (response) => response.url().endsWith('.js') && scripts.push(response));
  await visit({ prepare }, async (page) => {
    await waitForProof(page);
    const sizes = await Promise.all(scripts.map(async (script) => gzipSync(await script.body()).length));
    const kilobytes = sum(sizes) / 1000;
    report('JavaScript for the first screen, worker included', `${kilobytes.toFixed(0)} kB gzipped`, {
      text: 'under 220 kB',
      met: kilobytes < 220,
    });
  });
};

/** From a key that switches an operation to the page's saying "proven optimal" again. */
const timeAnEdit = (page: Page) =>
  page.getByRole('grid').evaluate(
    (grid) =>
      new Promise<number>((resolve, reject) => {
        const status = () => document.querySelector('[data-testid=proof-status]')!.textContent;
        const start = performance.now();
        let wasSolving = false;
        const observer = new MutationObserver(() => {
          if (status() !== 'proven optimal') wasSolving = true;
          else if (wasSolving) {
            observer.disconnect();
            resolve(performance.now() - start);
          }
        });
        observer.observe(document.body, { childList: true, characterData: true, subtree: true });
        setTimeout(reject, 10_000, new Error('An edit got no proven answer.'));
        grid.dispatchEvent(new KeyboardEvent('keydown', { key: ' ', bubbles: true }));
      }),
  );

const editToProof: Measure = async (visit, report) => {
  for (const id of ['nine-parts', 'fourteen-parts']) {
    await visit({ plant: exampleById(id).plant, view: { tab: 'plant' } }, async (page) => {
      await waitForProof(page);
      const times = [];
      for (const edit of range(EDITS)) {
        await page.getByRole('grid').press(edit % 3 ? 'ArrowDown' : 'ArrowRight');
        times.push(await timeAnEdit(page));
        await page.waitForTimeout(200);
      }
      report(
        `edit to proven answer on ${id}`,
        `median ${median(times)!.toFixed(0)} ms, at most ${max(times)!.toFixed(0)} ms, of ${EDITS}`,
        { text: '100 ms or less', met: max(times)! <= 100 },
      );
    });
  }
};

/** Drags to and fro across the middle of the figure, one move a frame. */
async function scribble(page: Page): Promise<void> {
  const { x, y, width, height } = (await page.locator('[data-figure]').boundingBox())!;
  const at = (step: number) =>
    [x + width * (0.5 + 0.2 * Math.sin(step / 15)), y + height * (0.5 + 0.15 * Math.sin(step / 23))] as const;
  await page.mouse.move(...at(0));
  await page.mouse.down();
  for (const step of range(180)) await page.mouse.move(...at(step));
  await page.mouse.up();
}

const paintDuringSearch: Measure = (visit, report) =>
  visit({ plant: plantOf(40, 100, 4, 0.4), view: { tab: 'plant' } }, async (page) => {
    await button(page, 'Stop searching').waitFor();
    const frames = await framesDuring(page, () => scribble(page));
    report('painting a 40 × 100 plant while its search runs', frames.text, smooth(frames.median));
  });

const rocAnimation: Measure = (visit, report) =>
  visit({ plant: plantOf(40, 100, 8, 0.03), view: { tab: 'reorder' } }, async (page) => {
    await waitForProof(page);
    const frames = await framesDuring(page, async () => {
      for (let step = 0; step < 10; step++) {
        await page.keyboard.press('ArrowRight');
        await page.waitForTimeout(1000);
      }
    });
    report('rank order clustering of a 40 × 100 plant, in motion', frames.text, smooth(frames.median));
  });

const panAndZoom: Measure = async (visit, report) => {
  for (const parts of [500, 5000]) {
    await visit({ plant: plantOf(200, parts, 20, 0.05), view: { tab: 'reorder' } }, async (page) => {
      const zooming = await framesDuring(page, async () => {
        await page.locator('[data-figure]').hover();
        for (const notch of range(90)) await page.mouse.wheel(0, notch < 65 ? -35 : 35);
      });
      report(`zooming 200 × ${parts}`, zooming.text, smooth(zooming.median));
      const panning = await framesDuring(page, () => scribble(page));
      report(`panning 200 × ${parts}`, panning.text, smooth(panning.median));
    });
  }
};

/** From the click to the Run button's return, on a plant that keeps every method busy. */
const stopping: Measure = async (visit, report) => {
  for (const { id, name } of METHODS) {
    const settings = { 'optimise.view': 'race', 'race.methods': id, 'race.share': 1e-6, 'race.repeats': 200 };
    await visit({ plant: plantOf(60, 600, 6, 0.3), view: { settings } }, async (page) => {
      await button(page, 'Stop searching').click();
      await button(page, 'Run').click();
      await page.getByRole('table', { name: 'Results' }).waitFor();
      // By then `exact` is inside the solver.
      if (id === 'exact') await page.waitForTimeout(4000);
      if (!(await button(page, 'Stop').isVisible()))
        return report(`stopping ${name}`, 'it had already ended');
      const ms = await button(page, 'Stop').evaluate(async (stop: HTMLElement) => {
        const start = performance.now();
        stop.click();
        do await new Promise(requestAnimationFrame);
        while (stop.isConnected);
        return performance.now() - start;
      });
      report(`stopping ${name}`, `${ms.toFixed(0)} ms`, { text: '200 ms or less', met: ms <= 200 });
    });
  }
};

const browser: Suite = ({ report }) =>
  withApp(async (visit, version) => {
    report('browser', `headless Chromium ${version}, 1366 × 768`);
    for (const measure of [firstScreen, editToProof, paintDuringSearch, rocAnimation, panAndZoom, stopping])
      await measure(visit, report);
  });

export default browser;
