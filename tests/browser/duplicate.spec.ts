import { range } from '../../src/core/arrays';
import { createPlant } from '../../src/core/model/plant';
import { createDocument } from '../../src/io/document/plantDocument';
import { expect, expectAccessible, openByLink, press, sentence, squareAt, test, textInFigure } from './app';

async function openOn(page, example) {
  await page.goto(`./#example=${example}&tab=duplicate`);
  await expect(page.getByRole('row', { name: 'Optimum' })).toBeVisible();
}

test('a clicker alone plays each cut, the winner, the division and the new cells', async ({ page }) => {
  await openOn(page, 'one-split');
  await page.keyboard.press('p');
  await expect(page.getByRole('button', { name: 'Split by hand' })).toBeHidden();
  for (const words of ['29 (+8)', '17 (−4)', 'Cut machine 2', 'wins', 'divides', 'falls from 21 to 17']) {
    await page.keyboard.press('PageDown');
    await expect(sentence(page)).toContainText(words);
  }
  await expect(textInFigure(page, '1b')).toBeVisible();
  await page.keyboard.press('PageUp');
  await page.keyboard.press('PageUp');
  await expect(sentence(page)).toContainText('wins');
  await expect(textInFigure(page, '1b')).toBeHidden();
});

test('on double-split both searches end at 36, beside the 34 of two splits', async ({ page }) => {
  await openOn(page, 'double-split');
  for (const search of ['Linear', 'Exponential']) {
    await press(page, search);
    await expect(sentence(page)).toContainText(search === 'Linear' ? 'neighbouring' : 'every possible way');
    await press(page, 'Last step');
    await expect(sentence(page)).toContainText('Both searches are stuck at 36, though 2 splits give 34');
    for (const text of ['Stuck at 36', '2 splits: 34', '46'])
      await expect(textInFigure(page, text).first()).toBeVisible();
  }
  await expectAccessible(page);
});

test('on interleaved the linear search is shown the cut that the exponential one finds', async ({ page }) => {
  await openOn(page, 'interleaved');
  await press(page, 'Last step');
  await expect(sentence(page)).toContainText('The linear search is stuck at 45, though 1 split gives 31');
  await press(page, 'Exponential');
  await expect(sentence(page)).toContainText('every possible way');
  await press(page, 'Last step');
  await expect(sentence(page)).toContainText('from 45 down to 31, which is proven optimal');
});

test('the opening plant leads to an example where splitting works', async ({ page }) => {
  await openOn(page, 'nine-parts');
  await press(page, 'Last step');
  await expect(sentence(page)).toContainText('stuck at 176.2, though 6 splits give 135.8');
  await press(page, 'See it work on Bottleneck');
  await expect(sentence(page)).toContainText('at a cost of 77');
  await expect(page.getByRole('row', { name: 'Linear splitting' })).toContainText('55');
});

test('a row too long for the exponential search says so', async ({ page }) => {
  const parts = range(40).map((part) => ({ label: `P${part}`, needs: [0] }));
  const document = createDocument('Hub', createPlant([{ label: 'Hub', price: 1 }], parts));
  await openByLink(page, { document, view: { tab: 'duplicate', settings: {} } });
  await expect(sentence(page)).toContainText('at a cost of 1,602');
  await press(page, 'Exponential');
  await expect(page.getByText('Machine Hub has a row too long for the exponential search')).toBeVisible();
  await press(page, 'Next step');
  await expect(sentence(page)).toContainText('too long for the exponential search, so only its 39 straight');
});

test('splits by mouse show their cost first, undo, and outlast a reload', async ({ page }) => {
  await openOn(page, 'double-split');
  await press(page, 'Split by hand');
  for (const [machine, cost] of [
    ['1', '46 (+10)'],
    ['2', '34 (−12)'],
  ]) {
    for (const part of 'CD') {
      const { x, y } = await squareAt(page, machine, part);
      await page.mouse.click(x, y);
    }
    await expect(sentence(page)).toContainText(`Give parts C and D to a copy of machine ${machine}`);
    await expect(sentence(page)).toContainText(cost);
    await press(page, 'Make the split');
    await expect(sentence(page)).toContainText(`The row of machine ${machine} divides`);
    await expect(sentence(page)).toContainText('runs again', { timeout: 10_000 });
  }
  await expect(page.getByRole('row', { name: '2b takes C and D' })).toContainText('−12');
  await page.keyboard.press('Control+z');
  await expect(sentence(page)).toContainText('rises from 36 to 46');
  await page.reload();
  await expect(sentence(page)).toContainText('rises from 36 to 46');
  await press(page, 'Start again');
  await expect(sentence(page)).toContainText('With no duplicate the plant costs 36');
});

test('a machine can be split by keyboard, but not emptied', async ({ page }) => {
  await openOn(page, 'one-split');
  await page.getByRole('button', { name: 'Split by hand' }).press('Enter');
  await page.getByRole('combobox', { name: 'Machine' }).press('ArrowDown');
  await expect(sentence(page)).toHaveText('Pick the parts that go to a copy of machine 1.');
  const type = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await type('Tab', 'Space', 'Tab', 'Space', 'Tab', 'Space');
  await expect(sentence(page)).toContainText('at least one part must stay');
  await expect(page.getByRole('button', { name: 'Make the split' })).toBeDisabled();
  await type('Space');
  await expect(sentence(page)).toContainText('17 (−4)');
  await expectAccessible(page);
  await type('Tab', 'Enter');
  await expect(page.getByRole('row', { name: '1b takes A and B' })).toContainText('17');
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true });

  test('a machine can be split by touch, with no sideways scroll', async ({ page }) => {
    await openOn(page, 'one-split');
    await page.getByRole('button', { name: 'Split by hand' }).tap();
    await expect(sentence(page)).toContainText('With no duplicate');
    const { x, y } = await squareAt(page, '1', 'C');
    await page.touchscreen.tap(x, y);
    await page.getByRole('button', { name: 'Split', exact: true }).tap();
    await expect(page.getByRole('row', { name: '1b takes C' })).toContainText('−4');
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  });
});
