import {
  drag,
  dragLabel,
  expect,
  expectAccessible,
  expectAnswer,
  expectEmptyPlant,
  openBlankPlant,
  placeOfText,
  press,
  showTab,
  squareAt,
  tableOfFigure,
  test,
} from './app';

const grid = (page) => page.getByRole('grid');
const field = (page, name) => page.getByRole('textbox', { name });
const clickText = async (page, text) => {
  const { x, y } = await placeOfText(page, text);
  await page.mouse.click(x, y);
};

/** The matrix as the table of the figure gives it, one string a row. */
const rowsOf = async (page) =>
  (await tableOfFigure(page)).slice(1).map((row) => row.map((text) => text || '0').join(' '));

async function openOneSplit(page) {
  await page.goto('./#example=one-split&tab=plant');
  await expectAnswer(page, '17');
}

test('a drag paints a line of operations, as one step of undo', async ({ page }) => {
  await openBlankPlant(page, 2, 3);
  await expectEmptyPlant(page, '3');
  const [from, to] = [await squareAt(page, '2', 'A'), await squareAt(page, '2', 'C')];
  await drag(page, from, to, 2);
  expect(await rowsOf(page)).toEqual(['1 0 0 0 1', '2 1 1 1 1']);
  await expectAnswer(page, '9');

  await page.mouse.click(to.x, to.y);
  expect(await rowsOf(page)).toEqual(['1 0 0 0 1', '2 1 1 0 1']);
  await press(page, 'Undo');
  await page.keyboard.press('Control+z');
  await expectEmptyPlant(page, '3');
  await press(page, 'Redo');
  await expectAnswer(page, '9');
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true });

  test('a finger paints without scrolling the page', async ({ page, context }) => {
    await openBlankPlant(page, 3, 2);
    const [from, to] = [await squareAt(page, '3', 'B'), await squareAt(page, '2', 'B')];
    const screen = await context.newCDPSession(page);
    await screen.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [from] });
    await screen.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: [to] });
    await screen.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    const tapped = await squareAt(page, '2', 'A');
    await page.touchscreen.tap(tapped.x, tapped.y);
    expect(await page.evaluate(() => scrollY)).toBe(0);
    expect(await rowsOf(page)).toEqual(['1 0 0 1', '2 1 1 1', '3 0 1 1']);
    await expectAccessible(page);
  });
});

test('the keyboard alone types a matrix, names and prices', async ({ page }) => {
  await openBlankPlant(page, 3, 3);
  await grid(page).focus();
  await page.keyboard.type('111110001');
  await expectAnswer(page, '17');
  await expect(page.getByRole('gridcell')).toHaveText('Part C needs machine 3');

  await page.keyboard.press('ArrowRight');
  await page.keyboard.type('2,5\n');
  await page.keyboard.press('Home');
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.type('Lathe\n');
  await page.keyboard.press('Alt+ArrowUp');
  expect(await rowsOf(page)).toEqual(['1 1 1 1 1', 'Lathe 0 0 1 2.5', '2 1 1 0 1']);
  await expectAnswer(page, '18.5');
  await expectAccessible(page);
});

test('a blank plant takes typing at once, and lets the arrow keys pass through its tab', async ({ page }) => {
  await openBlankPlant(page, 2, 2);
  await expect(grid(page)).toBeFocused();
  await showTab(page, 'Reorder');
  await page.getByRole('tab', { name: 'Reorder' }).press('ArrowLeft');
  await expect(grid(page)).toBeVisible();
  await expect(page.getByRole('tab', { name: 'Plant' })).toBeFocused();
});

test('adding, moving and removing lines keeps the rest', async ({ page }) => {
  await openOneSplit(page);
  await press(page, 'Add machine');
  await press(page, 'Add part');
  await dragLabel(page, 'C', 'A');
  await clickText(page, '2');
  await expectAccessible(page);
  await press(page, 'Remove machine');
  expect(await rowsOf(page)).toEqual(['1 1 1 1 0 1', '3 1 0 0 0 1', '4 0 0 0 0 1']);
  await expect(page.getByText('No part needs machine 4')).toBeVisible();
  await expect(page.getByText('Part D has no operation')).toBeVisible();
});

test('weights and growth change the answer', async ({ page }) => {
  await openOneSplit(page);
  await field(page, /^α/).fill('0,5');
  await expectAnswer(page, '13');
  await press(page, 'Linear');
  await expectAnswer(page, '7.5');
});

test('a bad price or name is explained at its field, and what was typed stays', async ({ page }) => {
  await openOneSplit(page);
  await clickText(page, 'B');
  await field(page, 'Name').fill('A');
  await expect(page.getByRole('alert')).toHaveText('Another part is already called A.');
  await field(page, 'Name').fill('');
  await expect(page.getByRole('alert')).toHaveText('A part needs a name.');
  await page.keyboard.press('Escape');

  await grid(page).focus();
  for (const key of ['ArrowDown', 'End', 'ArrowRight', 'Enter']) await page.keyboard.press(key);
  for (const [typed, reason] of [
    ['-2', 'cannot be negative'],
    ['dear', 'must be a number'],
  ]) {
    await field(page, 'Price of 1').fill(typed);
    await page.keyboard.press('Enter');
    await expect(page.getByRole('alert')).toContainText(`Price of 1 ${reason}`);
  }
  await field(page, /^β/).click();
  await expect(field(page, 'Price of 1')).toHaveValue('dear');
  await expectAnswer(page, '17');
});

for (const [machines, parts] of [
  [1, 1],
  [3, 4],
]) {
  test(`an all-zero ${machines} × ${parts} plant shows in every tab`, async ({ page }) => {
    await openBlankPlant(page, machines, parts);
    await expectEmptyPlant(page, String(parts));
    for (const name of await page.getByRole('tab').allTextContents()) {
      await showTab(page, name);
      await expect(page.getByText('This could not be shown')).toHaveCount(0);
      const offer = page.getByRole('button', { name: 'Open the gear shop example' });
      await expect(name === 'Flow' ? offer : page.locator('[data-figure] svg').first()).toBeVisible();
    }
  });
}

test('the last machine cannot be removed', async ({ page }) => {
  await openBlankPlant(page, 1, 1);
  await grid(page).focus();
  for (const key of ['1', 'ArrowLeft', 'Delete']) await page.keyboard.press(key);
  await expect(page.getByText('A plant needs at least one machine.')).toBeVisible();
  await expectAnswer(page, '3');
});
