import { expect, expectAccessible, expectProof, feedback, openApp, press, sentence, test } from './app';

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

const title = (page) => page.getByRole('heading', { level: 1 });

test('Page Up undoes Page Down through all the tabs, however quick the presses', async ({ page }) => {
  await page.goto('./#present&example=one-split&tab=plant');
  await expect(page.getByRole('grid')).toBeVisible();
  await expect(page.getByRole('banner')).toContainText('proven optimal');
  const slide = async () =>
    [await title(page).textContent(), ...(await sentence(page).allTextContents())].join(' | ');
  const isDrawn = () => expect(page.locator('[data-figure] svg').first()).toBeVisible();
  const clickQuickly = (key, times) =>
    page.evaluate(
      ([key, times]) => {
        for (let click = 0; click < times; click++) dispatchEvent(new KeyboardEvent('keydown', { key }));
      },
      [key, times],
    );

  // Before the next tab has even loaded.
  await clickQuickly('PageDown', 2);
  await expect(title(page)).toHaveText(/Reorder/);
  await expect(sentence(page)).toContainText('The row values already fall in order');
  await clickQuickly('PageUp', 2);
  await expect(page.getByRole('grid')).toBeVisible();

  const slides = [await slide()];
  while (!slides.at(-1).includes('What if')) {
    const shown = await sentence(page).allTextContents();
    await page.keyboard.press('PageDown');
    await expect.poll(() => sentence(page).allTextContents()).not.toEqual(shown);
    if (!/What if/.test(await slide())) await expect(sentence(page)).toBeVisible();
    await isDrawn();
    slides.push(await slide());
  }
  for (const tab of ['Reorder', 'Duplicate', 'Optimise'])
    expect(slides.filter((text) => text.includes(`· ${tab}`)).length, tab).toBeGreaterThan(2);
  for (const expected of slides.toReversed().slice(1)) {
    await page.keyboard.press('PageUp');
    await expect.poll(slide).toBe(expected);
  }
  await clickQuickly('PageDown', slides.length - 2);
  await expect.poll(slide).toBe(slides.at(-2));
});

test('a clicker runs the race, goes on, and comes back the same way', async ({ page }) => {
  await openApp(page);
  await press(page, 'Race the methods');
  await expect(sentence(page)).toContainText('press Run');
  await press(page, 'Present');
  const results = page.getByRole('table', { name: 'Results' });
  await page.keyboard.press('PageDown');
  await expect(results).toContainText('135.8');
  await page.keyboard.press('PageDown');
  await expect(title(page)).toHaveText(/What if/);
  await page.keyboard.press('PageUp');
  await expect(results).toContainText('135.8');
  await page.keyboard.press('PageUp');
  await expect(sentence(page)).toContainText('Each method starts');

  // A race that was run by hand is not the clicker's to clear.
  await press(page, 'Run');
  await expect(results).toContainText('135.8');
  await page.keyboard.press('PageUp');
  await expect(title(page)).toHaveText(/Duplicate/);
  await page.keyboard.press('PageDown');
  await expect(results).toContainText('135.8');
});

test('in a lesson and an exercise, Page Up takes back a page and then an answer', async ({ page }) => {
  await page.goto('./#lesson=roc&step=1&present');
  await expect(sentence(page)).toBeVisible();
  for (const key of ['PageDown', 'PageDown']) await page.keyboard.press(key);
  await expect(page).toHaveURL(/step=2/);
  await page.keyboard.press('PageUp');
  await expect(page).toHaveURL(/step=1/);
  await expect(feedback(page)).toContainText('Right.');
  await page.keyboard.press('PageUp');
  await expect(page.getByText('Right.')).toBeHidden();

  await page.goto('./#practice=1&seed=1&present');
  const answer = page.getByLabel(/^Value of/).first();
  await expect(answer).toHaveValue('');
  await page.keyboard.press('PageDown');
  await expect(answer).toHaveValue(/\d/);
  await page.keyboard.press('PageUp');
  await expect(answer).toHaveValue('');
});

test('a tip shows in a browser without the popover API', async ({ page }) => {
  await page.addInitScript(() => {
    for (const name of ['showPopover', 'hidePopover', 'togglePopover', 'popover'])
      Reflect.deleteProperty(HTMLElement.prototype, name);
  });
  await page.goto('./');
  await expectProof(page);
  await page.locator('.cursor-help').first().hover();
  await expect(page.getByRole('tooltip')).toBeInViewport({ ratio: 1 });
  await expect(page.getByRole('tooltip')).toHaveText(/\w/);
});
