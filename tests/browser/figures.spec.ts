import { pathToFileURL } from 'node:url';
import { strFromU8, unzipSync, unzlibSync } from 'fflate';
import {
  expect,
  expectAccessible,
  expectAnswer,
  openApp,
  openFiles,
  openRandomPlant,
  plantName,
  press,
  savedBy,
  sentence,
  showTab,
  test,
} from './app';

const dialog = (page) => page.getByRole('dialog', { name: 'Export figure' });
const preview = (page) => dialog(page).getByRole('img', { name: /^Preview/ });
const choose = (page, field, label) =>
  dialog(page).getByLabel(field, { exact: true }).selectOption({ label });

const saved = (page, name) => savedBy(dialog(page).getByRole('button', { name, exact: true }));

async function openDialog(page) {
  await openApp(page);
  await press(page, 'Export figure');
}

async function openLabels(page, machine, part) {
  await openApp(page);
  await openFiles(page, { 'labels.csv': `Machine,${part},B,C\n${machine},1,1,0\nMill,0,1,0\nSaw,0,0,1\n` });
  await showTab(page, 'Optimise');
  await expect(plantName(page)).toContainText(/labels/i);
  await expect(page.locator('[data-figure]').getByText('Mill', { exact: true })).toBeVisible();
  await press(page, 'Export figure');
}

const pngSize = (bytes) => ({ width: bytes.readUInt32BE(16), height: bytes.readUInt32BE(20) });

/** Decoded by the browser, which also checks the file's checksums. */
const pixelsOf = (page, bytes) =>
  page.evaluate(async (base64) => {
    const image = await createImageBitmap(await (await fetch(`data:image/png;base64,${base64}`)).blob());
    const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
    context.drawImage(image, 0, 0);
    const { data } = context.getImageData(0, 0, image.width, image.height);
    let [coloured, dark] = [0, 0];
    for (let at = 0; at < data.length; at += 4) {
      if (Math.abs(data[at] - data[at + 2]) > 2) coloured++;
      if (data[at + 3] === 255 && data[at] < 80) dark++;
    }
    return { corner: [...data.slice(0, 4)], coloured, dark };
  }, bytes.toString('base64'));

/** The file with its streams unpacked. */
function pdfText(bytes) {
  const text = bytes.toString('latin1');
  const streams = [...text.matchAll(/FlateDecode[^]*?stream\n([^]*?)\nendstream/g)];
  return text + streams.map(([, data]) => strFromU8(unzlibSync(Buffer.from(data, 'latin1')), true)).join('');
}

test('the shop floor shows each cell as a room, and explains a duplicate', async ({ page }) => {
  await openApp(page);
  await press(page, 'Shop floor');
  const floor = page.locator('[data-figure="shop floor"]');
  await expect(floor.getByText(/^(One shop|Cell \d)$/)).toHaveCount(5);
  await expect(sentence(page)).toContainText('One shop costs 176.2, and 4 cells cost 135.8');
  await floor.getByText('9c').hover({ force: true });
  await expect(page.getByText('9c is a duplicate')).toBeVisible();
  await expectAccessible(page);
});

test('one click copies the figure as a picture', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await openApp(page);
  await press(page, 'Copy figure');
  await expect(page.getByText('Figure copied: slide (16:9), light.')).toBeVisible();
  const height = await page.evaluate(async () => {
    const [item] = await navigator.clipboard.read();
    return (await createImageBitmap(await item.getType('image/png'))).height;
  });
  expect(height).toBeGreaterThan(1000);
});

test('where there is no clipboard, copying says so and offers a file', async ({ page }) => {
  await page.addInitScript(() => Object.defineProperty(navigator, 'clipboard', { value: undefined }));
  await openApp(page);
  await press(page, 'Copy figure');
  await expect(page.getByText('The browser would not copy the picture')).toBeVisible();
  await page.getByRole('button', { name: 'Save it' }).click();
  await expect(preview(page)).toBeVisible();
});

test('the preview follows the switches, and the SVG is what it shows', async ({ page }) => {
  await openDialog(page);
  await expect(preview(page).locator('text', { hasText: /cheapest|Operation/ })).toHaveCount(2);
  await expectAccessible(page);
  await dialog(page).getByLabel('With title').uncheck();
  await dialog(page).getByLabel('With legend').uncheck();
  await expect(preview(page).locator('text', { hasText: /cheapest|Operation/ })).toHaveCount(0);
  const { name, bytes } = await saved(page, 'SVG');
  expect(name).toBe('nine-parts-the-cheapest-layout.svg');
  const texts = [...String(bytes).matchAll(/<text[^>]*>(.*?)<\/text>/g)].map(([, text]) => text);
  expect(texts).toEqual(await preview(page).locator('text').allTextContents());
  expect(texts).toEqual(expect.arrayContaining(['Parts', 'Machines', '9c', 'Cell 4']));
  await page.keyboard.press('Escape');
  await expect(page.getByRole('button', { name: 'Export figure' })).toBeFocused();
});

