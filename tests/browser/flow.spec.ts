import {
  drag,
  expect,
  expectAccessible,
  expectAnswer,
  expectProof,
  openApp,
  openFiles,
  placeOfText,
  plantName,
  press,
  sentence,
  shareLink,
  showTab,
  tableOfFigure,
  test,
  textInFigure,
} from './app';

const HOMEWORK = 'From/To,1,2,3,4\n1,,5,,25\n2,30,,,15\n3,10,40,,\n4,10,,,\n';
const [CHART, LINE, FLOOR] = ['"from-to chart"', '"line order"', '"shop floor"'];
const cursor = (page) => page.getByRole('button', { name: /^(Pick up|Drop) / });
const orders = async (page) =>
  (await tableOfFigure(page)).slice(1).map(([name, order]) => `${name}: ${order}`);

async function pressKeys(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

const paste = (page, text) =>
  page.evaluate((text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', text);
    document.activeElement.dispatchEvent(
      new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
    );
  }, text);

test('without routes Flow offers the gear shop, whose chart names the parts of each entry', async ({
  page,
}) => {
  await openApp(page);
  await showTab(page, 'Flow');
  await expect(page.getByRole('heading', { name: 'This plant has no routes' })).toBeVisible();
  await press(page, 'Shop floor');
  await expect(sentence(page)).toContainText('its travel is not known');
  await press(page, 'From-to chart');
  await press(page, 'Open the gear shop example');
  await expectProof(page);
  await textInFigure(page, '3,500', CHART).hover({ force: true });
  await expect(
    page.getByText(/Drill → Mill: 3,500\s+Bearing block: 2,600\s+Gearbox case: 900/),
  ).toBeVisible();
  await press(page, 'Batches');
  await page.getByLabel('Of', { exact: true }).selectOption('Cell 2');
  await expect(page.getByRole('heading', { name: 'From-to chart: Cell 2, in batches a year' })).toBeVisible();
  await expectAccessible(page);
});

test('an opened chart leaves the plant alone, is played and dragged, and travels in a link', async ({
  page,
  context,
}) => {
  await openApp(page);
  await openFiles(page, { 'homework.csv': HOMEWORK });
  await expect(sentence(page)).toContainText('The largest flow is 40, from machine 3 to machine 2.');
  await expect(plantName(page)).toContainText('Nine parts');
  await expectAnswer(page, '135.8');

  await press(page, 'Line order');
  await press(page, 'First step');
  await press(page, 'Next step');
  await expect(sentence(page)).toHaveText(
    'The smallest sum is 0, the To of machine 3, which takes the first free place.',
  );
  await press(page, 'Last step');
  await expect(sentence(page)).toContainText('No order is better.');

  const placeOf = (machine) => placeOfText(page, machine, LINE);
  await drag(page, await placeOf('3'), await placeOf('1'));
  expect(await orders(page)).toEqual(['Your order: 2, 1, 3, 4', 'Best order: 3, 2, 1, 4']);
  await cursor(page).focus();
  await pressKeys(page, 'Enter', 'ArrowLeft', 'ArrowLeft');
  await expect(sentence(page)).toContainText('No order is better.');
  await pressKeys(page, 'Escape', 'ArrowRight', 'Enter', 'ArrowLeft', 'Enter');
  await expect(cursor(page)).toHaveAccessibleName('Pick up machine 4, place 3 of 4');
  await expectAccessible(page);

  const link = await shareLink(page);
  await page.keyboard.press('Escape');
  await press(page, 'Undo');
  expect((await orders(page))[0]).toBe('Your order: 2, 1, 3, 4');
  const other = await context.newPage();
  await other.goto(link);
  expect((await orders(other))[0]).toBe('Your order: 2, 1, 4, 3');
});

test('a chart is typed and pasted, refuses what is no amount, and is still there after a reload', async ({
  page,
}) => {
  await openApp(page);
  await showTab(page, 'Flow');
  await press(page, 'Type a chart');
  await expect(page.getByRole('grid')).toBeFocused();
  await page.keyboard.type('Saw');
  await pressKeys(page, 'Tab', 'Tab');
  await page.keyboard.type('many');
  await page.keyboard.press('Enter');
  await expect(page.getByText(/The amount from Saw to 2 /)).toBeVisible();
  await page.keyboard.press('Escape');
  await page.keyboard.type('25');
  await page.keyboard.press('Tab');
  await paste(page, '1\t2\t3\n4\t5\t6');
  await expectAccessible(page);
  await press(page, 'Done');
  expect((await tableOfFigure(page)).slice(1, 3)).toEqual([
    ['Saw', '', '25', '1', '2', '3', '31', '+31'],
    ['2', '', '', '4', '5', '6', '15', '−10'],
  ]);

  await paste(page, HOMEWORK.replaceAll(',', '\t'));
  await expect(sentence(page)).toContainText('The largest flow is 40');
  await page.reload();
  await expect(sentence(page)).toContainText('The largest flow is 40');
});

test('travel follows a dragged department and a machine moved by keyboard, with a way back', async ({
  page,
}) => {
  await page.goto('./#example=gear-shop&tab=flow');
  await expectAnswer(page, '2,736,000');
  await press(page, 'Shop floor');
  const [shop, cells] = ['shop', 'cells'].map((side) => page.getByTestId(`travel-${side}`));
  const before = [await shop.textContent(), await cells.textContent()];

  await drag(page, await placeOfText(page, 'Furnace', FLOOR), await placeOfText(page, 'Welder', FLOOR));
  await expect(shop).not.toHaveText(before[0]);
  await expect(cells).toHaveText(before[1]);
  await press(page, 'Undo');
  await expect(shop).toHaveText(before[0]);
  await press(page, 'Redo');

  await cursor(page).focus();
  await pressKeys(page, ...Array(7).fill('ArrowRight'), 'Enter', 'ArrowRight', 'ArrowRight', 'Enter');
  await expect(cursor(page)).toHaveAccessibleName('Pick up Saw in Cell 1, place 3');
  await expect(cells).not.toHaveText(before[1]);
  await expectAccessible(page);

  const moved = await shop.textContent();
  await expect(sentence(page)).toContainText(moved);
  await press(page, 'Reset places');
  await expect(sentence(page)).toContainText(before[0]);
});
