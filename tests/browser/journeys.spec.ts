// Five users, from start to end. With CELLWRIGHT_DATA they use the real files, and otherwise look-alikes.
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import readExcelFile from 'read-excel-file/universal';
import { randomPlant } from '../../src/core/model/randomPlant';
import { toCanonicalCsv } from '../../src/io/canonicalCsv';
import { DATA_FOLDER } from '../support/literature';
import {
  chooseMethods,
  expect,
  expectAnswer,
  expectProof,
  openApp,
  openFiles,
  plantName,
  press,
  sentence,
  showTab,
  test,
} from './app';

const { JOURNEY_SHOTS, JOURNEY_SCREEN = '1366x768-light' } = process.env;
const [width, height, colorScheme] = JOURNEY_SCREEN.split(/[x-]/);
test.use({ viewport: { width: Number(width), height: Number(height) }, colorScheme });
test.slow();

/** JOURNEY_SHOTS names a folder for a picture of each stage. */
async function look(page, name) {
  await expect(page.getByText('This could not be shown')).toHaveCount(0);
  if (JOURNEY_SHOTS) await page.screenshot({ path: join(JOURNEY_SHOTS, `${JOURNEY_SCREEN}-${name}.png`) });
}

const openFile = (page, path, lookAlike) =>
  openFiles(page, { [basename(path)]: DATA_FOLDER ? readFileSync(join(DATA_FOLDER, path)) : lookAlike });

/** Catches the file as the page hands it to the browser, since Firefox reports no such download to its driver. */
async function download(page, name) {
  await page.evaluate(() => {
    window.handedOver = new Promise((resolve) => {
      HTMLAnchorElement.prototype.click = function () {
        resolve(this.href);
      };
    });
  });
  await page.getByRole('dialog').getByRole('button', { name }).click();
  const bytes = await page.evaluate(async () =>
    (await (await fetch(await window.handedOver)).bytes()).toBase64(),
  );
  return Buffer.from(bytes, 'base64');
}

/** Presses `key` until the sentence matches. */
async function stepUntil(page, key, pattern) {
  for (let step = 0; step < 60; step++) {
    const text = await sentence(page).textContent();
    if (pattern.test(text)) return;
    await page.keyboard.press(key);
    await expect(sentence(page)).not.toHaveText(text);
  }
  throw new Error(`No step says ${pattern}.`);
}

test('a lecturer teaches ROC, then duplication, with a clicker alone', async ({ page }) => {
  await page.goto('./#present&example=bottleneck&tab=reorder');
  const stages = {
    values: /binary number.*258/,
    strips: /strip/,
    exceptions: /2 exceptional operations/,
    cut: /Cut machine 1 .* 59/,
    divided: /1b/,
    result: /55, against 137/,
  };
  for (const [name, pattern] of Object.entries(stages)) {
    await stepUntil(page, 'PageDown', pattern);
    await look(page, `1-${name}`);
  }
  await stepUntil(page, 'PageUp', stages.divided);
});

test('a student types a matrix with parts as rows, checks each pass and finds the exceptions', async ({
  page,
}) => {
  await openApp(page);
  await look(page, '2-opening');
  await press(page, 'New');
  await page.getByRole('textbox', { name: 'Machines', exact: true }).selectText();
  await page.keyboard.type('9');
  await page.keyboard.press('Tab');
  await page.keyboard.type('7');
  await page.getByRole('dialog').getByRole('button', { name: 'Parts' }).click();
  await look(page, '2-new');
  await press(page, 'Create');
  await expect(page.getByRole('grid')).toBeFocused();
  await page.keyboard.type(
    '110100010 000010001 001010001 010101000 100000010 001000001 010001100'.replaceAll(' ', ''),
  );
  await expectProof(page);
  await look(page, '2-typed');

  await showTab(page, 'Reorder');
  await stepUntil(page, 'ArrowRight', /part E is worth 256 \+ 2 = 258/);
  for (const value of ['418', '17', '81', '168', '65', '140'])
    await expect(page.locator('[data-figure]').getByText(value, { exact: true })).toBeVisible();
  await look(page, '2-rows');
  await stepUntil(page, 'ArrowRight', /column.*machine \d is worth/);
  await look(page, '2-columns');
  await press(page, 'Show cells and exceptional operations');
  await expect(sentence(page)).toContainText(
    /2 exceptional operations \(part A on machine 2 and part A on machine 4\)/,
  );
  await look(page, '2-exceptions');
});

const ROUTES =
  'Part,Step 1,Step 2,Step 3\nP1,A,B,H\nP2,A,H,A\nP3,C,H,\nP4,C,D,H\nP5,D,E,\nP6,E,F,\nP7,F,E,B\n,,,\nPart,Time 1,Time 2,Time 3\nP1,2.5,1,0.5\nP2,1.5,2,1\n';
const PRICES =
  'Equipment,Installed price\nA,150000\nB,200000\nC,250000\nD,300000\nE,90000\nF,70000\nH,1000000\nZ,1\n';

