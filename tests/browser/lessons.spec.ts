import { readdirSync } from 'node:fs';
import {
  dragLabel,
  expect,
  expectAccessible,
  expectAnswer,
  feedback,
  openApp,
  placeOfText,
  plantName,
  press,
  sentence,
  showTab,
  test,
} from './app';

const COURSE = new URL('../../src/features/lessons/course/', import.meta.url);
const LESSONS = await Promise.all(
  readdirSync(COURSE)
    .sort()
    .map(async (file) => (await import(new URL(file, COURSE).href)).default),
);

const panel = (page) => page.getByRole('complementary', { name: 'Lessons' });
const expectStep = (page, title) => expect(panel(page).getByRole('heading')).toContainText(title);
const choose = (page, name) => panel(page).getByRole('button', { name, exact: true }).click();

async function openStep(page, id, step, flags = '') {
  await page.goto(`./#lesson=${id}&step=${step}${flags}`);
  await expectStep(page, LESSONS.find((lesson) => lesson.id === id).steps[step - 1].title);
}

async function solve(page, { question, task }) {
  await expect(page.locator('[data-figure], [role=grid]').first()).toBeVisible();
  await expect(feedback(page)).toBeEmpty();
  if (question) {
    await choose(page, question.choices.find(({ isRight }) => !isRight).text);
    await expect(feedback(page)).toContainText('Not quite.');
    await choose(page, question.choices.find(({ isRight }) => isRight).text);
    return expect(feedback(page)).toContainText('Right.');
  }
  const button = panel(page).getByRole('group', { name: 'Something to try' }).getByRole('button');
  if ('solution' in task) {
    await button.click();
    return expect(feedback(page)).toContainText('Done.', { timeout: 60_000 });
  }
  await expect
    .poll(
      async () => {
        await button.dispatchEvent('click');
        return feedback(page).textContent();
      },
      { intervals: [10], timeout: 60_000 },
    )
    .toContain('Done.');
}

for (const [number, lesson] of LESSONS.entries())
  test(`walks “${lesson.title}” to its end`, async ({ page }) => {
    test.slow();
    await openApp(page);
    await press(page, 'Lessons');
    await panel(page).getByRole('button', { name: lesson.title }).click();
    for (const [index, step] of lesson.steps.entries()) {
      await expectStep(page, step.title);
      await expect(page).toHaveURL(new RegExp(`#lesson=${lesson.id}&step=${index + 1}$`));
      await solve(page, step);
      await expect(panel(page).locator('cite')).toHaveCount(
        step === lesson.steps.at(-1) ? lesson.references.length : 0,
      );
      await expect(page.getByRole('alert')).toHaveCount(0);
      expect(await page.evaluate(() => document.documentElement.scrollHeight <= innerHeight)).toBe(true);
      await panel(page)
        .getByRole('button', { name: /^(Next|Next lesson|Finish)$/ })
        .click();
    }
    if (LESSONS[number + 1]) {
      await expectStep(page, LESSONS[number + 1].steps[0].title);
      await press(page, 'All lessons');
    }
    await expect(panel(page).getByRole('button', { name: lesson.title })).toContainText('Finished');
    await expectAnswer(page, '135.8');
  });

test('a task is ticked off by doing it in the real interface', async ({ page }) => {
  await openStep(page, 'bottlenecks', 3);
  await page.getByRole('combobox', { name: 'Machine' }).selectOption({ label: '1' });
  await press(page, 'B');
  await press(page, 'Make the split');
  await expect(page.getByRole('table', { name: 'Your splits' })).toContainText('1b takes B');
  await expect(feedback(page)).toBeEmpty();
  await press(page, 'Start this step again');
  await page.getByRole('combobox', { name: 'Machine' }).selectOption({ label: '1' });
  await press(page, 'B');
  await press(page, 'D');
  await press(page, 'Make the split');
  await expect(feedback(page)).toContainText('Done. The cell falls in two');

  await openStep(page, 'roc', 4);
  await choose(page, 'Only the order of the lines');
  const names = async () => {
    const places = await Promise.all(
      [1, 2, 3].map(async (cell) => [cell, (await placeOfText(page, `Cell ${cell}`)).y]),
    );
    return places.sort(([, a], [, b]) => a - b).map(([cell]) => cell);
  };
  // A name that is replaced while it is measured throws, which a poll would not try again.
  const expectNames = () =>
    expect(async () => expect(await names()).toEqual([1, 3, 2])).toPass({ timeout: 15_000 });
  await expectNames();
  await page.getByRole('button', { name: 'Next step' }).click();
  await expect(sentence(page)).toContainText('efficacy');
  await expectNames();

  await openStep(page, 'counting', 1);
  await expect(page.getByTestId('best-cost')).toBeHidden();
  await expect(sentence(page)).toContainText('Your layout costs 47.3');
  await dragLabel(page, 'B', 'D');
  await dragLabel(page, 'C', 'E');
  await expect(feedback(page)).toContainText('Done.');

  await openStep(page, 'cost', 4);
  await press(page, 'Linear');
  await expect(feedback(page)).toContainText('Done.');
  await expect(page.getByRole('tabpanel', { name: 'What if' })).toBeVisible();
  await expectAnswer(page, '32.2');

  await openStep(page, 'stuck', 2);
  await press(page, 'Exponential');
  await expect(feedback(page)).toContainText('Done.');
  await expect(sentence(page)).toContainText('from 45 down to 31');
});

