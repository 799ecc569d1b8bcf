import { randomPlant } from '../../../src/core/model/randomPlant';
import { toCanonicalCsv } from '../../../src/io/canonicalCsv';
import { DATA_FOLDER } from '../../support/literature';
import { chooseMethods, expect, expectProof, openApp, plantName, press, test } from '../app';
import { download, look, openFile, SCREEN } from './journey';

test.use(SCREEN);
test.slow();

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
