import { range } from '../../src/core/arrays';
import { exampleById } from '../../src/core/model/examples';
import { documentOfExample } from '../../src/io/document/plantDocument';
import { drag, expect, expectAccessible, middleOf, openByLink, press, test } from './app';

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

const open = (page, id, view, change = {}) =>
  openByLink(page, {
    document: { ...documentOfExample(exampleById(id)), ...change },
    view: { tab: 'plant', settings: { 'plant.view': view } },
  });

/** Rows count from 1, as on screen, and so do the columns after the row number. */
const cellsOf = (page, row) => page.locator(`[role=row][aria-rowindex="${row + 1}"] > [aria-selected]`);
const cell = (page, row, column) => cellsOf(page, row).nth(column - 1);
const expectRow = (page, row, texts) => expect(cellsOf(page, row)).toHaveText(texts.split('|'));
const messages = (page) => page.getByRole('region', { name: 'Messages' });

async function keys(page, ...names) {
  for (const name of names) await page.keyboard.press(name);
}

/** Key by key, with a real Tab for each \t. */
async function type(page, text) {
  for (const key of text) await page.keyboard.press({ '\t': 'Tab', '\n': 'Enter' }[key] ?? key);
}

async function paste(page, text) {
  await page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await keys(page, 'ControlOrMeta+v');
}

test('routes are typed, pasted, filled, moved and sorted as in a spreadsheet', async ({ page }) => {
  await open(page, 'gear-shop', 'routes');
  await cell(page, 1, 4).click();
  await type(page, '3.5\t20\n-4\n');
  await expect(page.getByRole('grid').getByRole('alert')).toHaveText(
    'Row 2: the time, “-4”, cannot be negative.',
  );
  await keys(page, 'Escape');
  await expectRow(page, 1, 'Input shaft|1|Saw|3.5|20|2,400|40');
  await expectRow(page, 2, 'Input shaft|2|Lathe|12|45|2,400|40');

  await keys(page, 'Shift+ArrowDown', 'Shift+ArrowRight', 'ControlOrMeta+c');
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('12\t45\n5\t40');
  await keys(page, 'ControlOrMeta+d');
  await expectRow(page, 3, 'Input shaft|3|Mill|12|45|2,400|40');
  await keys(page, 'Delete');
  await expectRow(page, 3, 'Input shaft|3|Mill|||2,400|40');
  await keys(page, 'ControlOrMeta+z', 'ControlOrMeta+z', 'Escape', 'Alt+ArrowDown');
  await expectRow(page, 2, 'Input shaft|2|Mill|5|40|2,400|40');
  await drag(page, await middleOf(page.locator('[data-handle]')), await middleOf(cell(page, 5, 4)));
  await expectRow(page, 5, 'Input shaft|5|Grinder|12|35|2,400|40');

  await press(page, 'Add step');
  await type(page, 'pai\t7\n');
  await expectRow(page, 6, 'Input shaft|6|Paint|7||2,400|40');
  await cell(page, 6, 3).dblclick();
  await type(page, 'Wash\n');
  await press(page, 'Add this machine');
  await expectRow(page, 6, 'Input shaft|6|Wash|7||2,400|40');
  await press(page, 'Remove rows');
  await expectRow(page, 6, 'Spur gear|1|Saw|1.5|10|4,000|50');

  await keys(page, 'ControlOrMeta+End', 'Tab');
  await paste(page, 'Hub\t1\tSaw\t2\t\t500\nHub\t2\tLathe\t9\t\t600');
  await expect(messages(page)).toContainText(
    'Nothing was pasted. Row 72: the demand of Hub is 600 here, but 500 in row 71.',
  );
  await paste(page, 'Hub\t1\tSaw\t2\t\t500\nHub\t2\tLathe\t9\t\t500');
  await expect(messages(page)).toHaveText('Pasted 2 rows, and added 1 part.');
  await keys(page, 'ControlOrMeta+z', 'ControlOrMeta+Home');
  await expect(page.getByRole('heading', { name: '16 parts, 70 steps' })).toBeVisible();
  await page.getByRole('columnheader', { name: 'Demand' }).click();
  await expectRow(page, 1, 'Base frame|1|Laser|16|20|700|14');
  await expectAccessible(page);
  await keys(page, 'Escape', 'Tab');
  await expect(page.getByRole('grid')).not.toBeFocused();
});

