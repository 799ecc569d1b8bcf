import { createDocument } from '../../src/io/document/plantDocument';
import { productionPlant } from '../support/production';
import {
  expect,
  expectAccessible,
  expectProof,
  openApp,
  openByLink,
  press,
  sentence,
  showTab,
  tableOfFigure,
  test,
} from './app';

const SLOW = { timeout: 30_000 };
const choose = (page, name) =>
  page.getByRole('group', { name: 'View' }).getByRole('button', { name }).click();
const picture = (page) => page.getByTestId('batches').evaluate((canvas) => canvas.toDataURL());

async function turn(page, name, text) {
  const field = page.getByRole('textbox', { name });
  await field.fill(text);
  await field.press('Enter');
}

test('the gear shop runs on both floors, and its cells lose until setups and batches shrink', async ({
  page,
}) => {
  test.slow();
  const plant = productionPlant('gear-shop', ['Furnace', 'Paint']);
  const weights = { alpha: 1000, beta: 1000, growth: 'quadratic' };
  await openByLink(page, {
    document: { ...createDocument('Gears', plant), weights },
    view: { tab: 'flow', settings: { 'flow.view': 'run' } },
  });
  await expectProof(page);
  await expect(sentence(page)).toContainText(/^Cells lose: (49|5[012])\.\d\sh against 3[34]\.\d\sh/, SLOW);
  const leadTime = await page.getByTestId('lead-time-cells').textContent();
  await expect(sentence(page)).toContainText(leadTime.slice(0, 4));

  const still = await picture(page);
  await press(page, 'Play');
  await expect(page.getByRole('heading', { name: /after [4-9]\sh/ })).toBeVisible();
  await press(page, 'Pause');
  expect(await picture(page)).not.toBe(still);
  expect((await tableOfFigure(page)).filter(([name]) => name.startsWith('Welder'))).toHaveLength(2);
  await expectAccessible(page);

  await turn(page, 'Batch factor', '0.2');
  await expect(sentence(page)).toContainText(/Mill in Cell \d \(1\d\d%\).* overloaded/, SLOW);
  await expect(page.getByTestId('lead-time-cells')).toHaveText('overloaded');
  await turn(page, 'Batch factor', '0.5');
  await turn(page, 'Family setup', '0.25');
  await choose(page, 'Lead time');
  await expect(sentence(page)).toContainText(/^Cells win: 2[12]\.\d\sh against 30\.\d\sh/, SLOW);
  expect((await tableOfFigure(page))[2][1]).toBe(await page.getByTestId('lead-time-cells').textContent());
});

test('without the data it offers the gear shop, whose chosen plan shows the same lead time', async ({
  page,
}) => {
  test.slow();
  await openApp(page);
  await showTab(page, 'Flow');
  await choose(page, 'Watch it run');
  await expect(
    page.getByRole('heading', { name: 'This plant has no routes, times, demand or hours' }),
  ).toBeVisible();
  await press(page, 'Open the gear shop example');
  await expectProof(page);
  await expect(sentence(page)).toContainText(/^Cells/, SLOW);
  const leadTime = await page.getByTestId('lead-time-cells').textContent();
  await showTab(page, 'Optimise');
  const chosen = page.getByRole('region', { name: 'Plans' }).getByRole('button', { pressed: true });
  await expect(chosen).toContainText(`Lead time ${leadTime}`, SLOW);
  await expect(chosen).toContainText(/Travel [\d,]+\sm/);
  await expect(page.getByRole('region', { name: 'Plans' })).not.toContainText('…', SLOW);
});
