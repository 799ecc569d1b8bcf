import { strFromU8, unzipSync } from 'fflate';
import {
  download,
  drag,
  expect,
  expectAccessible,
  expectAnswer,
  feedback,
  middleOf,
  openApp,
  plantName,
  press,
  sentence,
  shareLink,
  showTab,
  tableOfFigure,
  test,
  textInFigure,
} from './app';

const MATRIX = [
  '\tP1\tP2\tP3\tP4\tP5\tP6',
  'Saw\t1\t\t1\t\t1\t1',
  'Mill\t\t1\t\t1\t\t1',
  'Lathe\t1\t\t1\t\t1\t',
  'Drill\t\t1\t\t1\t\t1',
].join('\n');
/** Saw and Lathe for three parts, and Saw, Mill and Drill for the others: 2 + 4 + 9 and 3 + 9 + 9. */
const COST = '36';
const NOTE = '<b>Rows</b> & [[1,0],[0,1]]';

const panel = (page) => page.getByRole('complementary', { name: 'Lessons' });
const expectSlide = (page, title) => expect(panel(page).getByRole('heading')).toContainText(title);
const titles = (page) => page.getByRole('list', { name: 'Slides' }).getByRole('listitem');
const key = (page, name) => page.keyboard.press(name);

async function addSlide(page, title, { note = '', ticks = [] } = {}) {
  await press(page, 'Add as slide');
  await page.getByRole('textbox', { name: 'Title' }).fill(title);
  await page.getByRole('textbox', { name: 'Note' }).fill(note);
  for (const name of ticks) await page.getByRole('checkbox', { name }).check();
  await press(page, 'Add');
}

/** The texts of each slide, of its notes and of its figures. */
function slidesIn(bytes) {
  const files = unzipSync(bytes);
  const textOf = (path) => strFromU8(files[path]).replace(/<[^>]+>/g, ' ');
  const count = Object.keys(files).filter((path) => /^ppt\/slides\/slide\d+\.xml$/.test(path)).length;
  return Array.from({ length: count }, (_, index) => ({
    text: textOf(`ppt/slides/slide${index + 1}.xml`),
    notes: textOf(`ppt/notesSlides/notesSlide${index + 1}.xml`),
    figure: textOf(`ppt/media/image-${index + 1}-2.svg`),
    pngWidth: Buffer.from(files[`ppt/media/image-${index + 1}-1.png`]).readUInt32BE(16),
  }));
}

const pagesIn = (bytes) => bytes.toString('latin1').match(/\/Type \/Page\b/g).length;

