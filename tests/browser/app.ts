import { test as base, expect } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { writeLink } from '../../src/io/document/link';

export { expect };

/** Every test also fails on a console error, an uncaught exception or a request to another host. */
export const test = base.extend({
  /** Matches the console errors that a test causes on purpose. */
  expectedFault: [undefined, { option: true }],
  /** Headless Chromium grants no persistent storage, and the reminder to back up would cover other controls. */
  grantsPersistence: [true, { option: true }],
  context: async ({ context, expectedFault, grantsPersistence }, use) => {
    await context.addInitScript((isGranted) => {
      if (navigator.storage)
        navigator.storage.persist = async () => {
          window.hasAskedToPersist = true;
          return isGranted;
        };
    }, grantsPersistence);
    const faults = [];
    context.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    context.on('weberror', (error) => faults.push(String(error.error())));
    context.on('request', (request) => {
      if (!/^(http:\/\/localhost[:/]|file:|data:|blob:)/.test(request.url())) faults.push(request.url());
    });
    await use(context);
    expect(faults.filter((fault) => !expectedFault?.test(fault))).toEqual([]);
  },
});

export const expectProof = (page) => expect(page.getByTestId('proof-status')).toHaveText('proven optimal');

export async function expectAnswer(page, cost) {
  await expect(page.getByTestId('best-cost')).toHaveText(cost);
  await expectProof(page);
}

export async function expectEmptyPlant(page, cost) {
  await expect(page.getByTestId('best-cost')).toHaveText(cost);
  await expect(page.getByTestId('proof-status')).toHaveText('no operations yet');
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

/** Replaces a field's text key by key. React misses what `fill` puts in through Firefox's driver. */
export async function typeInto(field, text) {
  await field.selectText();
  const { keyboard } = field.page();
  await (text === '' ? keyboard.press('Delete') : keyboard.type(String(text)));
}

/** On a phone the button is in the header's menu. */
export async function pressInHeader(page, name) {
  if (page.viewportSize().width < 640) await press(page, 'Menu');
  await press(page, name);
}

export async function openExample(page, name) {
  await pressInHeader(page, 'Examples');
  await page.getByRole('dialog').getByRole('button', { name }).click();
}

export const openByLink = async (page, snapshot) => page.goto(`./${await writeLink(snapshot)}`);

/** `files` are texts or bytes by file name. */
export const openFiles = (page, files) =>
  page
    .getByLabel('Open', { exact: true })
    .setInputFiles(
      Object.entries(files).map(([name, content]) => ({ name, mimeType: '', buffer: Buffer.from(content) })),
    );

/** The file that pressing `button` saves. */
export async function savedBy(button) {
  const waiting = button.page().waitForEvent('download');
  await button.click();
  const file = await waiting;
  return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
}

export const download = async (page, name) => (await savedBy(page.getByRole('button', { name }))).bytes;

export async function shareLink(page) {
  await pressInHeader(page, 'Share');
  const field = page.getByRole('textbox', { name: 'Link' });
  await expect(field).toHaveValue(/#plant=2\./);
  return field.inputValue();
}

export const sentence = (page) => page.getByTestId('sentence');
export const plantName = (page) => page.getByTestId('plant-name');
export const feedback = (page) => page.getByTestId('feedback');

export async function middleOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

export const textInFigure = (page, text, kind = 'matrix') =>
  page.locator(`[data-figure=${kind}] svg`).getByText(text, { exact: true });

/** The middle of a text in a figure, in page coordinates. */
export const placeOfText = (page, text, kind) => middleOf(textInFigure(page, text, kind).first());

export async function drag(page, from, to, steps = 4) {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps });
  await page.mouse.up();
}

export const dragLabel = async (page, from, to) =>
  drag(page, await placeOfText(page, from), await placeOfText(page, to));

/** The texts of the figure's table, row by row from its header. */
export async function tableOfFigure(page) {
  await press(page, 'Show as a table');
  const table = page.getByRole('dialog').getByRole('table');
  const rows = await table.evaluate(({ rows }) =>
    [...rows].map(({ cells }) => [...cells].map((cell) => cell.textContent)),
  );
  await page.keyboard.press('Escape');
  return rows;
}

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');
/** The only rules whose result depends on the theme. */
const COLOUR_RULES = ['color-contrast', 'link-in-text-block'];

/** Loads axe once a page. Its Playwright wrapper loads it twice a run, and opens another page to do so. */
export async function expectAccessible(page) {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(AXE);
  const runs = { dark: { runOnly: COLOUR_RULES }, light: { rules: { 'target-size': { enabled: true } } } };
  // Firefox's driver cannot change the theme.
  if (process.env['FIREFOX_PATH']) delete runs.dark;
  for (const [colorScheme, options] of Object.entries(runs)) {
    await page.emulateMedia({ colorScheme });
    await expect(page.locator('html')).toHaveCSS('color-scheme', colorScheme);
    const violations = await page.evaluate(async (options) => {
      const { violations } = await window.axe.run({
        ...options,
        resultTypes: ['violations'],
        selectors: false,
      });
      return violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html).join(' ')}`);
    }, options);
    expect(violations, colorScheme).toEqual([]);
  }
}

/** `fields` are values by the start of their label, such as `{ Parts: 30 }`. */
export async function openRandomPlant(page, fields) {
  await pressInHeader(page, 'New');
  const dialog = page.getByRole('dialog');
  await dialog.getByRole('button', { name: 'Random' }).click();
  for (const [label, value] of Object.entries(fields))
    await dialog.getByRole('textbox', { name: new RegExp(`^${label}`) }).fill(String(value));
  await press(page, 'Create');
  await expect(plantName(page)).toContainText('Random');
}

export async function openBlankPlant(page, machines, parts) {
  await openApp(page);
  await pressInHeader(page, 'New');
  await page.getByRole('textbox', { name: 'Machines', exact: true }).fill(String(machines));
  await page.getByRole('textbox', { name: 'Parts', exact: true }).fill(String(parts));
  await press(page, 'Create');
  await expect(page.getByRole('grid')).toBeVisible();
}

/** Where the row and the column with these labels cross. */
export const squareAt = async (page, row, column) => ({
  x: (await placeOfText(page, column)).x,
  y: (await placeOfText(page, row)).y,
});

/** Ticks the race's methods whose names start with one of `names`, and no others. */
export async function chooseMethods(page, names) {
  const methods = page.getByRole('group', { name: 'Methods' });
  await methods.waitFor();
  for (const label of await methods.locator('label').all()) {
    const text = (await label.textContent()).trim();
    await label.getByRole('checkbox').setChecked(names.some((name) => text.startsWith(name)));
  }
}
