import { EXAMPLES } from '../../src/core/model/examples';
import { REFERENCE } from '../support/plants';
import {
  expect,
  expectAccessible,
  expectAnswer,
  expectProof,
  openApp,
  openExample,
  openRandomPlant,
  placeOfText,
  press,
  sentence,
  showTab,
  test,
} from './app';

test('the app opens on the nine-part plant, solved, without loading the solver', async ({ page }) => {
  const requests = [];
  page.context().on('request', (request) => requests.push(request.url()));
  await openApp(page);
  await expect(page.getByRole('region', { name: 'Answer' })).toContainText('176.2');
  await expect(sentence(page)).toContainText('135.8, against 176.2 for one shop');
  await expect(page.getByRole('heading', { name: 'Shopping list' })).toBeVisible();
  expect(requests.filter((url) => url.includes('highs'))).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBe(768);
  await expectAccessible(page);
});

test('one button plays the story from the raw matrix to the cells', async ({ page }) => {
  await openApp(page);
  for (const speed of [1, 2, 4]) await press(page, `Speed ${speed}×`);
  await press(page, 'Play the story');
  await expect(sentence(page)).not.toContainText('against 176.2');
  await expect(page.getByRole('button', { name: 'Play the story' })).toBeVisible();
  await expect(sentence(page)).toContainText('against 176.2');
});

test('rows glide to their places and stay the same elements', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  await page.goto('./#example=nine-parts');
  await expectAnswer(page, '135.8');
  const label = await page
    .locator('[data-figure=matrix] svg')
    .getByText('D', { exact: true })
    .elementHandle();
  const places = label.evaluate(
    (element) =>
      new Promise((resolve) => {
        const seen = new Set();
        const look = () => {
          seen.add(Math.round(element.getBoundingClientRect().x));
          if (seen.size > 2 || !element.isConnected) resolve(seen.size);
          else requestAnimationFrame(look);
        };
        look();
      }),
  );
  await press(page, 'First step');
  expect(await places).toBeGreaterThan(2);
  expect(await label.evaluate((element) => element.isConnected)).toBe(true);
});

test('a cost explains itself, and a part lights its cell', async ({ page }) => {
  await openApp(page);
  await page.getByTestId('best-cost').hover();
  await expect(page.getByRole('tooltip')).toContainText('= 135.8');
  const { x, y } = await placeOfText(page, 'B');
  await page.mouse.move(x, y);
  await expect(page.locator('li.bg-accent-tint')).toContainText('Parts F, B');
});

test('each example opens from the gallery with its reference optimum', async ({ page }) => {
  await openApp(page);
  await press(page, 'Examples');
  await expect(page.getByRole('dialog')).toContainText(EXAMPLES[1].teaches);
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  for (const { id, name } of EXAMPLES.toReversed()) {
    await openExample(page, name);
    await expectAnswer(page, id === 'gear-shop' ? '2,736,000' : String(REFERENCE[`${id}.csv`].optimum));
  }
});

test('the same seed gives the same random plant', async ({ page }) => {
  const costFor = async (Seed) => {
    await openApp(page);
    await openRandomPlant(page, { Seed });
    await expect(page.getByTestId('best-cost')).not.toHaveText('135.8');
    await expectProof(page);
    const cost = await page.getByTestId('best-cost').textContent();
    await openExample(page, 'Nine parts');
    return cost;
  };
  const first = await costFor(7);
  expect(await costFor(8)).not.toBe(first);
  expect(await costFor(7)).toBe(first);
  await press(page, 'New');
  await expectAccessible(page);
});

test('a figure can be read as a table', async ({ page }) => {
  await openApp(page);
  await showTab(page, 'Plant');
  await press(page, 'Show as a table');
  await expect(page.getByRole('dialog').getByRole('row')).toHaveCount(10);
  await expectAccessible(page);
});