test('a deck is built on a pasted matrix, outlasts a reload, and is presented by Page Down alone', async ({
  page,
  browser,
}) => {
  test.slow();
  await openApp(page);
  await page.locator('main').evaluate((element, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', text);
    element.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  }, MATRIX);
  await expectAnswer(page, COST);
  await press(page, 'Lessons');
  await panel(page).getByRole('button', { name: 'Your slides' }).click();
  await showTab(page, 'Optimise');
  await addSlide(page, 'Guess the cost', { ticks: ['Hide the answer'] });
  await showTab(page, 'Reorder');
  await press(page, 'Last step');
  await press(page, 'Previous step');
  const [before, slider] = [await sentence(page).textContent(), page.getByRole('slider', { name: 'Step' })];
  const last = Number(await slider.getAttribute('max'));
  await expect(slider).toHaveValue(String(last - 1));
  await addSlide(page, 'Sorting', { ticks: ['remaining steps'] });
  await showTab(page, 'Plant');
  await addSlide(page, 'Our plant', { note: NOTE });
  await press(page, 'Linear');
  await expectAnswer(page, '14');

  const handle = (number) => page.getByRole('button', { name: `Move slide ${number}`, exact: true });
  await drag(page, await middleOf(handle(3)), await middleOf(handle(1)));
  await expect(titles(page)).toHaveText(['1Our plant', '2Guess the cost', '3Sorting']);
  await handle(2).press('ArrowDown');
  await expect(titles(page)).toHaveText(['1Our plant', '2Sorting', '3Guess the cost']);
  await expect(handle(3)).toBeFocused();
  await expectAccessible(page);

  await page.reload();
  const name = await plantName(page).textContent();
  await press(page, 'Lessons');
  await panel(page).getByRole('button', { name: 'Your slides' }).click();
  await press(page, 'Present the slides');
  await expectSlide(page, 'Our plant');
  await expect(panel(page)).toContainText(NOTE);
  await key(page, 'PageDown');
  await expectSlide(page, 'Sorting');
  await expect(sentence(page)).toHaveText(before);
  await key(page, 'PageDown');
  await expect(sentence(page)).not.toHaveText(before);
  await expectSlide(page, 'Sorting');
  await key(page, 'PageDown');
  await expectSlide(page, 'Guess the cost');
  await expect(page.getByRole('img', { name: 'The plant as given' })).toBeVisible();
  expect(await page.locator('body').ariaSnapshot()).not.toMatch(/36|proven|Cell 1|duplicate/);
  await key(page, 'PageDown');
  await expect(sentence(page)).toContainText(`2 cells with 1 duplicate cost ${COST}`);
  await key(page, 'PageDown');
  await expect(page.getByText('That was the last slide.')).toBeVisible();
  await key(page, 'PageUp');
  await expect(sentence(page)).toContainText('The answer is hidden');
  await key(page, 'Escape');

  // An edit made on a slide is saved, and the slide's link carries the deck to another browser.
  await press(page, 'Edit slide 3');
  await page.getByRole('textbox', { name: 'Title' }).fill('What does it cost?');
  await key(page, 'Enter');
  await page.reload();
  await expectSlide(page, 'What does it cost?');
  const other = await browser.newPage();
  await other.goto(await shareLink(page));
  await expectSlide(other, 'What does it cost?');
  await press(other, 'Show the answer');
  await expectAnswer(other, COST);
  await other.close();
  await press(page, 'Close');
  await press(page, 'Slides');

  const slides = slidesIn(await download(page, 'PowerPoint'));
  expect(slides.map(({ text }) => /Our plant|Sorting|What does/.exec(text)[0])).toEqual([
    'Our plant',
    'Sorting',
    'Sorting',
    'What does',
    'What does',
  ]);
  expect(slides[0].notes).toContain('&lt;b&gt;Rows&lt;/b&gt; &amp; [[1,0],[0,1]]');
  expect(slides[1].text).toContain(before);
  expect(slides[3].text + slides[3].figure).not.toMatch(/36|Cell 1/);
  expect(slides[4].notes).toContain(`cost ${COST}`);
  expect(slides[4].figure).toMatch(/Saw \(?b/);

  await expect(plantName(page)).toHaveText(name);
  await expectAnswer(page, '14');
});

test('a copy of a lesson can be changed, and a story or a lesson saved a page a step', async ({ page }) => {
  test.slow();
  await openApp(page);
  await press(page, 'Export figure');
  const slides = slidesIn(await download(page, 'PowerPoint'));
  expect(slides).toHaveLength(15);
  expect(slides[14].text).toContain('135.8');
  expect(slides[14].notes).toContain('135.8');
  expect(slides[14].pngWidth).toBe(1850);
  expect(pagesIn(await download(page, 'A page a step'))).toBe(15);

  await page.goto('./#lesson=bottlenecks&step=3');
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await press(page, 'Copy this lesson to your slides');
  await expect(titles(page)).toHaveCount(5);
  for (const number of [5, 4, 2]) await press(page, `Remove slide ${number}`);
  await press(page, 'Edit slide 1');
  await page.getByRole('textbox', { name: 'Choice 1' }).fill('The saw');
  await expectAccessible(page);
  await press(page, 'Save');
  await titles(page).getByText('Two cells welded together').click();
  await press(page, 'The saw');
  await expect(feedback(page)).toContainText('Right.');
  await key(page, 'PageDown');
  await key(page, 'PageDown');
  await expect(feedback(page)).toContainText('Done. The cell falls in two');

  // A layout that is not the optimum stays on screen, without its costs.
  await key(page, 'h');
  await expect(textInFigure(page, 'Cell 1')).toBeVisible();
  await expect(textInFigure(page, '1b')).toBeVisible();
  expect((await tableOfFigure(page)).flat()).toContain('1b');
  expect(await page.getByRole('tabpanel').ariaSnapshot()).not.toMatch(/\b(59|77|55)\b/);
  await page.locator('[data-figure]').first().click();
  await expect(sentence(page)).toContainText('59');

  await press(page, 'Export figure');
  expect(pagesIn(await download(page, 'A page a step'))).toBe(4);
  await expectSlide(page, 'Or buy a second machine');

  // A slide added while another is shown follows it, and is a step of the user's own undo history.
  await addSlide(page, 'Again');
  await expectSlide(page, 'Again');
  await press(page, 'Slides');
  await expect(titles(page)).toHaveCount(3);
  await press(page, 'Undo');
  await expect(titles(page)).toHaveCount(2);
  await press(page, 'Close the lessons');
  await addSlide(page, 'From the figure');
  await expect(page.getByText('Added as slide 3.')).toBeVisible();
});
