import { expect, expectAccessible, openApp, press, sentence, test } from './app';

const fontSizeOf = (locator) => locator.evaluate((element) => parseFloat(getComputedStyle(element).fontSize));

test('presenting hides the controls, enlarges the sentence, and ends on Escape', async ({ page }) => {
  await openApp(page);
  const before = await fontSizeOf(sentence(page));
  await press(page, 'Present');
  await expect(page.getByRole('tablist')).toBeHidden();
  await expect(page.getByRole('banner')).toContainText(/135\.8\s*proven optimal/);
  expect(await fontSizeOf(sentence(page))).toBeGreaterThan(before * 1.5);
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await expect(page.getByRole('tablist')).toBeVisible();
});

test('arrows, space and a clicker drive the player', async ({ page }) => {
  await openApp(page);
  const step = page.getByRole('slider', { name: 'Step' });
  const keys = { Home: '0', ArrowRight: '1', PageDown: '2', ArrowLeft: '1', PageUp: '0' };
  for (const [key, value] of Object.entries(keys)) {
    await page.keyboard.press(key);
    await expect(step).toHaveValue(value);
  }
  await page.keyboard.press(' ');
  await expect(page.getByRole('button', { name: 'Pause' })).toBeVisible();
  await page.keyboard.press(' ');
  await expect(page.getByRole('button', { name: 'Pause' })).toBeHidden();
});

test('? lists the shortcuts', async ({ page }) => {
  await openApp(page);
  await page.keyboard.press('?');
  await expect(page.getByRole('dialog', { name: 'Keyboard shortcuts' })).toContainText('Page Down');
  await expectAccessible(page);
});

test('a link opens in present mode inside a course page', async ({ page, baseURL }) => {
  const link = `${baseURL}#present&example=three-cells&tab=reorder`;
  await page.route('**/week-3.html', (route) =>
    route.fulfill({ contentType: 'text/html', body: `<iframe src="${link}" width=900 height=560></iframe>` }),
  );
  await page.goto('../week-3.html');
  const frame = page.frameLocator('iframe');
  await expect(frame.getByRole('heading', { level: 1 })).toHaveText('Three cells · Reorder');
  await frame.getByRole('button', { name: 'Forward' }).click();
  const second = await sentence(frame).textContent();
  await page.keyboard.press('ArrowRight');
  await expect(sentence(frame)).not.toHaveText(second);
  await expect(frame.locator('[data-figure=matrix]')).toBeInViewport({ ratio: 1 });
});
