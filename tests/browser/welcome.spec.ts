import { expect, expectAccessible, expectAnswer, openApp, plantName, press, test } from './app';

const welcome = (page) => page.getByRole('region', { name: 'Welcome' });

test('the first visit states the question beside a solved plant, and no later one does', async ({
  page,
  context,
}) => {
  await openApp(page);
  await expect(welcome(page)).toContainText('worth buying twice?');
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await expect(page.getByRole('link', { name: 'Check my homework' })).toHaveAttribute(
    'href',
    '#practice=own',
  );

  await page.reload();
  await press(page, 'Solve my plant');
  const choosing = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: /^Choose a file/ }).click();
  await choosing;

  const later = await context.newPage();
  await openApp(later);
  await expect(welcome(later)).toHaveCount(0);

  await page.getByRole('link', { name: 'Learn it' }).click();
  await expect(plantName(page)).toHaveText('Why cells');
  await expect(welcome(page)).toHaveCount(0);
});

test('a link shows what it names, with no welcome', async ({ page }) => {
  await page.goto('./#example=nine-parts');
  await expectAnswer(page, '135.8');
  await expect(welcome(page)).toHaveCount(0);
});

test('on a phone the header is one row, and its menu holds the other controls', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await openApp(page);
  const height = async () => (await page.getByRole('banner').boundingBox()).height;
  expect(await height()).toBeLessThan(52);
  await expect(page.getByLabel('Open', { exact: true })).toBeAttached();
  await expect(page.getByRole('tab', { name: 'Search space' })).toBeInViewport({ ratio: 1 });
  await press(page, 'Menu');
  await expectAccessible(page);
  await press(page, 'Share');
  await expect(page.getByRole('textbox', { name: 'Link' })).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(page.getByRole('button', { name: 'Share' })).toBeFocused();
  await press(page, 'Examples');
  await page.getByRole('dialog').getByRole('button', { name: 'Fourteen parts' }).click();
  await expect(welcome(page)).toHaveCount(0);
  expect(await height()).toBeLessThan(52);
});
