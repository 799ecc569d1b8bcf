import readExcelFile from 'read-excel-file/universal';
import { expect, expectAnswer, expectProof, openApp, press, sentence, showTab, test } from '../app';
import { download, look, openFile, SCREEN } from './journey';

test.use(SCREEN);
test.slow();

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
