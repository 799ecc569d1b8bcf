import readExcelFile from 'read-excel-file/universal';
import { createPlant } from '../../src/core/model/plant';
import { readDocumentJson } from '../../src/io/document/json';
import { createDocument, DEFAULT_VIEW } from '../../src/io/document/plantDocument';
import { RELEASED } from '../support/documents';
import {
  download,
  expect,
  expectAccessible,
  expectAnswer,
  openApp,
  openByLink,
  openFiles,
  plantName,
  press,
  shareLink,
  showTab,
  test,
} from './app';

const alpha = (page) => page.getByRole('textbox', { name: /^α/ });
const listed = (page) => page.getByRole('list', { name: 'Your plants' }).getByRole('listitem');
const openList = (page) => page.getByRole('button', { name: /^Your plants/ }).click();
const stored = (page) =>
  page.evaluate(() =>
    Object.keys(localStorage)
      .filter((key) => key.startsWith('cellwright.plant.'))
      .map((key) => JSON.parse(localStorage[key]).document.weights.alpha)
      .sort(),
  );

async function setAlpha(page, value) {
  await showTab(page, 'Plant');
  await alpha(page).fill(value);
}

async function rename(page, from, to) {
  await press(page, `Rename ${from}`);
  await page.getByLabel('Name of the plant').fill(to);
  await page.keyboard.press('Enter');
}

test('a reload restores the plant, the tab and the step, even straight after an edit', async ({ page }) => {
  await openApp(page);
  await setAlpha(page, '2');
  await page.reload();
  await expect(alpha(page)).toHaveValue('2');
  await showTab(page, 'Reorder');
  for (let step = 0; step < 3; step++) await press(page, 'Next step');
  await page.reload();
  await expect(page.getByRole('tabpanel', { name: 'Reorder' })).toBeVisible();
  await expect(page.getByRole('slider', { name: 'Step' })).toHaveValue('3');
});

test('the list renames, copies, deletes with undo, and opens', async ({ page }) => {
  await openApp(page);
  await setAlpha(page, '2');
  await openList(page);
  await rename(page, 'Nine parts', 'Press shop');
  await press(page, 'Copy Press shop');
  await expect(plantName(page)).toHaveText('Press shop (2)');
  await expectAccessible(page);
  await press(page, 'Delete Press shop');
  expect(await stored(page)).toEqual([2]);
  await page.getByRole('dialog').getByRole('button', { name: 'Undo' }).click();
  await page.keyboard.press('Escape');
  await alpha(page).fill('3');
  await page.reload();
  await openList(page);
  await expect(listed(page)).toHaveText([/^Press shop \(2\)9/, /^Press shop9/]);
  await page.getByRole('button', { name: /^Press shop 9/ }).click();
  await expect(alpha(page)).toHaveValue('2');
});

test('two tabs that edit one plant both keep their work', async ({ page, context }) => {
  await openApp(page);
  await setAlpha(page, '2');
  await expect.poll(() => stored(page)).toEqual([2]);
  const other = await context.newPage();
  await other.goto('./');
  await setAlpha(other, '3');
  await expect.poll(() => stored(page)).toEqual([3]);
  await expect(alpha(page)).toHaveValue('2');
  await alpha(page).fill('4');
  await expect(page.getByText('Both are kept: this one is now “Nine parts (2)”')).toBeVisible();
  await Promise.all([page.reload(), other.reload()]);
  await expect(alpha(page)).toHaveValue('4');
  await expect(alpha(other)).toHaveValue('3');
});

test('a link opens at its step as a new plant, beside the visitor’s own', async ({ page }) => {
  await openApp(page);
  await setAlpha(page, '2');
  await showTab(page, 'Reorder');
  await press(page, 'Next step');
  const link = await shareLink(page);
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await setAlpha(page, '5');
  await page.goto('about:blank');
  await page.goto(link);
  await expect(plantName(page)).toHaveText('Nine parts (2)');
  await expect(page.getByRole('slider', { name: 'Step' })).toHaveValue('1');
  await setAlpha(page, '2');
  await page.goto(link);
  await expect(page.getByRole('tabpanel', { name: 'Reorder' })).toBeVisible();
  expect(await stored(page)).toEqual([2, 5]);
});

