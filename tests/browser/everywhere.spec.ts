import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import readExcelFile from 'read-excel-file/universal';
import { DOCUMENT_FOR_SOLVER } from '../support/solver';
import {
  download,
  expect,
  expectAnswer,
  expectProof,
  openApp,
  openExample,
  openFiles,
  openRandomPlant,
  press,
  shareLink,
  showTab,
  test,
} from './app';
import { hostFolder } from './host';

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

async function expectFlowToRun(page) {
  await openExample(page, 'Gear shop');
  await showTab(page, 'Flow');
  await expect(page.locator('[data-figure] svg').first()).toBeVisible();
  await press(page, 'Watch it run');
  await expect(page.getByTestId('lead-time-cells')).toHaveText(/^\d+\.\d/, { timeout: 45_000 });
}

/** Its sheets are large enough for the workbook library to want a worker of its own. */
async function expectLargeWorkbookToExport(page) {
  await openRandomPlant(page, { Machines: 40, Parts: 200 });
  await press(page, 'Export');
  const sheets = await readExcelFile(new Blob([await download(page, /^Excel workbook/)]));
  expect(sheets.find(({ sheet }) => sheet === 'Plant').data[0].length).toBeGreaterThan(200);
  await press(page, 'Close');
}

/** A host of the test's own, which it can change or take away. */
async function hostCopy(headers = {}) {
  const outDir = mkdtempSync(join(tmpdir(), 'cellwright-'));
  cpSync(resolve('dist/app'), outDir, { recursive: true });
  const server = await hostFolder(outDir, '/course/', { port: 0, headers });
  async function close() {
    await server.close();
    rmSync(outDir, { recursive: true });
  }
  return { outDir, url: server.resolvedUrls.local[0], close };
}

const [DOCUMENTED_POLICY] = /^default-src .*/m.exec(
  readFileSync('docs/reference/teaching-and-hosting.md', 'utf8'),
);

const waitUntilKept = (page) =>
  page.waitForFunction(
    () => navigator.serviceWorker.controller?.scriptURL === new URL('sw.js', location).href,
    undefined,
    { polling: 100 },
  );

test('the single file runs from disk, with its workers, the solver and Flow', async ({ page, context }) => {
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
  await expectFlowToRun(page);
});

test.describe('with a service worker', () => {
  test.use({ serviceWorkers: 'allow' });

  test('after one visit everything works with the host gone, under the documented policy, beside another copy', async ({
    page,
  }) => {
    const host = await hostCopy({ 'Content-Security-Policy': DOCUMENTED_POLICY });
    cpSync(resolve('dist/app'), join(host.outDir, '2025'), { recursive: true });
    // The copy above is loaded twice, as it clears out old files on its second load.
    for (const url of [`${host.url}2025/`, host.url, host.url]) {
      await page.goto(url);
      await waitUntilKept(page);
    }
    await host.close();
    await page.goto(`${host.url}2025/`);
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

test.describe('under script-src self alone', () => {
  test.use({ expectedFault: /WebAssembly|wasm/ });

  test('a large workbook is written, and the solver says that it is barred', async ({ page }) => {
    const host = await hostCopy({ 'Content-Security-Policy': "script-src 'self'" });
    await page.goto(host.url);
    await openFiles(page, { 'rules.json': DOCUMENT_FOR_SOLVER });
    await expect(page.getByText(/content security policy does not allow/).first()).toBeVisible();
    await expectLargeWorkbookToExport(page);
    await host.close();
  });
});

test.describe('in a course page on another host', () => {
  test.use({
    expectedFault: /Clipboard API has been blocked/,
    permissions: ['clipboard-write', 'clipboard-read'],
  });

  test('the embed code lets a figure be copied, and older code says why it does not', async ({ page }) => {
    await openApp(page);
    await shareLink(page);
    await page.getByText('Embed in a course page').click();
    const code = await page.getByRole('textbox', { name: 'Code' }).inputValue();
    const host = await hostCopy();
    for (const [html, outcome] of [
      [code, /copied/i],
      [code.replace(/allow=".*?"/, 'allow="fullscreen"'), 'The page around Cellwright does not let it copy'],
    ]) {
      writeFileSync(join(host.outDir, 'week-3.html'), `<link rel="icon" href="data:,">${html}`);
      await page.goto(`${host.url}week-3.html`);
      const frame = page.frameLocator('iframe');
      await expectProof(frame);
      await press(frame, 'Copy figure');
      await expect(frame.getByText(outcome).first()).toBeVisible();
    }
    await host.close();
  });
});

test('Back closes a dialog and no more, and a held key does not use up the history', async ({ page }) => {
  const expectTab = (name) => expect(page.getByRole('tabpanel', { name })).toBeVisible();
  async function expectBackToCloseDialog() {
    const before = await page.evaluate(() => [location.href, history.state]);
    await press(page, 'Share');
    await expect(page.getByRole('dialog')).toBeVisible();
    await page.evaluate(() => history.back());
    await expect(page.getByRole('dialog')).toBeHidden();
    await expect.poll(() => page.evaluate(() => [location.href, history.state])).toEqual(before);
  }
  await openApp(page);
  await showTab(page, 'Plant');
  await showTab(page, 'Reorder');
  await expect.poll(() => page.evaluate(() => history.state.tab)).toBe('reorder');
  await expectBackToCloseDialog();
  await expectTab('Reorder');
  await page.goBack();
  await expectTab('Plant');

  const added = await page.getByRole('tab', { name: 'Plant' }).evaluate(async (tab) => {
    const { length } = history;
    tab.focus();
    for (let presses = 0; presses < 60; presses++) {
      document.activeElement.dispatchEvent(
        new KeyboardEvent('keydown', { key: 'ArrowRight', bubbles: true }),
      );
      await Promise.resolve();
    }
    return history.length - length;
  });
  // The first press takes the place of the entry that Back has left.
  expect(added).toBe(0);

  await press(page, 'Lessons');
  await page.getByRole('button', { name: 'Rank order' }).click();
  await press(page, 'Next');
  await expectBackToCloseDialog();
  await expect(page.getByRole('heading', { name: 'Sort rows, then columns' })).toBeVisible();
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
