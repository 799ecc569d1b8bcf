import { readFileSync } from 'node:fs';
import readExcelFile from 'read-excel-file/universal';
import { productionPath } from '../support/production';
import {
  download,
  expect,
  expectAccessible,
  expectAnswer,
  expectProof,
  openApp,
  openFiles,
  press,
  savedBy,
  sentence,
  showTab,
  tableOfFigure,
  test,
} from './app';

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
  test.slow();
  await openApp(page);
  await expect(page.getByRole('button', { name: 'Plans', exact: true })).toHaveCount(0);
  await openFiles(page, EXPORTS);
  await expect(page.getByRole('dialog')).toContainText('("Replacement Value") for the prices');
  await press(page, 'Use this plant');
  await expectPlans(page);
  await expect(plan(page, 'A')).toHaveAttribute('aria-pressed', 'true');
  await expect(sentence(page)).toHaveText(
    'Plan A keeps one shop and buys no duplicate. Plan B makes 2 cells for 22,000.',
  );
  await expectAnswer(page, '2,484,400');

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
  await expectAccessible(page);
  expect((await tableOfFigure(page))[2]).toEqual(
    expect.arrayContaining(['Plan B (chosen)', 'Drill', '22,000', 'proven']),
  );

  await press(page, 'Export');
  const list = (await download(page, /^Shopping list/)).toString().trim().split('\r\n');
  expect(list.slice(1)).toEqual(['Drill,2,1,0,1,1,22000,0,22000,22000', 'Total,,,0,1,1,,0,22000,22000']);
  const workbook = await savedBy(page.getByRole('button', { name: 'Excel workbook' }));
  const sheets = await readExcelFile(new Blob([workbook.bytes]));
  expect(sheets.map(({ sheet }) => sheet)).toEqual(
    expect.arrayContaining(['Plans', 'Cells', 'Loads', 'Shopping list', 'Routes', 'Machines']),
  );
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
  await openFiles(page, { 'again.xlsx': workbook.bytes });
  await expectAnswer(page, '2,484,400');
  await showTab(page, 'Optimise');
  await expect(plan(page, 'B')).toContainText('22,000');
});
