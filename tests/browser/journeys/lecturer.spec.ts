import {
  expect,
  expectAccessible,
  expectAnswer,
  openApp,
  plantName,
  press,
  sentence,
  showTab,
  test,
} from '../app';
import { addSlide, pagesIn, slidesIn } from '../slides';
import { download, look, SCREEN, stepUntil } from './journey';

test.use(SCREEN);
test.slow();

const PARTS_OF_MACHINES = [
  [1, 4, 7, 11],
  [2, 5, 8, 13],
  [3, 6, 9, 12, 15],
  [1, 4, 10, 11],
  [2, 5, 13, 14],
  [3, 6, 12, 15],
  [1, 2, 7, 10, 11],
  [5, 8, 13, 14],
  [3, 8, 9, 12],
  [4, 7, 10],
];
const PARTS = Array.from({ length: 15 }, (_, index) => index + 1);
/** As it comes out of a PDF: under its caption, with spaces between the columns. */
const TEXTBOOK = [
  'Table 4 Machine–part incidence matrix',
  `Machine ${PARTS.map((part) => `P${part}`).join(' ')}`,
  ...PARTS_OF_MACHINES.map(
    (own, at) => `M${at + 1} ${PARTS.map((part) => Number(own.includes(part))).join(' ')}`,
  ),
].join('\n');
const NOTE = '<b>Rows</b> & [[1,0],[0,1]]';

/** Each press of the clicker: the slide's title, and its sentence. */
const TALK = [
  ['The matrix', /10 machines and 15 parts/],
  ['Sorting', /machine M7 is worth .* = 24880/],
  ['Sorting', /M7 moves above machine M1/],
  ['Sorting', /part P11 is worth/],
  ['The blocks', /3 cells with 3 exceptional operations/],
  ['A second machine', /one block, at a cost of 335/],
  ['A second machine', /Cut machine M7/],
  ['What to buy twice', /The answer is hidden/],
  ['What to buy twice', /7 cells with 11 duplicates cost 123/],
  ['Your turn', /Read each row as a binary number/],
  ['Your turn', /32 \+ 16 = 48/],
];

const paste = (page, text) =>
  page.locator('main').evaluate((element, text) => {
    // Firefox empties the clipboardData that is given to the event's constructor.
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', text);
    const event = new ClipboardEvent('paste', { bubbles: true });
    element.dispatchEvent(Object.defineProperty(event, 'clipboardData', { value: clipboardData }));
  }, text);

test('a lecturer goes from a textbook matrix to a deck, presents it by clicker, and saves it', async ({
  page,
}) => {
  const panel = page.getByRole('complementary', { name: 'Lessons' });
  const beside = page.getByRole('complementary', { name: 'Beside the figure' });
  const stopAt = (step) => () =>
    page.getByRole('slider', { name: 'Last step to show' }).fill(String(step - 1));
  async function expectPage([title, pattern]) {
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(title);
    await expect(sentence(page)).toHaveText(pattern);
  }

  await test.step('make the deck', async () => {
    await openApp(page);
    await paste(page, TEXTBOOK);
    await expectAnswer(page, '123');
    await press(page, 'Export');
    await page.getByRole('button', { name: /^Slides/ }).click();
    await showTab(page, 'Reorder');
    await expect(sentence(page)).toHaveText(TALK[0][1]);
    await addSlide(page, 'The matrix', { note: NOTE });
    await stepUntil(page, 'PageDown', TALK[1][1]);
    await addSlide(page, 'Sorting', {
      ticks: ['remaining steps'],
      async fill() {
        await stopAt(4)();
        await expect(page.getByRole('dialog')).toContainText(/Steps 2 to 4.*part P11 is worth/);
        await expectAccessible(page);
      },
    });
    await press(page, 'Show cells and exceptional operations');
    await expect(sentence(page)).toHaveText(TALK[4][1]);
    await addSlide(page, 'The blocks');
    await showTab(page, 'Duplicate');
    await expect(sentence(page)).toHaveText(TALK[5][1]);
    await addSlide(page, 'A second machine', { ticks: ['remaining steps'], fill: stopAt(2) });
    await showTab(page, 'Optimise');
    await expect(sentence(page)).toHaveText(TALK[8][1]);
    await addSlide(page, 'What to buy twice', { ticks: ['Hide the answer'] });
    await panel.getByRole('link', { name: 'Choose an exercise to add' }).click();
    await expect(sentence(page)).toHaveText(TALK[9][1]);
    await addSlide(page, 'Your turn', { fill: stopAt(2) });
    await press(page, 'Back to your plant');
    await expectAccessible(page);
    await look(page, 'lecturer-deck');
  });

  await test.step('present it the next day', async () => {
    await page.reload();
    await press(page, 'Lessons');
    await panel.getByRole('button', { name: 'Your slides' }).click();
    await press(page, 'Present');
    await expect(page.getByRole('banner')).toContainText(NOTE);
    await expect(panel).toBeHidden();
    for (const [index, shown] of TALK.entries()) {
      await expectPage(shown);
      if (index === 4) await expect(beside).toContainText(/Grouping efficacy\s*0\.7037/);
      if (index < 5 || index === 7)
        expect(await page.locator('body').ariaSnapshot()).not.toMatch(/\b123\b|proven|Total/);
      if (index === 8) {
        await expect(beside).toContainText(/M2\s*2\s*2.*Total\s*11\s*11/);
        await expectAccessible(page);
      }
      await look(page, `lecturer-slide-${index + 1}`);
      await page.keyboard.press('PageDown');
    }
    await expect(page.getByText('That was the last slide.')).toBeVisible();
    for (const shown of TALK.slice(4, -1).toReversed()) {
      await page.keyboard.press('PageUp');
      await expectPage(shown);
    }
    // A reload in the middle of the talk keeps the place, and Page Up goes to the end of the slide before.
    await page.reload();
    await expectPage(TALK[4]);
    for (const shown of [TALK[3], TALK[2]]) {
      await page.keyboard.press('PageUp');
      await expectPage(shown);
    }
    await page.keyboard.press('Escape');
    await press(page, 'All slides');
  });

  await test.step('save it as PowerPoint and as a PDF', async () => {
    const slides = slidesIn(await download(page, 'PowerPoint', panel));
    expect(slides).toHaveLength(TALK.length);
    for (const [index, [title, pattern]] of TALK.entries()) {
      expect(slides[index].text).toContain(title);
      expect(slides[index].text).toMatch(pattern);
    }
    expect(slides[0].notes).toContain('&lt;b&gt;Rows&lt;/b&gt; &amp; [[1,0],[0,1]]');
    expect(slides[7].text + slides[7].figures).not.toMatch(/\b123\b|Cell 1|Total/);
    expect(slides[8].figures).toMatch(/Cell 7.*Total 11 11/);
    expect([9, 10].map((index) => /\b48\b/.test(slides[index].figures))).toEqual([false, true]);
    expect(pagesIn(await download(page, 'PDF', panel))).toBe(TALK.length);
    await expect(plantName(page)).toHaveText('Pasted table');
  });
});
