import {
  drag,
  dragLabel,
  expect,
  expectAccessible,
  expectAnswer,
  feedback,
  openApp,
  placeOfText,
  plantName,
  press,
  sentence,
  showTab,
  squareAt,
  test,
} from './app';

// Parts A: 1, B: 1 3, C: 2 4 5, D: 2, E: 2 4, F: 5, with prices 1 2 3 3 3.
const STARTER = './#practice=1&seed=1';

const heading = (page, name) => page.getByRole('heading', { name: new RegExp(`^Step.*${name}`) });
const goToStep = (page, name) =>
  page.getByRole('list', { name: 'Steps' }).getByRole('button', { name }).click();

async function check(page, words) {
  await press(page, 'Check');
  await expect(feedback(page)).toContainText(words);
}

async function goOn(page, name) {
  await press(page, 'Next step');
  await expect(heading(page, name)).toBeVisible();
}

async function fill(page, values) {
  const fields = page.getByRole('group', { name: /values$|^Costs$/ }).getByRole('textbox');
  for (const [place, value] of values.entries()) await fields.nth(place).fill(String(value));
}

test('the tab that was open does not give an exercise away while Practice loads', async ({ page }) => {
  await openApp(page);
  const request = new Promise((resolve) => page.route('**/PracticeTab-*.js', resolve));
  await page.evaluate((link) => location.assign(link), STARTER);
  const route = await request;
  await expect(page.locator('[data-figure]')).toBeHidden();
  await route.continue();
  await expect(heading(page, 'Row values')).toBeVisible();
});

