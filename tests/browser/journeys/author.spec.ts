import { readFileSync } from 'node:fs';
import { randomPlant } from '../../../src/core/model/randomPlant';
import { toCanonicalCsv } from '../../../src/io/canonicalCsv';
import { DATA_FOLDER } from '../../support/literature';
import {
  chooseMethods,
  expect,
  expectAccessible,
  expectProof,
  openApp,
  openFiles,
  plantName,
  press,
  showTab,
  test,
  typeInto,
} from '../app';
import { download, look, openFile, SCREEN } from './journey';

test.use(SCREEN);
test.slow();

const LOOK_ALIKE = randomPlant({ machines: 20, parts: 35, groups: 4, noise: 0.05, seed: 1 });
const LONG_NAMES = JSON.parse(readFileSync('tests/fixtures/shops/long-names.json', 'utf8')).plant;
const named = (axis) => LOOK_ALIKE[axis].map((own, at) => ({ ...own, label: LONG_NAMES[axis][at].label }));

const field = (page, name) => page.getByRole('dialog').getByLabel(name, { exact: true });
const choose = (page, name, label) => field(page, name).selectOption({ label });
const preview = (page) => page.getByRole('img', { name: /^Preview/ });
const saved = async (page, name) => String(await download(page, name));

/** The texts of the SVG, which must fit one column with nothing left out. */
async function columnFigure(page) {
  const svg = await saved(page, 'SVG');
  expect((/width="([\d.]+)pt"/.exec(svg)[1] / 72) * 25.4).toBeLessThanOrEqual(85.1);
  await expect(page.getByTestId('legibility')).toBeEmpty();
  const isGrey = svg.match(/"#[\da-f]{6}"/g).every((colour) => /#(..)\1\1/.test(colour));
  return { isGrey, texts: [...svg.matchAll(/<text[^>]*>(.*?)<\/text>/g)].map(([, text]) => text) };
}

/** What the browser's own Print would put on paper. */
async function expectPrintout(page, check) {
  const printout = page.locator('[data-printout]');
  await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
  await check(printout);
  await page.evaluate(() => dispatchEvent(new Event('afterprint')));
  await expect(printout).toHaveCount(0);
}

test('an author makes one-column figures and LaTeX tables of a 20-machine plant', async ({ page }) => {
  await openApp(page);
  await openFile(page, 'literature/A20.txt', toCanonicalCsv(LOOK_ALIKE));
  await expect(plantName(page)).toContainText('A20');
  await expectProof(page);
  if (DATA_FOLDER) await expect(page.getByTestId('best-cost')).toHaveText('355');

  await test.step('the tables as LaTeX', async () => {
    await press(page, 'Export');
    await press(page, 'LaTeX');
    await field(page, 'For a paper in two columns').check();
    await expectAccessible(page);
    expect(await saved(page, /^Cost breakdown/)).toMatch(
      /\\caption\[\]\{Cost breakdown\}.*\\hline\s+Total & /s,
    );
  });

  await test.step('the matrix of 1s, in the author’s words', async () => {
    await page.getByRole('button', { name: /^The figure/ }).click();
    await choose(page, 'Size', 'One journal column');
    await choose(page, 'Operations as', '1s and blanks');
    await typeInto(field(page, 'Title'), 'Block-diagonal form');
    await typeInto(field(page, 'Vertical axis'), 'Machine types');
    await field(page, 'Caption').pressSequentially('2ⁿ <b>');
    const { texts, isGrey } = await columnFigure(page);
    expect(isGrey).toBe(false);
    expect(texts).toEqual(expect.arrayContaining(['Block-diagonal form', 'Machine types', '2ⁿ &lt;b&gt;']));
    expect(texts.filter((text) => text === '1').length).toBeGreaterThan(100);
    await expectAccessible(page);
    await look(page, '4-column');
    expect(await saved(page, /^PDF/)).toMatch(/^%PDF/);
    expect((await download(page, 'PNG')).readUInt32BE(16)).toBeGreaterThan(1800);
    expect(await saved(page, 'LaTeX')).toContain('\\caption[]{Block-diagonal form. 2$^{n}$');
  });

  await test.step('before and after, in greys', async () => {
    await choose(page, 'Colours', 'Print greyscale');
    await page.getByLabel('Before and after').check();
    const { texts, isGrey } = await columnFigure(page);
    expect(isGrey).toBe(true);
    expect(texts).toEqual(
      expect.arrayContaining(['Block-diagonal form', '(a) The plant as given', '(b) The cheapest layout']),
    );
    await look(page, '4-panels');
    expect((await saved(page, 'LaTeX')).match(/\\caption/g)).toHaveLength(2);
    await press(page, 'Close');
    await press(page, 'Export figure');
    await expect(preview(page)).toContainText('2ⁿ <b>');
    await press(page, 'Close');
  });

  await test.step('the methods’ curves', async () => {
    await press(page, 'Race the methods');
    const methods = ['Exact', 'Annealing'];
    await chooseMethods(page, methods);
    await press(page, 'Run');
    await expect(page.getByText('The race has ended')).toBeAttached({ timeout: 60_000 });
    await page.getByRole('button', { name: 'Export figure' }).first().click();
    const { texts, isGrey } = await columnFigure(page);
    expect(isGrey).toBe(true);
    for (const word of [...methods, 'Optimum']) expect(texts.join()).toContain(word);
    await press(page, 'Close');
    await press(page, 'Best layout');
  });

  const plant = { ...LOOK_ALIKE, machines: named('machines'), parts: named('parts') };
  await test.step('real names', async () => {
    await openFiles(page, { 'works.csv': toCanonicalCsv(plant) });
    await expect(plantName(page)).toContainText(/works/i);
    await expectProof(page);
    await press(page, 'Export figure');
    await choose(page, 'Size', 'One journal column');
    const { texts } = await columnFigure(page);
    expect(texts).toEqual(
      expect.arrayContaining([...plant.machines, ...plant.parts].map(({ label }) => label)),
    );
    await look(page, '4-names');
    await press(page, 'Close');
  });

  await test.step('Print, from the dark theme', async () => {
    await page.emulateMedia({ colorScheme: 'dark' });
    await expectPrintout(page, async (printout) => {
      await expect(printout.locator('svg > rect').first()).toHaveAttribute('fill', '#ffffff');
      await expect(printout).toContainText(plant.parts.at(-1).label);
    });
    await expect(page.locator('body')).not.toHaveCSS('background-color', 'rgb(255, 255, 255)');
    await showTab(page, 'Plant');
    await press(page, 'Routes');
    const rowCount = await page.getByRole('grid', { name: 'Routes' }).getAttribute('aria-rowcount');
    expect(Number(rowCount)).toBeGreaterThan(100);
    // The grid also counts its empty last row.
    await expectPrintout(page, (printout) => expect(printout.locator('tr')).toHaveCount(rowCount - 1));
  });
});
