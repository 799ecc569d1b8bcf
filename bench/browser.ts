import { chromium, type Page } from '@playwright/test';
import { median, pairs, quantile } from 'd3';
import { build, preview } from 'vite';
import { findBrowser } from '../scripts/find-browser.js';
import type { Plant } from '../src/core/model/plant';
import { writeLink } from '../src/io/document/link';
import { createDocument, DEFAULT_VIEW, type View } from '../src/io/document/plantDocument';

const BUILD = { logLevel: 'silent', build: { outDir: '.cache/bench-app' } } as const;

/** Runs `work` on a page of a fresh browser profile, which shows `plant`, or the first screen without one. */
export type Visit = <Result>(
  start: { plant?: Plant; view?: Partial<View>; prepare?: (page: Page) => void },
  work: (page: Page) => Promise<Result>,
) => Promise<Result>;

/** Builds and serves the app, and opens a headless Chromium on it. */
export async function withApp(work: (visit: Visit, browserVersion: string) => Promise<void>): Promise<void> {
  await build(BUILD);
  const server = await preview({ ...BUILD, preview: { port: 0 } });
  const browser = await chromium.launch({ executablePath: findBrowser() });
  const visit: Visit = async ({ plant, view, prepare }, use) => {
    const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, serviceWorkers: 'block' });
    // tsx wraps named functions in this helper, which the page lacks.
    await page.addInitScript('globalThis.__name = (value) => value');
    prepare?.(page);
    const link = plant
      ? await writeLink({ document: createDocument('Bench', plant), view: { ...DEFAULT_VIEW, ...view } })
      : '';
    await page.goto(server.resolvedUrls!.local[0] + link);
    await page.locator('[data-figure] svg').first().waitFor();
    return use(page).finally(() => page.close());
  };
  try {
    await work(visit, browser.version());
  } finally {
    await browser.close();
    await server.close();
  }
}

export const waitForProof = (page: Page): Promise<void> =>
  page.getByTestId('proof-status').getByText('proven optimal').waitFor();

export interface Frames {
  readonly median: number;
  readonly text: string;
}

/**
 * The time that each change to the figure takes to show while `act` runs, in milliseconds: the longer of the frame in
 * which it was made and the next, in which it is painted. Idle frames are left out, as they would flatter the median.
 */
export async function framesDuring(page: Page, act: () => Promise<unknown>): Promise<Frames> {
  const recording = await page.locator('[data-figure]').evaluateHandle((figure) => {
    const ticks: { time: number; hasChanged: boolean }[] = [];
    let hasChanged = false;
    new MutationObserver(() => (hasChanged = true)).observe(figure, {
      attributes: true,
      childList: true,
      subtree: true,
    });
    const tick = (time: number) => {
      ticks.push({ time, hasChanged });
      hasChanged = false;
      requestAnimationFrame(tick);
    };
    requestAnimationFrame(tick);
    return ticks;
  });
  await act();
  const steps = pairs(await recording.jsonValue(), (before, after) => ({
    ...after,
    time: after.time - before.time,
  }));
  const frames = pairs(steps).flatMap(([made, painted]) =>
    made.hasChanged ? Math.max(made.time, painted.time) : [],
  );
  // Frame times are reported to a tenth of a millisecond.
  const middle = Number(median(frames)!.toFixed(1));
  const text = `median ${middle} ms a frame, 95% within ${quantile(frames, 0.95)!.toFixed(1)} ms, of ${frames.length}`;
  return { median: middle, text };
}
