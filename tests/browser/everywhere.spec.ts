import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { preview } from 'vite';
import { DOCUMENT_FOR_SOLVER } from '../support/solver';
import { download, expect, expectAnswer, expectProof, openApp, openFiles, press, showTab, test } from './app';

async function expectSolverToWork(page) {
  await openFiles(page, { 'rules.json': DOCUMENT_FOR_SOLVER });
  await expect(page).toHaveTitle(/Three cells at most/);
  await expectProof(page);
}

/** A PDF and PowerPoint need libraries and fonts that nothing else loads. */
async function expectPdfToExport(page) {
  await press(page, 'Export figure');
  expect((await download(page, 'PDF')).toString('latin1')).toMatch(/^%PDF.*\/FontFile2/s);
  expect((await download(page, 'PowerPoint')).toString('latin1')).toContain('ppt/media/image-1-2.svg');
  await press(page, 'Close');
}

async function visitEveryTab(page) {
  for (const name of await page.getByRole('tablist').first().getByRole('tab').allTextContents()) {
    await showTab(page, name);
    // A tab that needs more than a bare matrix offers an example in place of its figure.
    const offer = page.getByRole('button', { name: 'Open the gear shop example' });
    await expect(page.locator('[data-figure] svg').or(offer).first()).toBeVisible();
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
  await openFiles(page, { 'two.csv': 'Part,Route\nGear,Saw\nCam,Mill' });
  await expect(page).toHaveTitle(/^two/);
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

  /** As a new build would: every script gets another name, and the old ones leave the host. */
  function publishUpdate(outDir) {
    const scripts = readdirSync(join(outDir, 'assets')).filter((name) => name.endsWith('.js'));
    const renamed = (name) => name.replace(/\.js$/, '-v2.js');
    const rewrite = (text) => scripts.reduce((all, name) => all.replaceAll(name, renamed(name)), text);
    const read = (path) => readFileSync(join(outDir, path), 'utf8');
    for (const name of scripts) {
      writeFileSync(join(outDir, 'assets', renamed(name)), rewrite(read(`assets/${name}`)));
      rmSync(join(outDir, 'assets', name));
    }
    writeFileSync(join(outDir, 'index.html'), rewrite(read('index.html')));
    writeFileSync(join(outDir, 'sw.js'), rewrite(read('sw.js')).replace(/"revision":"/g, '$&v2'));
  }

  const cachedScripts = (page) =>
    page.evaluate(async () => {
      const cache = await caches.open((await caches.keys())[0]);
      return (await cache.keys()).map(({ url }) => url).filter((url) => url.endsWith('.js'));
    });

  test('an update waits to be asked for, and another tab goes on working as it was', async ({
    page,
    context,
  }) => {
    const host = await hostCopy();
    const other = await context.newPage();
    for (const tab of [page, other]) {
      await tab.goto(host.url);
      await waitUntilKept(tab);
      await tab.evaluate(() => (window.isFirstLoad = true));
    }
    const before = await cachedScripts(page);
    publishUpdate(host.outDir);
    await page.evaluate(async () => (await navigator.serviceWorker.ready).update());
    await expect(page.getByText('A new version of Cellwright is ready.')).toBeVisible();
    expect(await page.evaluate(() => window.isFirstLoad)).toBe(true);

    await Promise.all([page.waitForEvent('load'), press(page, 'Reload')]);
    await expectAnswer(page, '135.8');
    expect(await page.evaluate(() => window.isFirstLoad)).toBeUndefined();
    await expect(page.locator('script[type=module]')).toHaveAttribute('src', /-v2\.js$/);
    await visitEveryTab(other);
    await expectSolverToWork(other);
    expect(await other.evaluate(() => window.isFirstLoad)).toBe(true);

    // The old files go once no tab can need them.
    await other.close();
    await page.reload();
    await expect
      .poll(async () => (await cachedScripts(page)).filter((url) => before.includes(url)))
      .toEqual([]);
    expect(await cachedScripts(page)).toHaveLength(before.length);
    await host.close();
  });
});

test.describe('without a service worker', () => {
  test.use({ expectedFault: /404|did not load/ });

  test('a part that has left the host asks for a reload in plain words', async ({ page }) => {
    await openApp(page);
    await page.route('**/assets/*.js', (route) => route.fulfill({ status: 404 }));
    await showTab(page, 'Reorder');
    await expect(page.getByRole('alert')).toContainText('A part of Cellwright did not load');
    await page.unrouteAll();
    await press(page, 'Reload');
    await expect(
      page.getByRole('tabpanel', { name: 'Reorder' }).locator('[data-figure] svg').first(),
    ).toBeVisible();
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
    // This plant has no routes, so Flow only says what it needs.
    if (name !== 'Flow') await expect(page.locator('[data-figure] svg').first()).toBeVisible();
    expect(await page.evaluate(() => document.documentElement.scrollWidth), name).toBe(390);
  }
});