test('the user’s plant, view and undo history outlast a lesson, and nothing of the lesson is saved', async ({
  page,
}) => {
  await openApp(page);
  await showTab(page, 'Plant');
  await press(page, 'Linear');
  await expectAnswer(page, '32.2');
  const name = await plantName(page).textContent();
  const saved = () =>
    page.evaluate(() => Object.entries(localStorage).filter(([key]) => key.startsWith('cellwright.plant.')));
  await press(page, 'Lessons');
  await panel(page).getByRole('button', { name: 'Bottlenecks' }).click();
  await expect(plantName(page)).toHaveText('Bottleneck (lesson)');
  const before = await saved();
  expect(before).toHaveLength(1);
  await press(page, 'Next');
  await press(page, 'Show me');
  await expect(feedback(page)).toContainText('Done.');
  await press(page, 'Close the lessons');

  await expect(page.getByRole('button', { name: 'Lessons' })).toBeFocused();
  await expect(plantName(page)).toHaveText(name);
  await expect(page.getByRole('tabpanel', { name: 'Plant' })).toBeVisible();
  await expectAnswer(page, '32.2');
  expect(new URL(page.url()).hash).toBe('');
  expect(await saved()).toEqual(before);
  await press(page, 'Undo');
  await expectAnswer(page, '135.8');
});

test('a reload returns to the step, and the browser’s Back to the user’s plant', async ({ page }) => {
  await page.goto('./#example=five-parts');
  await expectAnswer(page, '41.5');
  await press(page, 'Lessons');
  await panel(page).getByRole('button', { name: 'Rank order' }).click();
  await press(page, 'Next');
  await page.reload();
  await expectStep(page, 'Sort rows, then columns');
  await expect(sentence(page)).toContainText('Read each row as a binary number');
  await page.goBack();
  await expect(panel(page)).toBeHidden();
  await expectAnswer(page, '41.5');
  await page.goForward();
  await expectStep(page, 'Sort rows, then columns');
});

test('a plant renamed or deleted during a lesson does not come back as it was', async ({ page }) => {
  await openApp(page);
  await showTab(page, 'Plant');
  await press(page, 'Linear');
  const name = await plantName(page).textContent();
  const savedCount = () =>
    page.evaluate(
      () => Object.keys(localStorage).filter((key) => key.startsWith('cellwright.plant.')).length,
    );
  await press(page, 'Lessons');
  async function duringLesson(act) {
    await panel(page).getByRole('button', { name: 'Rank order' }).click();
    await plantName(page).click();
    await act();
    await press(page, 'Close');
    await press(page, 'All lessons');
  }
  await duringLesson(async () => {
    await press(page, `Rename ${name}`);
    await page.getByLabel('Name of the plant').fill('Mine');
    await page.keyboard.press('Enter');
  });
  await expect(plantName(page)).toHaveText('Mine');
  expect(await savedCount()).toBe(1);
  await duringLesson(() => press(page, 'Delete Mine'));
  await expectAnswer(page, '135.8');
  expect(await savedCount()).toBe(0);
});

