// What the journeys share. They run in Firefox too, so they use nothing that only Chromium's driver has.
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { DATA_FOLDER } from '../../support/literature';
import { expect, openFiles, sentence } from '../app';

const { JOURNEY_SHOTS, JOURNEY_SCREEN = '1366x768-light' } = process.env;
const [width, height, colorScheme] = JOURNEY_SCREEN.split(/[x-]/);
export const SCREEN = { viewport: { width: Number(width), height: Number(height) }, colorScheme };

/** JOURNEY_SHOTS names a folder for a picture of each stage. */
export async function look(page, name) {
  await expect(page.getByText('This could not be shown')).toHaveCount(0);
  if (JOURNEY_SHOTS) await page.screenshot({ path: join(JOURNEY_SHOTS, `${JOURNEY_SCREEN}-${name}.png`) });
}

/** The real file with CELLWRIGHT_DATA, and otherwise its look-alike. */
export const openFile = (page, path, lookAlike) =>
  openFiles(page, { [basename(path)]: DATA_FOLDER ? readFileSync(join(DATA_FOLDER, path)) : lookAlike });

/** Catches the file as the page hands it to the browser, since Firefox reports no such download to its driver. */
export async function download(page, name, within = page.getByRole('dialog')) {
  await page.evaluate(() => {
    window.handedOver = new Promise((resolve) => {
      HTMLAnchorElement.prototype.click = function () {
        resolve(this.href);
      };
    });
  });
  await within.getByRole('button', { name }).click();
  const bytes = await page.evaluate(async () =>
    (await (await fetch(await window.handedOver)).bytes()).toBase64(),
  );
  return Buffer.from(bytes, 'base64');
}

/** Presses `key` until the sentence matches. */
export async function stepUntil(page, key, pattern) {
  for (let step = 0; step < 60; step++) {
    const text = await sentence(page).textContent();
    if (pattern.test(text)) return;
    await page.keyboard.press(key);
    await expect(sentence(page)).not.toHaveText(text);
  }
  throw new Error(`No step says ${pattern}.`);
}