test('an engineer opens routes and prices, forbids a second H, finds when duplicates pay, and sends it on', async ({
  page,
  context,
}) => {
  await openApp(page);
  await openFile(page, 'user-files/routes-in-steps.csv', ROUTES);
  await expect(page.getByRole('dialog')).toContainText(/second table/);
  await look(page, '3-routes');
  await press(page, 'Use this plant');
  await openFile(page, 'user-files/routes-in-steps.prices.csv', PRICES);
  await expect(page.getByText(/changed \d+ prices/)).toBeVisible();
  await look(page, '3-prices');
  await expect(page.getByTestId('best-cost')).toHaveText(/^\d,\d{3},\d{3}$/);

  await showTab(page, 'What if');
  await press(page, 'Limits');
  await page.getByLabel('Machine', { exact: true }).selectOption({ label: 'H' });
  await press(page, 'Forbid a second');
  await expect(sentence(page)).toContainText('The limits cost nothing');
  await look(page, '3-limits');
  await page.getByRole('button', { name: /^Show β above/ }).click();
  await expect(sentence(page)).toContainText('Duplicates start to pay when β rises above');
  await look(page, '3-sweep');
  const before = await page.getByTestId('best-cost').textContent();
  await page.getByRole('button', { name: /^Turn the dial to/ }).click();
  await expect(page.getByTestId('best-cost')).not.toHaveText(before);
  await expectProof(page);
  const cost = await page.getByTestId('best-cost').textContent();

  await press(page, 'Export');
  const sheets = await readExcelFile(new Blob([await download(page, /^Excel workbook/)]));
  await look(page, '3-export');
  const bought = sheets.find(({ sheet }) => sheet === 'Shopping list').data.slice(1, -1);
  expect(bought.length).toBeGreaterThan(0);
  expect(bought.map(([machine]) => machine)).not.toContain('H');
  await page.keyboard.press('Escape');
  await press(page, 'Share');
  const link = page.getByRole('textbox', { name: 'Link' });
  await expect(link).toHaveValue(/#plant=/);
  await look(page, '3-share');

  const address = await link.inputValue();
  await page.evaluate(() => localStorage.clear());
  await page.close();
  const colleague = await context.newPage();
  await colleague.goto(address);
  await expectAnswer(colleague, cost);
  await expect(colleague.getByRole('heading', { name: 'Best within the limits' })).toBeVisible();
});

test('an author races four methods and exports curves and layout for a journal column', async ({ page }) => {
  await openApp(page);
  const lookAlike = randomPlant({ machines: 16, parts: 43, groups: 5, noise: 0.15, seed: 1 });
  await openFile(page, 'literature/A16.txt', toCanonicalCsv(lookAlike));
  await expect(plantName(page)).toContainText('A16');
  await expectProof(page);
  const optimum = await page.getByTestId('best-cost').textContent();
  if (DATA_FOLDER) expect(optimum).toBe('389');
  await look(page, '4-opened');
  await press(page, 'Race the methods');
  const methods = ['Exact', 'Annealing', 'Genetic', 'Uniform sampling'];
  await chooseMethods(page, methods);
  await press(page, 'Run');
  await expect(page.getByText('The race has ended')).toBeAttached({ timeout: 60_000 });
  await page
    .getByRole('table', { name: 'Results' })
    .getByRole('button', { name: /^Exact/ })
    .click();
  await look(page, '4-race');

  for (const [index, words] of [
    [...methods, `Optimum`],
    ['Machines', 'Cell 1'],
  ].entries()) {
    await page.getByRole('button', { name: 'Export figure' }).nth(index).click();
    await page.getByLabel('Size', { exact: true }).selectOption({ label: 'One journal column' });
    await page.getByLabel('Colours', { exact: true }).selectOption({ label: 'Print greyscale' });
    const svg = String(await download(page, 'SVG'));
    await look(page, `4-figure-${index}`);
    for (const word of words) expect(svg).toContain(word);
    expect(svg.match(/"#[\da-f]{6}"/g).filter((colour) => !/#(..)\1\1/.test(colour))).toEqual([]);
    expect((/width="([\d.]+)pt"/.exec(svg)[1] / 72) * 25.4).toBeLessThanOrEqual(85.1);
    expect(String(await download(page, 'PDF'))).toMatch(/^%PDF/);
    await page.keyboard.press('Escape');
  }
});

test('someone impatient edits during runs, switches tabs, undoes twenty times, goes Back and reloads', async ({
  page,
}) => {
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  await page.goto('./#example=fourteen-parts');
  await press(page, 'Play the story');
  await press(page, 'Race the methods');
  await chooseMethods(page, ['Exhaustive', 'Genetic']);
  await press(page, 'Run');
  const tabs = ['Reorder', 'Duplicate', 'Search space', 'What if'];
  for (const tab of tabs) {
    await showTab(page, 'Plant');
    await page.getByRole('grid').focus();
    for (const key of ['ArrowDown', ' ', 'ArrowRight', ' ', 'ArrowDown', ' ', 'ArrowRight', ' '])
      await page.keyboard.press(key);
    await press(page, 'Add part');
    await showTab(page, tab);
    await page.keyboard.press(' ');
    await look(page, `5-${tab}`);
  }
  await expect(page.getByTestId('best-cost')).not.toHaveText('295');
  for (let undone = 0; undone < 20; undone++) await page.keyboard.press('Control+z');
  await expectAnswer(page, '295');
  await expect(page.getByRole('button', { name: 'Undo' })).toBeDisabled();

  await page.goBack();
  await expect(page.getByRole('heading', { name: '14 machines, 14 parts' })).toBeVisible();
  await press(page, 'Redo');
  await expectProof(page);
  const cost = await page.getByTestId('best-cost').textContent();
  await page.reload();
  await expectAnswer(page, cost);
  await expect(page.getByRole('tab', { name: 'Plant' })).toHaveAttribute('aria-selected', 'true');
  await look(page, '5-reloaded');
});
