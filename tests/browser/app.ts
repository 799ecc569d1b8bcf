import AxeBuilder from '@axe-core/playwright';
import { test as base, expect } from '@playwright/test';

export { expect };

/** Every test also fails on a console error, an uncaught exception or a request to another host. */
export const test = base.extend({
  context: async ({ context }, use) => {
    const faults = [];
    context.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    context.on('weberror', (error) => faults.push(String(error.error())));
    context.on('request', (request) => {
      if (!/^(http:\/\/localhost[:/]|file:|data:|blob:)/.test(request.url())) faults.push(request.url());
    });
    await use(context);
    expect(faults).toEqual([]);
  },
});

export async function expectAnswer(page, cost) {
  await expect(page.getByTestId('best-cost')).toHaveText(cost);
  await expect(page.getByTestId('proof-status')).toHaveText('proven optimal');
}

export async function openApp(page) {
  await page.goto('./');
  await expectAnswer(page, '135.8');
}

export async function showTab(page, name) {
  await page.getByRole('tab', { name }).click();
  await expect(page.getByRole('tabpanel', { name })).toBeVisible();
}

export const press = (page, name) => page.getByRole('button', { name, exact: true }).click();

export async function openExample(page, name) {
  await press(page, 'Examples');
  await page.getByRole('dialog').getByRole('button', { name }).click();
}

export const sentence = (page) => page.getByTestId('sentence');

/** The middle of a text in a figure, in page coordinates. */
export async function placeOfText(page, text, kind = 'matrix') {
  const box = await page
    .locator(`[data-figure=${kind}] svg`)
    .getByText(text, { exact: true })
    .first()
    .boundingBox();
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

export async function expectAccessible(page) {
  for (const colorScheme of ['dark', 'light']) {
    await page.emulateMedia({ colorScheme });
    await expect(page.locator('html')).toHaveCSS('color-scheme', colorScheme);
    const { violations } = await new AxeBuilder({ page })
      .options({ rules: { 'target-size': { enabled: true } } })
      .analyze();
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html).join(' ')}`)).toEqual(
      [],
    );
  }
}
