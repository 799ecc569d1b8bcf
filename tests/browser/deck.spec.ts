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
import { addSlide, pagesIn, slidesIn } from './slides';

const panel = (page) => page.getByRole('complementary', { name: 'Lessons' });
const expectSlide = (page, title) => expect(panel(page).getByRole('heading')).toContainText(title);
const titles = (page) => page.getByRole('list', { name: 'Slides' }).getByRole('listitem');
const key = (page, name) => page.keyboard.press(name);

test('slides keep their plant, can be put in another order, and travel in a link', async ({
  page,
  browser,
}) => {
  await openApp(page);
  await press(page, 'Lessons');
  await panel(page).getByRole('button', { name: 'Your slides' }).click();
  await addSlide(page, 'Guess the cost', { ticks: ['Hide the answer'] });
  await addSlide(page, 'The layout');
  await showTab(page, 'Plant');
  await addSlide(page, 'Our plant');
  await press(page, 'Linear');
  await expect(page.getByRole('region', { name: 'Answer' })).not.toContainText('135.8');

  const handle = (number) => page.getByRole('button', { name: `Move slide ${number}`, exact: true });
  await drag(page, await middleOf(handle(3)), await middleOf(handle(1)));
  await expect(titles(page)).toHaveText(['1Our plant', '2Guess the cost', '3The layout']);
  await handle(2).press('ArrowDown');
  await expect(titles(page)).toHaveText(['1Our plant', '2The layout', '3Guess the cost']);
  await expect(handle(3)).toBeFocused();

  // An edit made on a slide is saved, and the slide's link carries the deck to another browser.
  await titles(page).getByText('Guess the cost').click();
  await expectSlide(page, 'Guess the cost');
  await press(page, 'Edit slide 3');
  await page.getByRole('textbox', { name: 'Title' }).fill('What does it cost?');
  await key(page, 'Enter');
  await page.reload();
  await expectSlide(page, 'What does it cost?');
  const other = await browser.newPage();
  await other.goto(await shareLink(page));
  await expectSlide(other, 'What does it cost?');
  await press(other, 'Show the answer');
  await expectAnswer(other, '135.8');
  await other.close();
  await press(page, 'Close');
  await press(page, 'All slides');
  await expect(plantName(page)).toHaveText('Nine parts');
  await expect(page.getByRole('button', { name: 'Linear' })).toHaveAttribute('aria-pressed', 'true');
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
  await press(page, 'All slides');
  await expect(titles(page)).toHaveCount(3);
  await press(page, 'Undo');
  await expect(titles(page)).toHaveCount(2);
  await press(page, 'Close the lessons');
  await addSlide(page, 'From the figure');
  await expect(page.getByText('Added as slide 3.')).toBeVisible();
});
