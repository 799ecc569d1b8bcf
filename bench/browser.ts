import { chromium, type Page } from '@playwright/test';
import { median, quantile } from 'd3';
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

/** The time between animation frames while `act` runs, in milliseconds. */
export async function framesDuring(page: Page, act: () => Promise<unknown>): Promise<Frames> {
  const recording = await page.evaluateHandle(() => {
    const times: number[] = [];
    const tick = (time: number) => {
      times.push(time);
      requestAnimationFrame(tick);
    };
    requestAnimationFrame(tick);
    return times;
  });
  await act();
  const times = await recording.jsonValue();
  return summarise(times.slice(1).map((time, index) => time - times[index]!));
}

export function summarise(frames: readonly number[]): Frames {
  // Frame times are reported to a tenth of a millisecond.
  const middle = Number(median(frames)!.toFixed(1));
  const text = `median ${middle} ms a frame, 95% within ${quantile(frames, 0.95)!.toFixed(1)} ms, of ${frames.length}`;
  return { median: middle, text };
}