test('a PNG has its column’s width, its resolution and the chosen colours', async ({ page }) => {
  await openDialog(page);
  await choose(page, 'Size', 'One journal column');
  await choose(page, 'Colours', 'Print greyscale');
  const { bytes } = await saved(page, 'PNG');
  const { width, height } = pngSize(bytes);
  expect((width / 600) * 25.4).toBeLessThanOrEqual(85.1);
  await expect(page.getByTestId('figure-size')).toContainText(
    `${width.toLocaleString('en')} × ${height.toLocaleString('en')} pixels`,
  );
  expect(Math.round(bytes.readUInt32BE(bytes.indexOf('pHYs') + 4) * 0.0254)).toBe(600);
  const grey = await pixelsOf(page, bytes);
  expect(grey).toMatchObject({ corner: [255, 255, 255, 255], coloured: 0 });
  expect(grey.dark).toBeGreaterThan(10_000);

  await choose(page, 'PNG resolution', '96 dpi');
  await choose(page, 'Colours', 'Transparent');
  expect((await pixelsOf(page, (await saved(page, 'PNG')).bytes)).corner[3]).toBe(0);
  await choose(page, 'Colours', 'Dark');
  expect((await pixelsOf(page, (await saved(page, 'PNG')).bytes)).corner).toEqual([0x15, 0x18, 0x1e, 255]);
});

test('a size that cannot be read or drawn is refused with its reason', async ({ page }) => {
  await openDialog(page);
  await choose(page, 'Size', 'Custom size');
  await dialog(page).getByLabel('Width in mm').fill('wide');
  await expect(dialog(page).getByRole('alert')).toContainText('Width in mm');
  for (const field of ['Width in mm', 'Height in mm']) await dialog(page).getByLabel(field).fill('1200');
  await dialog(page).getByLabel('Text size in pt').fill('72');
  await choose(page, 'PNG resolution', '600 dpi');
  await press(page, 'PNG');
  await expect(dialog(page).getByRole('alert')).toContainText('too large for the browser');
});

test('the preview warns of small text and of labels that are left out', async ({ page }) => {
  await openDialog(page);
  await expect(page.getByTestId('legibility')).toBeEmpty();
  await dialog(page).getByLabel('Text size in pt').fill('7');
  await expect(page.getByTestId('legibility')).toContainText('below 12 pt it will be hard to read');
  await press(page, 'Close');
  await openRandomPlant(page, { Machines: 40, Parts: 100 });
  await press(page, 'Export figure');
  await choose(page, 'Size', 'One journal column');
  await expect(page.getByTestId('legibility')).toContainText('every column’s label');
});

test('Greek and accented labels survive in a vector PDF, and markup stays text', async ({ page }) => {
  await openLabels(page, 'Şerit α', '<b>&_');
  await expect(preview(page).getByText('<b>&_')).toBeVisible();
  const pdf = pdfText((await saved(page, 'PDF')).bytes);
  expect(pdf).toContain('/FontFile2');
  expect(pdf).not.toContain('/Subtype /Image');
  // The font's map from glyphs back to letters lists those that are drawn.
  for (const code of ['015e', '03b1']) expect(pdf).toContain(`><${code}>`);
  await expect(dialog(page).getByRole('alert')).toHaveCount(0);
  const latex = String((await saved(page, 'LaTeX')).bytes);
  expect(latex).toContain('Şerit $\\alpha$');
  expect(latex).toContain('\\textless{}b\\textgreater{}\\&\\_');
});

test('the PDF draws a name that its font lacks as a picture, and says so', async ({ page }) => {
  await openLabels(page, '旋盤', 'ζ');
  const { bytes } = await saved(page, 'PDF');
  expect(pdfText(bytes)).toContain('><03b6>');
  expect(String(bytes)).toContain('/Subtype /Image');
  await expect(dialog(page).getByRole('alert')).toContainText('its font lacks 旋 and 盤');
});

