import { readFileSync } from 'node:fs';
import readExcelFile from 'read-excel-file/universal';
import { productionPath } from '../../support/production';
import {
  expect,
  expectAccessible,
  expectAnswer,
  expectProof,
  openApp,
  openFiles,
  press,
  sentence,
  showTab,
  tableOfFigure,
  test,
} from '../app';
import { download, look, openFile, SCREEN } from './journey';

test.use(SCREEN);
test.slow();

/** As a planning system writes it: under its own headings, with the rows in the order that `sortKey` gives. */
function exported(file, headings, sortKey = () => '') {
  const [, ...rows] = readFileSync(productionPath(file), 'utf8').trim().split('\n');
  return [headings, ...rows.sort((a, b) => sortKey(a).localeCompare(sortKey(b)))].join('\n');
}

const EXPORTS = {
  'routings.csv': exported(
    'gear-shop.csv',
    'Item No.,Oper Seq,Resource,Run Min/Pc,Setup Min,Annual Usage,Lot Qty',
    (row) => row.split(',')[2],
  ),
  'resources.csv': exported(
    'gear-shop.machines.csv',
    'Resource,Replacement Value,Qty Installed,Avail Hrs/Yr,Shared',
  ),
};
const planList = (page) => page.getByRole('region', { name: 'Plans' });
const plan = (page, letter) => planList(page).getByRole('button', { name: `Plan ${letter}:` });
const expectPlans = (page) =>
  expect(planList(page)).toHaveAttribute('aria-busy', 'false', { timeout: 60_000 });

test('an engineer goes from a planning system’s export to a plan, its lead time and a workbook', async ({
  page,
}) => {
  await openApp(page);
  await expect(page.getByRole('button', { name: 'Plans', exact: true })).toHaveCount(0);
  await openFiles(page, EXPORTS);
  await expect(page.getByRole('dialog')).toContainText('("Replacement Value") for the prices');
  await expectAccessible(page);
  await look(page, '3-columns');
  await press(page, 'Use this plant');
  await expectPlans(page);
  await expect(plan(page, 'A')).toHaveAttribute('aria-pressed', 'true');
  await expect(sentence(page)).toHaveText(
    'Plan A keeps one shop and buys no duplicate. Plan B makes 2 cells for 22,000.',
  );
  await expectAnswer(page, '2,484,400');
  await expect(page.getByTestId('to-pay')).toContainText('Nothing to pay');
  await expect(page.getByRole('button', { name: 'Shop floor' })).toHaveCount(0);

  // The plan that keeps one shop has the travel of its departments, and Flow leads back to the other plans.
  await expect(plan(page, 'A')).toContainText('Travel 21,450 m', { timeout: 60_000 });
  await press(page, 'See the travel on the floor');
  await expect(page.getByTestId('travel-shop')).toHaveText('21,450 m a year');
  await look(page, '3-one-shop');
  await press(page, 'Choose a plan with cells');

  await plan(page, 'E').click();
  await expect(sentence(page)).toContainText('Plan E makes 4 cells with 6 duplicates, for 754,000.');
  await plan(page, 'B').press('Enter');
  await expectAnswer(page, '3,426,000');
  await expect(plan(page, 'B')).toBeFocused();
  await press(page, 'Undo');
  await expect(plan(page, 'E')).toHaveAttribute('aria-pressed', 'true');
  await press(page, 'Redo');
  await expectProof(page);
  await expect(plan(page, 'B')).toContainText(/Lead time \d+\.\d/, { timeout: 60_000 });
  await expect(page.getByTestId('to-pay')).toContainText('To pay: 22,000');
  await expect(page.getByRole('button', { name: /^Cell \d/ })).toHaveText([/^Cell 1/, /^Cell 2/]);
  await expectAccessible(page);
  await look(page, '3-plans');
  expect((await tableOfFigure(page))[2]).toEqual(
    expect.arrayContaining(['Plan B (chosen)', 'Drill', '22,000', 'proven']),
  );

  const [, hours] = /Lead time (\S+)/.exec(await plan(page, 'B').textContent());
  await press(page, 'Explain the lead time');
  await expect(page.getByTestId('lead-time-cells')).toContainText(hours, { timeout: 60_000 });
  await expect(sentence(page)).toContainText(`Cells lose: ${hours} h against`);
  const [inOneShop] = /^\S+/.exec(await page.getByTestId('lead-time-shop').textContent());
  await expectAccessible(page);
  await look(page, '3-lead-time');

  await press(page, 'Export');
  const list = (await download(page, /^Shopping list/)).toString().trim().split('\r\n');
  expect(list.slice(1)).toEqual(['Drill,2,1,0,1,1,22000,0,22000,22000', 'Total,,,0,1,1,,0,22000,22000']);
  const workbook = await download(page, /^Excel workbook/);
  const sheets = await readExcelFile(new Blob([workbook]));
  expect(sheets.map(({ sheet }) => sheet)).toEqual(
    expect.arrayContaining(['Plans', 'Cells', 'Loads', 'Shopping list', 'Routes', 'Machines']),
  );
  expect(Object.fromEntries(sheets.find(({ sheet }) => sheet === 'Summary').data)).toMatchObject({
    'Lead time (working hours, simulated)': Number(hours),
    'Lead time in one shop (working hours, simulated)': Number(inOneShop),
    'Travel in one shop (metres a period)': 21_450,
    'Price of all to buy': 22_000,
  });
  await page.getByRole('button', { name: 'Worked solution' }).click();
  await expect(page.getByRole('document', { name: 'Preview' })).toContainText(
    'The cells add 1 duplicate for 22,000.',
  );
  await page.keyboard.press('Escape');
  await page.keyboard.press('Escape');

  await showTab(page, 'What if');
  await press(page, 'Limits');
  await expect(page.getByRole('button', { name: 'Investment' })).toHaveCount(0);
  await press(page, 'Add a rule');
  await press(page, 'Parts apart');
  for (const name of ['Spur gear', 'Pinion'])
    await page.getByRole('dialog').getByText(name, { exact: true }).click();
  await press(page, 'Add the rule');
  await press(page, 'Demand');
  await page.getByRole('textbox', { name: 'Factor on all demand' }).selectText();
  await page.keyboard.type('1.2\n');
  // Two hobbers give 2 × 1,800 × 85% = 3,060 hours, and the typed demand takes 2,517.
  await expect(
    page.getByText('Above ×1.215 of the typed demand, even one shop needs another Hobber'),
  ).toBeVisible();
  await showTab(page, 'Optimise');
  await press(page, 'Best layout');
  await expect(page.locator('[data-figure=matrix]')).toContainText('Kept apart');
  await press(page, 'Plans');

  // The prices are still those that were read, and the workbook holds the whole plant.
  await openFiles(page, { 'again.xlsx': workbook });
  await expectAnswer(page, '2,484,400');
  await showTab(page, 'Optimise');
  await expect(plan(page, 'B')).toContainText('22,000');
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