test('a cut-off link says so and changes nothing', async ({ page }) => {
  await openApp(page);
  await setAlpha(page, '2');
  const link = await shareLink(page);
  await page.goto('about:blank');
  await page.goto(link.slice(0, -30));
  await expect(page.getByRole('alert')).toContainText('This link is cut off');
  await expect(alpha(page)).toHaveValue('2');
  expect(await stored(page)).toEqual([2]);
});

test('full storage is reported, the work can be downloaded, and it is saved once there is room', async ({
  page,
}) => {
  await openApp(page);
  await page.evaluate(() => {
    for (let size = 2 ** 22, key = 0; size >= 1; key++) {
      try {
        localStorage.setItem(`filler ${key}`, 'x'.repeat(size));
      } catch {
        size /= 2;
      }
    }
  });
  await setAlpha(page, '0');
  await expect(page.getByRole('alert')).toContainText('storage is full');
  await expect(page.getByText('Not saved', { exact: true })).toBeVisible();
  const { document } = readDocumentJson(String(await download(page, 'Download')));
  expect(document.weights.alpha).toBe(0);
  await page.evaluate(() => localStorage.removeItem('filler 0'));
  await alpha(page).fill('3');
  await expect(page.getByText('Not saved', { exact: true })).toBeHidden();
  expect(await stored(page)).toEqual([3]);
});

test('with storage blocked the app says so and keeps working', async ({ page }) => {
  await page.addInitScript(() => {
    for (const name of ['localStorage', 'sessionStorage'])
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException('Access is denied.', 'SecurityError');
        },
      });
  });
  await openApp(page);
  await expect(page.getByRole('alert')).toContainText('storage is blocked');
  await setAlpha(page, '2');
  await expect(page.getByTestId('best-cost')).not.toHaveText('135.8');
  await openList(page);
  await expect(listed(page)).toHaveText([/not saved/]);
});

test('a corrupt plant is reported, left as it is and offered for download', async ({ page }) => {
  await openApp(page);
  await setAlpha(page, '2');
  await expect.poll(() => stored(page)).toEqual([2]);
  const [key, text] = await page.evaluate(() => {
    const key = Object.keys(localStorage).find((name) => name.startsWith('cellwright.plant.'));
    return [key, (localStorage[key] = localStorage[key].slice(0, 200))];
  });
  await page.reload();
  await expect(page.getByRole('alert')).toContainText('1 saved plant could not be read');
  await expectAnswer(page, '135.8');
  await setAlpha(page, '3');
  await openList(page);
  expect(String(await download(page, 'Download what was stored'))).toBe(text);
  expect(await page.evaluate((name) => localStorage[name], key)).toBe(text);
});

test('the results leave as CSV and as a workbook, with the curves once a race has run', async ({ page }) => {
  await openApp(page);
  await press(page, 'Export');
  await expect(page.getByRole('button', { name: /^Cells/ })).toBeVisible();
  await expect(page.getByRole('button', { name: /^Race curves/ })).toBeHidden();
  await expectAccessible(page);
  expect(String(await download(page, /^Cost breakdown/))).toMatch(/^\uFEFF[^]*Total.*135\.8\r\n$/);
  await page.keyboard.press('Escape');
  await press(page, 'Race the methods');
  await press(page, 'Run');
  await expect(page.locator('[data-figure=convergence]')).toContainText('135.8');
  await press(page, 'Export');
  expect(String(await download(page, /^Race curves/))).toMatch(/Best cost so far\r\n.*,176\.2\r\n/);
  const sheets = await readExcelFile(new Blob([await download(page, /^Excel workbook/)]));
  expect(sheets.map(({ sheet }) => sheet)).toEqual([
    ...['Plant', 'Summary', 'Cells', 'Cost breakdown', 'Shopping list'],
    ...['Layout matrix', 'Ordered matrix', 'Race curves'],
  ]);
});