test('the steps come as a zip of numbered pictures of one size', async ({ page }) => {
  await openDialog(page);
  await choose(page, 'PNG resolution', '96 dpi');
  const { 'sentences.txt': sentences, ...pictures } = unzipSync(
    (await saved(page, 'Zip of 15 pictures')).bytes,
  );
  expect(Object.keys(pictures)).toEqual(
    Array.from({ length: 15 }, (_, step) => `step-${String(step + 1).padStart(2, '0')}.png`),
  );
  const files = Object.values(pictures).map((bytes) => Buffer.from(bytes));
  expect(new Set(files.map((bytes) => JSON.stringify(pngSize(bytes)))).size).toBe(1);
  expect(new Set(files.map((bytes) => bytes.toString('base64'))).size).toBe(15);
  expect(strFromU8(sentences)).toContain('step-15\t4 cells with 6 duplicates cost 135.8');

  await dialog(page).getByText('More').click();
  await choose(page, 'Pictures as', 'SVG');
  await dialog(page).getByLabel('From step').fill('14');
  const last = unzipSync((await saved(page, 'Zip of 2 pictures')).bytes);
  expect(Object.keys(last)).toEqual(['step-14.svg', 'step-15.svg', 'sentences.txt']);
});

test('the dialog fits a phone', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await openDialog(page);
  await expect(preview(page)).toBeInViewport({ ratio: 1 });
  await expect(dialog(page).getByRole('button', { name: 'Copy' })).toBeInViewport({ ratio: 1 });
  expect(await dialog(page).evaluate((node) => node.scrollWidth - node.clientWidth)).toBe(0);
});

test('the single file makes a PDF and a PNG from disk', async ({ page, context }) => {
  await context.setOffline(true);
  await page.goto(pathToFileURL('dist-single/index.html').href);
  await expectAnswer(page, '135.8');
  await press(page, 'Export figure');
  expect(pdfText((await saved(page, 'PDF')).bytes)).toContain('/FontFile2');
  expect(pngSize((await saved(page, 'PNG')).bytes).height).toBeGreaterThan(1000);
});

test('the worked solution prints alone, on white, with every pass and the arithmetic', async ({ page }) => {
  await openApp(page);
  await press(page, 'Export');
  await page.getByRole('button', { name: 'Worked solution' }).click();
  await expect(page.getByRole('document', { name: 'Preview' })).toContainText('Nine parts: worked solution');
  await expectAccessible(page);
  await page.evaluate(() => (window.print = () => (document.title = 'printed')));
  await press(page, 'Print or save as PDF');
  await expect(page).toHaveTitle('printed');

  await page.emulateMedia({ media: 'print', colorScheme: 'dark' });
  const printout = page.locator('[data-printout]');
  await expect(page.locator('#root')).toBeHidden();
  await expect(printout).toHaveCSS('background-color', 'rgb(255, 255, 255)');
  await expect(printout.locator('figcaption')).toHaveCount(5);
  await expect(printout).toContainText('176.2 − 135.8 = 40.4');
  const pages = (await page.pdf({ format: 'A4' })).toString('latin1').match(/\/Type \/Page\b/g);
  expect(pages).toHaveLength(3);

  await page.emulateMedia({ media: 'screen' });
  await page.keyboard.press('Escape');
  await expect(printout).toHaveCount(0);
  await expect(page.getByRole('dialog', { name: 'Export' })).toBeVisible();
});

test('a zoomed chart is exported as it is seen, unless all of it is asked for', async ({ page }) => {
  await openApp(page);
  await showTab(page, 'What if');
  await press(page, 'Sweep');
  await expect(page.locator('[data-figure=sweep]').getByText('Layout 3')).toBeVisible();
  for (let step = 0; step < 3; step++) await page.getByRole('button', { name: 'Zoom in' }).first().click();
  await page.getByRole('button', { name: 'Export figure' }).first().click();
  const svg = async () => (await saved(page, 'SVG')).bytes.toString();
  expect((await svg()).match(/Layout \d/g)).toEqual(['Layout 2']);
  await page.getByLabel('Only the zoomed part').uncheck();
  expect(await svg()).toContain('Layout 3');
});

test('an early Ctrl+P waits for the code that fits the figure to one page', async ({ page }) => {
  let arrive;
  const arrived = new Promise((resolve) => (arrive = resolve));
  await page.route(/printPage.*\.js/, (route) => arrived.then(() => route.continue()));
  await openApp(page);
  await page.evaluate(() => (window.print = () => dispatchEvent(new Event('beforeprint'))));
  await page.keyboard.press('Control+p');
  arrive();
  await expect(page.locator('[data-printout]')).toContainText('Machines');
  const pdf = (await page.pdf({ format: 'A5', landscape: true })).toString('latin1');
  expect(pdf.match(/\/Type \/Page\b/g)).toHaveLength(1);
});
