import { readFileSync } from 'node:fs';
import { productionPath } from '../support/production';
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

test('a wrong guess is mended by hand, and remembered for the next file with those headings', async ({
  page,
}) => {
  // The tools repeat more than the machines do, so they are taken for the machines.
  const exported = (last) =>
    [
      'MATNR;VORNR;FHMNR;ARBPL;VGW02',
      '501;10;T1;4101;90',
      '501;20;T2;4102;30',
      '502;10;T1;4103;60',
      `502;20;T2;${last};45`,
    ].join('\n');
  await openFiles(page, { 'march.csv': exported(4101) });
  const dialog = page.getByRole('dialog', { name: 'Check march.csv' });
  await expect(dialog).toContainText(/This is a guess.*"FHMNR"\) for the machines/);
  await expectAccessible(page);
  await dialog.getByLabel('Role of column D').selectOption('machine');
  await dialog.getByLabel('Role of column C').selectOption('ignore');
  await dialog.getByLabel('Role of column E').selectOption('time');
  await dialog.getByLabel('Times in').selectOption('seconds');
  await expect(dialog).toContainText('501: 4101 (1.5 min) → 4102 (0.5 min)');
  await expect(dialog).not.toContainText('guess');
  await press(page, 'Use this plant');
  await expect(messages(page)).toContainText('Opened march: 3 machines, 2 parts, 4 operations.');

  await page.reload();
  await openFiles(page, { 'april.csv': exported(4104) });
  await expect(messages(page)).toContainText(/Opened april: 4 machines[^]*as they were last time/);
  await press(page, 'Check the columns');
  await expect(page.getByLabel('Role of column D')).toHaveValue('machine');
  await expect(page.getByLabel('Times in')).toHaveValue('seconds');
});

test('files make one plant, whether they come together or one after another', async ({ page }) => {
  const [sheet, list] = ['gear-shop.csv', 'gear-shop.machines.csv'].map((file) =>
    readFileSync(productionPath(file), 'utf8'),
  );
  await openFiles(page, { 'machines.csv': list, 'gears.csv': sheet });
  await expect(messages(page)).toContainText('Opened gears with machines.csv');
  await openFiles(page, { 'sales.csv': 'Part,Demand\nSpur gear,9000\nSpurr gear,1' });
  await expect(page.getByRole('row', { name: 'Spur gear, demand' })).toContainText('4,0009,000');
  await expect(page.getByRole('dialog')).toContainText('naming no part of this plant: Spurr gear');
  await press(page, 'Add to this plant');
  await expect(messages(page)).toContainText('Added sales.csv to this plant.');

  await openFiles(page, { 'times.csv': 'Part,Op 1,Op 2\nGate,2.5,4\nPost,1,' });
  await expect(page.getByRole('button', { name: 'Add to this plant' })).toBeDisabled();
  const buffer = Buffer.from('Gate: Saw-Mill\nPost: Saw');
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), press(page, 'Add a file')]);
  await chooser.setFiles({ name: 'routes.txt', mimeType: 'text/plain', buffer });
  await expect(page.getByRole('dialog', { name: 'Check routes.txt' })).toContainText(
    'Gate: Saw (2.5 min) → Mill (4 min)',
  );
});

test('a slow reading shows its progress, and Cancel leaves the plant as it was', async ({ page }) => {
  // A worker that is never handed its task is as slow as any file could be.
  await page.evaluate(() => {
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (...message) {
      if (message[0].argumentList?.[0]?.value?.files?.[0].name !== 'slow.csv')
        postMessage.apply(this, message);
    };
  });
  await openFiles(page, { 'slow.csv': FOURTEEN });
  await expect(page.getByRole('progressbar', { name: 'Reading slow.csv' })).toBeVisible();
  await press(page, 'Cancel');
  await expect(page).toHaveTitle(/^Nine parts/);
  await openFiles(page, { 'fourteen.csv': FOURTEEN });
  await expectAnswer(page, '295');
});
