import { readFileSync } from 'node:fs';
import { readDocumentJson } from '../../../src/io/document/json';
import { RELEASED, RELEASED_2 } from '../../support/documents';
import {
  expect,
  expectAccessible,
  expectAnswer,
  openApp,
  openByLink,
  openFiles,
  plantName,
  press,
  pressInHeader,
  showTab,
  test,
} from '../app';
import { download, look, SCREEN } from './journey';

test.use(SCREEN);
test.slow();

const released = (name) => readFileSync(new URL(`../../fixtures/released/${name}`, import.meta.url));
const openLink = (page, name) => page.goto(`./${String(released(name)).trim()}`);

async function expectDocument(page, { document }) {
  await pressInHeader(page, 'Export');
  expect(readDocumentJson(String(await download(page, /^Cellwright document/))).document).toEqual(document);
  await page.keyboard.press('Escape');
}

test('a returning user finds the plants, scenarios, links, workbook and exercise of earlier releases', async ({
  page,
}) => {
  await openApp(page);
  await page.goto('about:blank');
  await page.addInitScript(
    (items) => {
      if (location.protocol !== 'http:') return;
      sessionStorage.clear();
      Object.assign(localStorage, items);
    },
    { ...JSON.parse(released('storage-1.json')), ...JSON.parse(released('storage-2.json')) },
  );
  await page.goto('./');
  await expect(plantName(page)).toHaveText('Werk Nord');
  await expect(page.getByRole('heading', { name: /^Line order: .* a month/ })).toBeVisible();
  await expect(page.getByTestId('price-what-if')).toContainText('Fräse at 120,000');
  await expectAccessible(page);
  await look(page, '5-last-place');
  await expectDocument(page, RELEASED_2);

  const plants = page.getByRole('list', { name: 'Your plants' }).getByRole('listitem');
  await page.getByRole('button', { name: /^Your plants/ }).click();
  await look(page, '5-plants');
  await plants.getByRole('button', { name: /^Werk Süd/ }).click();
  await expect(plantName(page)).toHaveText('Werk Süd');
  await showTab(page, 'What if');
  await press(page, 'Scenarios');
  await expect(page.getByRole('textbox', { name: 'Name of scenario 2' })).toHaveValue('Without C');
  await expectAccessible(page);
  await look(page, '5-scenarios');
  await expectDocument(page, RELEASED);

  await openLink(page, 'link-1.txt');
  await expect(plantName(page)).toHaveText('Werk Süd (2)');
  await press(page, 'Stop presenting');
  await openLink(page, 'link-2.txt');
  await expect(page.getByRole('tabpanel', { name: 'Flow' })).toBeVisible();
  // The workbook has no routes, so it does not open on Flow.
  await openFiles(page, { 'results.xlsx': released('workbook-1.xlsx') });
  await expectAnswer(page, '135.8');
  await expect(page.getByRole('tabpanel', { name: 'Optimise' })).toBeVisible();
  // A link may name a view that is no longer offered for its plant.
  await openByLink(page, {
    ...RELEASED_2,
    view: { tab: 'optimise', settings: { 'optimise.view': 'floor' } },
  });
  await expect(page.getByRole('heading', { name: 'The shop floor' })).toBeVisible();
  await page.goto('./#practice=1&seed=1');
  await expect(plantName(page)).toHaveText('Starter exercise 1');
  await page.getByRole('button', { name: /^Your plants/ }).click();
  await expect(plants).toHaveText([
    /^Starter/,
    /^results/,
    /^Werk Nord \(2\)/,
    /^Werk Süd \(2\)/,
    /^Werk Nord3/,
    /^Werk Süd7/,
  ]);
});