test('Practice takes the panel’s place, and a lesson after it still returns to the user’s plant', async ({
  page,
}) => {
  await page.goto('./#example=five-parts');
  await press(page, 'Lessons');
  await panel(page).getByRole('button', { name: 'Practice' }).click();
  await expect(page.getByRole('tabpanel', { name: 'Practice' })).toBeVisible();
  await expect(panel(page)).toBeHidden();
  await press(page, 'Lessons');
  await panel(page).getByRole('button', { name: 'Rank order' }).click();
  await expect(page).toHaveURL(/#lesson=roc&step=1$/);
  await page.keyboard.press('PageDown');
  await expect(feedback(page)).toContainText('Right.');
  await press(page, 'All lessons');
  await expectAnswer(page, '41.5');
});

test('opening another plant ends the lesson', async ({ page }) => {
  await openStep(page, 'roc', 1);
  await press(page, 'Examples');
  await page.getByRole('dialog').getByRole('button', { name: 'Five parts' }).click();
  await expect(panel(page)).toBeHidden();
  await expectAnswer(page, '41.5');
  await page.reload();
  await expectAnswer(page, '41.5');
});

test('a link to a lesson or step that does not exist says so', async ({ page }) => {
  await page.goto('./#lesson=juggling');
  await expect(page.getByText('There is no lesson “juggling”.')).toBeVisible();
  await expect(panel(page).getByRole('listitem')).toHaveCount(LESSONS.length);
  await page.goto('./#lesson=roc&step=99');
  await expect(page.getByText('has no step “99”, so this is step 5.')).toBeVisible();
  await expect(page).toHaveURL(/#lesson=roc&step=5$/);
});

test('a clicker gives the answer, plays the steps and turns the page, and goes back', async ({ page }) => {
  test.slow();
  await openStep(page, 'roc', 1, '&present');
  await expect(page.getByRole('tablist')).toBeHidden();
  await expect(sentence(page)).toContainText('The plant as given');
  await page.keyboard.press('PageDown');
  await expect(feedback(page)).toContainText('Right.');
  await page.keyboard.press('PageDown');
  await expectStep(page, 'Sort rows, then columns');
  await expect(page).toHaveURL(/step=2&present$/);
  await page.keyboard.press('ArrowRight');
  await expect(sentence(page)).toContainText('Sort the rows');
  await page.keyboard.press('PageUp');
  await expect(sentence(page)).toContainText('Read each row');
  for (let presses = 0; presses < 4; presses++) await page.keyboard.press('PageDown');
  await expect(feedback(page)).toContainText('Done.');
  await expectAccessible(page);
  await page.keyboard.press('PageDown');
  await expectStep(page, 'Finding the cells');
  await page.keyboard.press('PageUp');
  await expectStep(page, 'Sort rows, then columns');
});

test('by keyboard alone: a term explains itself, and a question is answered', async ({ page }) => {
  await openStep(page, 'roc', 1);
  await expect(panel(page).getByRole('heading')).toBeFocused();
  await page.keyboard.press('Tab');
  await expect(page.getByRole('tooltip')).toContainText('Reading rows, then columns, as binary numbers');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await expect(feedback(page)).toContainText('That counts the squares');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Space');
  await expect(feedback(page)).toContainText('Right.');
  await page.keyboard.press('PageDown');
  await expectStep(page, 'Sort rows, then columns');
  await expect(panel(page).getByRole('heading')).toBeFocused();
});

test('the list, a step and the glossary are accessible, and the glossary can be searched', async ({
  page,
}) => {
  test.slow();
  await openApp(page);
  await press(page, 'Lessons');
  await expect(panel(page).getByRole('listitem')).toHaveCount(LESSONS.length);
  await expectAccessible(page);
  await openStep(page, 'why-cells', 4);
  await choose(page, '6 hours');
  await page.getByRole('slider', { name: 'Throughput' }).fill('5');
  await expect(sentence(page)).toContainText('holds 30 parts');
  await expectAccessible(page);
  await press(page, 'Glossary');
  await page.getByRole('searchbox').fill('utilization');
  await expect(page.getByRole('term')).toHaveText(['Machine utilisation']);
  await expectAccessible(page);
});

test('on a phone the lesson and its figure fit the width', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await openStep(page, 'why-cells', 1);
  for (const step of LESSONS[0].steps) {
    await expect(panel(page).getByRole('heading')).toBeInViewport();
    await solve(page, step);
    await expect(page.locator('[data-figure]').first()).toBeInViewport();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    await panel(page).getByRole('button', { name: /^Next/ }).click();
  }
});

test('on a phone a task done further down the page leads back to the lesson', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 600 });
  await openStep(page, 'stuck', 2);
  // Until the search has reported there is no figure, and the page is too short to scroll the task away.
  await expect(sentence(page)).toContainText('at a cost of 45');
  await page.getByRole('button', { name: 'Exponential' }).scrollIntoViewIfNeeded();
  await expect(panel(page).getByRole('group', { name: 'Something to try' })).not.toBeInViewport();
  await press(page, 'Exponential');
  await press(page, 'Back to the lesson');
  await expect(feedback(page)).toBeInViewport();
  await expect(feedback(page)).toContainText('Done.');
});

test('a term in a tab’s panel has the glossary’s definition', async ({ page }) => {
  await openApp(page);
  await page.getByTestId('proof-status').hover();
  await expect(page.getByRole('tooltip')).toContainText('No layout is cheaper');
});