test('an exercise is solved by mouse, with wrong answers and a reload on the way', async ({ page }) => {
  await page.goto(STARTER);
  await fill(page, [2, 3, 1, 2, 2]);
  await check(page, 'You added up the 1s instead of weighting them');
  await expectAccessible(page);
  await fill(page, [48, 14, 17, 10, 9]);
  await press(page, 'Hint');
  await expect(feedback(page)).toContainText('machine 3 is worth 16');
  await fill(page, [48, 14, 16, 10, 9]);
  await check(page, 'Right.');

  await goOn(page, 'Sort the rows');
  await dragLabel(page, '3', '2');
  await check(page, '48, 16, 14, 10, 9');

  await goOn(page, 'Column values');
  await fill(page, [16, 24, 7]);
  await page.reload();
  await expect(page.getByLabel('Value of part C')).toHaveValue('7');
  await fill(page, [16, 24, 7, 4, 6, 1]);
  await check(page, 'Right.');

  await goOn(page, 'Sort the columns');
  await dragLabel(page, 'B', 'A');
  await check(page, 'Part E belongs left of part D, since 6 > 4');
  await dragLabel(page, 'D', 'E');
  await check(page, 'Right.');
  await goOn(page, 'Rows again');
  await check(page, 'the sorting is over');

  await goOn(page, 'Mark the cells');
  await drag(page, await squareAt(page, '1', 'B'), await squareAt(page, '5', 'F'));
  await check(page, 'more than one cell');
  await drag(page, await squareAt(page, '1', 'B'), await squareAt(page, '3', 'A'));
  await check(page, 'Right.');

  await goOn(page, 'Cost the cells');
  await fill(page, [8, 25, 33]);
  await check(page, 'you forgot the prices');
  await expectAccessible(page);
  await fill(page, [12, 33, 45]);
  await check(page, 'Right.');

  await goOn(page, 'Reach the optimum');
  await check(page, '45 is not the least');
  await expectAccessible(page);
  const { x, y } = await placeOfText(page, 'D');
  await drag(page, { x, y }, { x: 20, y });
  await expect(page.getByTestId('own-cost')).toHaveText('Your layout: 42');
  await check(page, '42 is proven optimal');
  await press(page, 'Finish');
  await expect(sentence(page)).toHaveText('You solved 8 of 8 steps, 3 at the first try.');
  await press(page, 'Another like this');
  await expect(page).toHaveURL(/#practice=1&seed=2$/);
  await expect(page.getByLabel('Value of machine 1')).toHaveValue('');
});

test('values, sorting, cells and moves work by keyboard alone', async ({ page }) => {
  const type = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await page.goto(STARTER);
  await expect(page.getByLabel('Value of machine 1')).toBeFocused();
  await page.keyboard.type('48\n14\n16\n10\n9\n');
  await expect(feedback(page)).toContainText('Right.');
  await type('Enter');
  await expect(page.getByRole('button', { name: 'Machine 1, value 48, row 1' })).toBeFocused();
  await type('Tab', 'ArrowDown');
  await expect(page.getByRole('button', { name: 'Machine 2, value 14, row 3' })).toBeFocused();
  await expectAccessible(page);
  await type('Tab', 'Tab', 'Tab', 'Enter');
  await expect(feedback(page)).toContainText('Right.');

  await goToStep(page, 'Mark the cells');
  await expect(page.getByRole('button', { name: /^End a cell at machine 1, part B/ })).toBeFocused();
  await type(
    'ArrowDown',
    'ArrowRight',
    'Enter',
    ...Array(4).fill(['ArrowDown', 'ArrowRight']).flat(),
    'Enter',
  );
  await expectAccessible(page);
  await type('Tab', 'Enter');
  await expect(feedback(page)).toContainText('Right.');

  await goToStep(page, 'Reach the optimum');
  await page.getByRole('combobox', { name: 'Move part' }).press('D');
  await page.getByRole('button', { name: 'New cell −3' }).press('Enter');
  await expect(page.getByTestId('own-cost')).toHaveText('Your layout: 42');
});

test('practice opens from the lessons and leaves the user’s plant as it was', async ({ page }) => {
  await openApp(page);
  await showTab(page, 'Plant');
  await page.getByRole('textbox', { name: /^α/ }).fill('2');
  await press(page, 'Lessons');
  await page.getByRole('button', { name: /^Practice/ }).click();
  await press(page, 'Hard');
  await expect(page).toHaveURL(/#practice=3&seed=1$/);
  await expect(page.getByTestId('best-cost')).toBeHidden();
  await press(page, 'Share');
  await expect(page.getByRole('textbox', { name: 'Link' })).toHaveValue(page.url());
  await page.keyboard.press('Escape');

  await showTab(page, 'Plant');
  await expectAnswer(page, '99');
  await page.getByRole('textbox', { name: /^α/ }).fill('7');
  await showTab(page, 'Practice');
  await press(page, 'Back to your plant');
  await expect(plantName(page)).toHaveText('Nine parts');
  await expect(page.getByRole('textbox', { name: /^α/ })).toHaveValue('2');
  await expect(page.getByRole('tab', { name: 'Practice' })).toBeHidden();
  await press(page, 'Undo');
  await expectAnswer(page, '135.8');
  expect(
    await page.evaluate(() => Object.keys(localStorage).filter((key) => key.includes('.plant.'))),
  ).toHaveLength(1);

  await page.goto('./#practice');
  await expect(plantName(page)).toHaveText('Hard exercise 1');
  await page.goBack();
  await expect(plantName(page)).toHaveText('Nine parts');
});

test('two tabs on one exercise keep each other’s steps', async ({ page, context }) => {
  const other = await context.newPage();
  for (const tab of [page, other]) await tab.goto(STARTER);
  await goToStep(other, 'Column values');
  await fill(page, [48]);
  await expect.poll(() => other.evaluate(() => localStorage['cellwright.practice.1.1'])).toContain('48');
  await fill(other, [16]);
  await other.reload();
  await expect(other.getByLabel('Value of part A')).toHaveValue('16');
  await goToStep(other, 'Row values');
  await expect(other.getByLabel('Value of machine 1')).toHaveValue('48');
});

test('a faulty link says why, and opens no other exercise', async ({ page }) => {
  await page.goto('./#practice=2&see');
  await expect(page.getByRole('alert')).toContainText('cut off');
  await expectAnswer(page, '135.8');
});

test('in present mode a clicker shows each answer and goes on', async ({ page }) => {
  await page.goto(`${STARTER}&present`);
  await expect(page.getByLabel('Value of machine 1')).toBeVisible();
  await page.keyboard.press('PageDown');
  await expect(page.getByLabel('Value of machine 1')).toHaveValue('48');
  for (let click = 1; click < 16; click++) await page.keyboard.press('PageDown');
  await expect(sentence(page)).toContainText('You solved 0 of 8 steps');
  await expect(page.getByRole('banner')).not.toContainText('Best layout');
});

test('the worksheet gives nothing away, and the key fits one page', async ({ page }) => {
  const printout = page.locator('[data-printout]');
  const pages = async () => String(await page.pdf({ format: 'Letter' })).match(/\/Type \/Page\b/g).length;
  await page.goto('./#practice=3&seed=1');
  await press(page, 'Worksheet and answer key');
  await expect(printout).toContainText('Hard exercise 1: worksheet');
  await expect(printout).not.toContainText(/151\.5|99|192/);
  expect(await pages()).toBe(2);
  await expectAccessible(page);
  await press(page, 'Answer key');
  for (const words of ['192', '151.5', '99 is proven optimal']) await expect(printout).toContainText(words);
  expect(await pages()).toBe(1);
  await press(page, 'Both');
  expect(await pages()).toBe(3);
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test('rows and cells are picked by touch, with no sideways scroll', async ({ page }) => {
    const tap = ({ x, y }) => page.touchscreen.tap(x, y);
    await page.goto(STARTER);
    await goToStep(page, 'Sort the rows');
    for (const machine of '32') await tap(await placeOfText(page, machine));
    await check(page, 'Right.');
    await goToStep(page, 'Mark the cells');
    await tap(await squareAt(page, '3', 'A'));
    await tap(await squareAt(page, '5', 'F'));
    await check(page, 'Right.');
    await press(page, 'Hard');
    await goToStep(page, 'Column values');
    await expectAccessible(page);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  });
});
