import { cpSync, mkdtempSync, appendFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { preview } from 'vite';
import {
  download,
  expect,
  expectAnswer,
  expectProof,
  openApp,
  openRandomPlant,
  press,
  showTab,
  test,
} from './app';

/** One block of 30 parts is past the subset programme, so its proof needs the solver. */
async function expectSolverToWork(page) {
  await openRandomPlant(page, { Machines: 12, Parts: 30, Noise: 20 });
  await expectProof(page);
}

/** A PDF needs a library and fonts that nothing else loads. */
async function expectPdfToExport(page) {
  await press(page, 'Export figure');
  expect((await download(page, 'PDF')).toString('latin1')).toMatch(/^%PDF.*\/FontFile2/s);
  await press(page, 'Close');
}

async function visitEveryTab(page) {
  for (const name of await page.getByRole('tablist').first().getByRole('tab').allTextContents()) {
    await showTab(page, name);
    await expect(page.locator('[data-figure] svg').first()).toBeVisible();
  }
}

const waitUntilKept = (page) => page.waitForFunction(() => navigator.serviceWorker.controller);

test('the single file runs from disk, with its workers and the solver', async ({ page, context }) => {
  const folder = mkdtempSync(join(tmpdir(), 'cellwright-'));
  cpSync('dist-single/index.html', join(folder, 'cellwright.html'));
  await context.setOffline(true);
  await page.goto(pathToFileURL(join(folder, 'cellwright.html')).href);
  await expectAnswer(page, '135.8');
  await expectPdfToExport(page);
  await visitEveryTab(page);
  await expectSolverToWork(page);
});

test.describe('with a service worker', () => {
  test.use({ serviceWorkers: 'allow' });

  /** A host of the test's own, which it can change or take away. */
  async function hostCopy() {
    const outDir = mkdtempSync(join(tmpdir(), 'cellwright-'));
    cpSync(resolve('dist/app'), outDir, { recursive: true });
    const server = await preview({
      configFile: false,
      base: '/course/',
      build: { outDir },
      preview: { port: 0 },
      logLevel: 'silent',
    });
    return { outDir, url: server.resolvedUrls.local[0], close: () => server.close() };
  }

  test('after one visit everything works with the host gone', async ({ page }) => {
    const host = await hostCopy();
    await page.goto(host.url);
    await waitUntilKept(page);
    await host.close();
    await page.reload();
    await expectAnswer(page, '135.8');
    await expectPdfToExport(page);
    await visitEveryTab(page);
    await expectSolverToWork(page);
  });

  test('an update waits to be asked for, and reloads no other tab', async ({ page, context }) => {
    const host = await hostCopy();
    const other = await context.newPage();
    for (const tab of [page, other]) {
      await tab.goto(host.url);
      await waitUntilKept(tab);
      await tab.evaluate(() => (window.isFirstLoad = true));
    }
    appendFileSync(join(host.outDir, 'sw.js'), '\n// A later version.');
    await page.evaluate(async () => (await navigator.serviceWorker.ready).update());
    await expect(page.getByText('A new version of Cellwright is ready.')).toBeVisible();
    expect(await page.evaluate(() => window.isFirstLoad)).toBe(true);

    await Promise.all([page.waitForEvent('load'), press(page, 'Reload')]);
    await expectAnswer(page, '135.8');
    expect(await page.evaluate(() => window.isFirstLoad)).toBeUndefined();
    expect(await other.evaluate(() => window.isFirstLoad)).toBe(true);
    await host.close();
  });
});

test('a long name does not add a row to the header', async ({ page }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  await openApp(page);
  const header = page.getByRole('banner');
  const { height } = await header.boundingBox();
  await page.locator('input[type=file]').setInputFiles({
    name: 'The northern works, second floor, as planned for next spring.csv',
    mimeType: 'text/csv',
    buffer: Buffer.from(',A,B\nM1,1,0\nM2,0,1'),
  });
  await expect(page.getByTestId('plant-name')).toContainText('northern');
  expect((await header.boundingBox()).height).toBe(height);
});

test('every tab fits a phone without sideways scrolling', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await openApp(page);
  for (const name of await page.getByRole('tablist').first().getByRole('tab').allTextContents()) {
    await showTab(page, name);
    await expect(page.locator('[data-figure] svg').first()).toBeVisible();
    expect(await page.evaluate(() => document.documentElement.scrollWidth), name).toBe(390);
  }
});
