import { readFileSync } from 'node:fs';
import { workbook } from '../unit/import/support';
import {
  expect,
  expectAccessible,
  expectAnswer,
  openApp,
  openFiles,
  placeOfText,
  press,
  showTab,
  test,
} from './app';

const FOURTEEN = readFileSync('tests/fixtures/plants/fourteen-parts.csv', 'utf8');
// Two cells of one machine and one part cost 3 each.
const ROUTES = 'Part,Route\nGear,Saw\nCam,Mill';

const paste = (target, text) =>
  target.evaluate((element, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', text);
    element.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  }, text);

const messages = (page) => page.getByRole('region', { name: 'Messages' });

test.beforeEach(({ page }) => openApp(page));

test('a clean file just opens, and a failed one leaves it untouched', async ({ page }) => {
  await openFiles(page, { 'fourteen.csv': FOURTEEN });
  await expectAnswer(page, '295');
  await expect(page).toHaveTitle(/^fourteen/);
  await openFiles(page, { 'scan.pdf': '%PDF-1.7' });
  await expect(messages(page).getByRole('alert')).toContainText(
    'scan.pdf was not opened. This file is a PDF',
  );
  await openFiles(page, { 'bad.csv': 'machine,A,price\nSaw,1,-4' });
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('negative, but row 2, column C');
  await expect(page.getByRole('button', { name: 'Use this plant' })).toBeDisabled();
  await press(page, 'Cancel');
  await expectAnswer(page, '295');
});

test('a file dropped anywhere opens', async ({ page }) => {
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], 'dropped.csv'));
    return transfer;
  }, FOURTEEN);
  await page.dispatchEvent('main', 'dragenter', { dataTransfer });
  await expect(page.getByText('Drop to open')).toBeVisible();
  await page.dispatchEvent('main', 'drop', { dataTransfer });
  await expectAnswer(page, '295');
  await expect(page.getByText('Drop to open')).toBeHidden();
});

test('pasted cells open, with parts as rows if they came so', async ({ page }) => {
  await paste(page.locator('main'), 'see you at noon');
  await expect(messages(page)).toContainText('What was pasted is no plant');
  await paste(page.locator('main'), '\tM1\tM2\r\nP1\tx\t\r\nP2\t\tx\r\n');
  await expectAnswer(page, '6');
  await showTab(page, 'Reorder');
  await expect(async () => {
    const [first, second] = [await placeOfText(page, 'P1'), await placeOfText(page, 'P2')];
    expect(second.y - first.y).toBeGreaterThan(Math.abs(second.x - first.x) + 10);
  }).toPass();
});

test('a paste into a field is left to the field', async ({ page }) => {
  await showTab(page, 'Plant');
  await paste(page.getByRole('textbox').first(), FOURTEEN);
  await paste(page.locator('main'), 'see you at noon');
  await expect(messages(page)).toContainText('What was pasted is no plant');
  await expect(page).toHaveTitle(/^Nine parts/);
});

test('the preview corrects sheet, orientation, range and form', async ({ page }) => {
  const sheets = {
    Old: [
      [1, 0, 1],
      [0, 1, 0],
    ],
    New: [
      [1, 0, 0],
      [0, 1, 0],
      [0, 1, 1],
      [1, 1, 0],
    ],
  };
  await openFiles(page, { 'shop.xlsx': await workbook(sheets) });
  const dialog = page.getByRole('dialog', { name: 'Check shop.xlsx' });
  await expect(dialog).toContainText('Each row was assumed to be a machine');
  await expectAccessible(page);
  await dialog.getByLabel('Sheet').selectOption('New');
  await expect(dialog).toContainText('4 machines, 3 parts, 6 operations');
  await press(page, 'Parts');
  await expect(dialog).toContainText('3 machines, 4 parts, 6 operations');
  await dialog.getByRole('cell').nth(1).dragTo(dialog.getByRole('cell').nth(5));
  await expect(dialog.getByLabel('Range')).toHaveValue('A1:B2');
  await press(page, 'List');
  await expect(dialog.getByRole('alert')).toBeVisible();
  await press(page, 'Matrix');
  await press(page, 'Use this plant');
  await expectAnswer(page, '6');
});

test('the preview of a plant tells of its price list too, and no message repeats it', async ({ page }) => {
  await openFiles(page, {
    'prices.csv': 'Machine,Price\nSaw,10\nMill,20\nOven,5',
    'routes.csv': `${ROUTES}\n\n\nPart,Weight\nGear,3\nCam,4`,
  });
  await expect(page.getByRole('dialog')).toContainText('Oven');
  await press(page, 'Use this plant');
  await expect(page.getByText('prices.csv changed 2 prices.', { exact: true })).toBeVisible();
  await expectAnswer(page, '34');
});

test('a price list prices its plant, or the present one, as one step', async ({ page }) => {
  await openFiles(page, { 'prices.csv': 'Machine,Price\nsaw,10\nMill,20', 'routes.csv': ROUTES });
  await expectAnswer(page, '34');
  await openFiles(page, { 'new.txt': 'Machine\tPrice\nSaw\t1,500\nMill\t2' });
  await expect(page.getByRole('dialog')).toContainText('was read as 1500, not 1.5');
  await expectAccessible(page);
  await page.getByLabel('Prices look like').selectOption('comma');
  await press(page, 'Use these prices');
  await expectAnswer(page, '7.5');
  await press(page, 'Undo');
  await expectAnswer(page, '34');
  await press(page, 'Undo');
  await expectAnswer(page, '6');
});
