// npm run pictures: takes the manual's pictures afresh from the built app.
import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { waitForProof, withApp } from '../bench/browser';

const pathOf = (file: string) => new URL(`../${file}`, import.meta.url).pathname;
const press = (page: Page, name: string | RegExp) =>
  page.getByRole('button', { name, exact: true }).first().click();
const showTab = (page: Page, name: string) => page.getByRole('tab', { name }).click();
const go = (page: Page, fragment: string) => page.evaluate((hash) => (location.hash = hash), fragment);

/** Long enough for a figure to finish moving. */
const SETTLE_MS = 1200;

async function take(page: Page, name: string): Promise<void> {
  const dismiss = page.getByLabel('Messages').getByRole('button', { name: 'Dismiss' });
  await dismiss.evaluateAll((buttons: HTMLElement[]) => buttons.forEach((button) => button.click()));
  await page.mouse.move(0, 0);
  await page.waitForTimeout(SETTLE_MS);
  await page.screenshot({ path: pathOf(`docs/pictures/${name}.png`) });
}

const open = (page: Page, files: Record<string, string>) =>
  page.getByLabel('Open', { exact: true }).setInputFiles(
    Object.entries(files).map(([name, text]) => ({
      name,
      mimeType: 'text/csv',
      buffer: Buffer.from(text),
    })),
  );

async function engineer(page: Page): Promise<void> {
  await take(page, 'first-screen');
  const [routing, machines] = ['csv', 'machines.csv'].map((end) =>
    readFileSync(pathOf(`tests/fixtures/production/gear-shop.${end}`), 'utf8'),
  );
  await open(page, {
    'Gear shop.csv': routing!.replace(/.*/, 'MATNR,VORNR,ARBPL,Run time,Setup time,Demand,Lot size'),
    'Machines.csv': machines!.replace('price', 'price (€)').replace(/^((?:Furnace|Paint),.*),no/gm, '$1,yes'),
  });
  await page.getByRole('dialog').waitFor();
  await take(page, 'open-preview');
  await press(page, 'Use this plant');
  const plans = page.getByRole('region', { name: 'Plans' });
  await plans.and(page.locator('[aria-busy=false]')).waitFor();
  await plans.getByRole('button', { name: 'Plan C:' }).click();
  await waitForProof(page);
  await plans.getByRole('button', { name: /Plan F:.*Lead time \d/ }).waitFor();
  await take(page, 'plans');
  await showTab(page, 'Flow');
  await press(page, 'Watch it run');
  await page.getByTestId('lead-time-cells').getByText(/\d/).first().waitFor();
  await take(page, 'simulation');
}

const TEXTBOOK = [
  '\tP1\tP2\tP3\tP4\tP5\tP6\tP7',
  'Saw\t1\t\t1\t\t1\t\t1',
  'Mill\t\t1\t\t1\t\t1\t1',
  'Lathe\t1\t\t1\t\t1\t\t',
  'Drill\t\t1\t\t1\t\t1\t1',
  'Grinder\t1\t\t\t\t1\t\t',
].join('\n');

async function addSlide(page: Page, title: string): Promise<void> {
  await press(page, 'Add as slide');
  await page.getByRole('textbox', { name: 'Title' }).fill(title);
  await press(page, 'Add');
}

async function lecturer(page: Page): Promise<void> {
  await open(page, { 'Textbook.tsv': `Machine${TEXTBOOK}` });
  await page.getByTestId('plant-name').getByText('Textbook').waitFor();
  await showTab(page, 'Reorder');
  await page.getByRole('button', { name: 'Rows first' }).waitFor();
  for (let step = 0; step < 2; step++) await press(page, 'Next step');
  await take(page, 'reorder');
  await press(page, 'Lessons');
  await page.getByRole('button', { name: 'Your slides' }).click();
  await addSlide(page, 'Sort the rows');
  await showTab(page, 'Optimise');
  await addSlide(page, 'Is a second saw worth it?');
  await take(page, 'deck');
  await go(page, 'homework');
  await press(page, 'Set homework');
  await page.getByLabel('Title').fill('Week 3');
  await page
    .getByLabel('Class list')
    .fill(Array.from({ length: 30 }, (_, index) => `Student ${index + 1}`).join('\n'));
  await press(page, 'Make 30 variants');
  await page.getByRole('button', { name: 'Links (CSV)' }).waitFor();
  await take(page, 'homework');
}

async function student(page: Page): Promise<void> {
  await go(page, 'lesson=roc&step=2');
  await take(page, 'lesson');
  await go(page, 'practice=own');
  await press(page, 'Paste a matrix');
  await page.keyboard.insertText(`Machine${TEXTBOOK}`);
  await press(page, 'Use this matrix');
  await page.getByRole('textbox', { name: 'Machine Saw' }).first().click();
  await page.keyboard.type('85\n43\n82\n43\n68');
  await press(page, 'Check');
  await take(page, 'own-working');
}

/** With lasting storage, no reminder of a backup covers the page. */
function prepare(page: Page): void {
  page.setDefaultTimeout(120_000);
  void page.addInitScript('navigator.storage.persisted = navigator.storage.persist = async () => true');
}

await withApp(async (visit) => {
  for (const journey of [engineer, lecturer, student]) await visit({ prepare }, journey);
});