test('an exported plant opens again as it was, from each kind of file', async ({ page }) => {
  const { plant } = RELEASED.document;
  const content = ({ machines, parts }) => [machines, parts].flat().map((line) => ({ ...line, id: 0 }));
  await openByLink(page, RELEASED);
  await press(page, 'Export');
  const files = {
    'a.csv': await download(page, /^Plant The matrix/),
    'b.xlsx': await download(page, /^Excel workbook/),
  };
  await page.getByRole('dialog').getByText('More').click();
  await page.getByLabel('Columns are separated by').selectOption('semicolon');
  files['c.csv'] = await download(page, /^Plant The matrix/);
  for (const [name, buffer] of Object.entries(files)) {
    await page.keyboard.press('Escape');
    await openFiles(page, { [name]: buffer });
    await expect(plantName(page)).toHaveText(new RegExp(`^${name[0]}$`, 'i'));
    await press(page, 'Export');
    const { document } = readDocumentJson(String(await download(page, /^Cellwright document/)));
    expect(content(document.plant), name).toEqual(content(plant));
  }
});

test('the embed code shows the plant in another page, and saves nothing', async ({ page }) => {
  await openApp(page);
  await shareLink(page);
  await page.getByText('Embed in a course page').click();
  const body = await page.getByRole('textbox', { name: 'Code' }).inputValue();
  await page.route('**/course.html', (route) =>
    route.fulfill({ contentType: 'text/html', body: `<link rel="icon" href="data:,">${body}` }),
  );
  await page.goto('./course.html');
  await expectAnswer(page.frameLocator('iframe'), '135.8');
  expect(await stored(page)).toEqual([]);
});

test('labels such as =1+1 and <b> stay text in pages, figures and spreadsheets', async ({ page }) => {
  const plant = createPlant([{ label: '=1+1', price: 1 }], [{ label: '<b>', needs: [0] }]);
  const document = createDocument('"><b>Shop', plant);
  await openByLink(page, { document, view: DEFAULT_VIEW });
  await expectAnswer(page, '3');
  await expect(plantName(page)).toHaveText('"><b>Shop');
  for (const label of ['=1+1', '<b>'])
    await expect(page.locator('[data-figure=matrix]').getByText(label, { exact: true })).toBeVisible();
  await press(page, 'Share');
  await page.getByText('Embed in a course page').click();
  await expect(page.getByRole('textbox', { name: 'Code' })).toHaveValue(/title="&#34;&#62;&#60;b&#62;Shop/);
  await expect(page.locator('b')).toHaveCount(0);
  await page.keyboard.press('Escape');
  await press(page, 'Export');
  expect(String(await download(page, /^Plant The matrix/))).toContain("<b>,price\r\n'=1+1,1,1");
  const [{ data }] = await readExcelFile(new Blob([await download(page, /^Excel workbook/)]));
  expect(data[1]).toEqual(['=1+1', 1, 1]);
  const saved = readDocumentJson(String(await download(page, /^Cellwright document/)));
  expect(saved.document).toEqual(document);
});

test.describe('where the browser will not promise to keep the plants', () => {
  test.use({ grantsPersistence: false });

  test('it says so once, and the backup that it offers brings every plant back', async ({ page }) => {
    await page.clock.install();
    await openApp(page);
    expect(await page.evaluate(() => window.hasAskedToPersist)).toBeUndefined();
    await setAlpha(page, '2');
    await openList(page);
    await press(page, 'Copy Nine parts');
    await expect(page.getByRole('dialog')).toContainText('It may erase them');
    expect(await page.evaluate(() => window.hasAskedToPersist)).toBe(true);
    await page.keyboard.press('Escape');
    await alpha(page).fill('3');
    await expect.poll(() => stored(page)).toEqual([2, 3]);
    await page.clock.fastForward(4000);
    const reminder = page.getByText('This browser may erase your plants');
    await expect(reminder).toBeVisible();
    const backup = await download(page, 'Back up');
    await alpha(page).fill('4');
    await expect.poll(() => stored(page)).toEqual([2, 4]);
    await page.clock.fastForward(4000);
    await expect(reminder).toBeHidden();

    await page.addInitScript(() => [localStorage.clear(), sessionStorage.clear()]);
    await openApp(page);
    await openFiles(page, { 'backup.json': backup });
    await expect(page.getByText('Restored 2 plants.')).toBeVisible();
    await expect(plantName(page)).toHaveText('Nine parts (2)');
    expect(await stored(page)).toEqual([2, 3]);

    await openList(page);
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), press(page, 'Restore a backup')]);
    await chooser.setFiles({ name: 'backup.json', mimeType: '', buffer: backup });
    await expect(page.getByRole('dialog')).toContainText('2 plants were in your list already.');
    await expect(listed(page)).toHaveCount(2);
  });
});