test('machines show their loads and units, and the matrix drops no data in silence', async ({ page }) => {
  await open(page, 'gear-shop', 'machines');
  await expectRow(page, 6, 'Broach|70,000|1|1,800|no|277|1|15%');
  await page.getByLabel('Currency').fill('€');
  await page.getByLabel('Period').fill('month');
  await page.getByLabel('Highest utilisation').fill('10');
  await cell(page, 6, 5).click();
  await expectRow(page, 6, 'Broach|70,000|1|1,800|yes|277|2 (buy 1)|8%');
  await page.keyboard.type('yes\n');
  await page.keyboard.type('no\n');
  await expect(cell(page, 6, 5)).toHaveText('yes');
  await expect(cell(page, 7, 5)).toHaveText('no');
  await keys(page, 'ArrowUp', 'ArrowUp');
  await expect(page.getByRole('columnheader', { name: 'Price € each' })).toBeVisible();
  await expect(page.getByRole('columnheader', { name: 'Load h a month' })).toBeVisible();
  await press(page, 'Remove rows');
  await expect(messages(page)).toContainText('Removed machine Broach, and 2 steps in the routes.');
  await press(page, 'Take it back');
  await expect(cell(page, 6, 1)).toHaveText('Broach');

  await press(page, 'Matrix');
  await page.getByRole('grid').focus();
  await keys(page, 'End', '1');
  await expect(messages(page)).toContainText('Part Oil pan got a new last step, with no time.');
  await page.getByText('More', { exact: true }).click();
  await press(page, 'Swap machines and parts');
  await expect(page.getByRole('dialog')).toContainText('Routes, times, demand and batches are removed');
});

test('a bare matrix has no route until its order is given, and 3,000 parts draw only the rows in view', async ({
  page,
}) => {
  await open(page, 'nine-parts', 'routes');
  await expectRow(page, 1, 'A|?|1||||');
  await cell(page, 1, 2).click();
  await type(page, '2\n1\n4\n');
  await type(page, '3\n');
  await expectRow(page, 1, 'A|1|2||||');
  await press(page, 'Confirm selected');
  await expect(page.getByText('The order of steps is not known for 7 parts.')).toBeVisible();

  const { plant } = exampleById('gear-shop');
  const parts = range(3000).map((id) => ({ ...plant.parts[id % 16], id, label: `P${id + 1}` }));
  await open(page, 'gear-shop', 'routes', { plant: { ...plant, parts } });
  await expect(cell(page, 1, 1)).toHaveText('P1');
  await cell(page, 1, 1).click();
  await keys(page, 'ControlOrMeta+End');
  await type(page, '70\n');
  await expect(page.getByRole('row', { name: /P3000 3 Paint/ })).toContainText('70');
  await expect(page.getByRole('row', { name: /P3000 3 Paint/ })).toBeInViewport();
  expect(await page.getByRole('grid').getByRole('row').count()).toBeLessThan(60);
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test('a tap selects a cell and a second tap opens it', async ({ page }) => {
    await open(page, 'gear-shop', 'routes');
    await cell(page, 2, 4).tap();
    await expect(page.getByRole('grid').getByRole('textbox')).toHaveCount(0);
    await cell(page, 2, 4).tap();
    await expect(page.getByLabel('Time, row 2')).toBeFocused();
    await type(page, '8');
    await cell(page, 3, 4).tap();
    await expect(cell(page, 2, 4)).toHaveText('8');
    await page.getByRole('button', { name: 'Fill down' }).tap();
    await expect(cell(page, 3, 4)).toHaveText('8');
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  });
});
