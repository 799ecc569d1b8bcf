import { createQuiz, KINDS } from '../../src/core/practice/quiz/kinds';
import {
  expect,
  expectAccessible,
  expectAnswer,
  feedback,
  openApp,
  plantName,
  press,
  sentence,
  test,
} from './app';

test('each new exercise is solved on a phone, printed, and kept over a reload', async ({ page }) => {
  test.slow();
  await page.setViewportSize({ width: 390, height: 844 });
  await page.goto('./#practice=1&seed=1');
  for (const kind of KINDS.slice(1)) {
    await page.getByLabel('Topic').selectOption(kind);
    await expect(page).toHaveURL(new RegExp(`#practice=${kind}&level=1&seed=1$`));
    const { questions } = createQuiz({ kind, level: 1, seed: 1 });
    for (const [step, { name, form, solution }] of questions.entries()) {
      const fields = page.getByRole('group', { name, exact: true }).getByRole('textbox');
      if (form.type === 'numbers') {
        for (const [place, text] of solution.entries()) if (text) await fields.nth(place).fill(text);
      } else {
        for (const group of form.type === 'order' ? [form.key] : form.key) {
          for (const item of group) await press(page, `Add ${form.noun} ${form.items[item]}`);
          if (form.type === 'partition') await press(page, 'Next group');
        }
        if (kind === 'hollier') await expectAccessible(page);
      }
      await press(page, 'Check');
      await expect(feedback(page)).toContainText('Right.');
      await expect(page.getByRole('heading', { name: 'Worked solution' })).toBeVisible();
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
      await press(page, step + 1 < questions.length ? 'Next step' : 'Finish');
    }
    await expect(sentence(page)).toContainText(`${questions.length} at the first try`);
  }
  await page.reload();
  await expect(sentence(page)).toContainText('You solved 4 of 4 steps');
  await press(page, 'Worksheet and answer key');
  const preview = page.getByRole('document', { name: 'Preview' });
  await expect(preview).toContainText('How many hours does a unit spend in the shop');
  await expect(preview).not.toContainText('266 / 7');
  await press(page, 'Answer key');
  await expect(preview).toContainText('266 / 7 = 38 h');
});

const TEXTBOOK = `\tSaw\tLathe\tDrill press\tMill
Input shaft\t1\t\t1\t
Gear\t\t1\t\t1
Pin\t1\t\t1\t
Hub\t\t1\t\t`;

test('working on a pasted matrix is checked to its first wrong step, and the plant is left alone', async ({
  page,
}) => {
  await openApp(page);
  const own = await plantName(page).textContent();
  await page.evaluate(() => (location.hash = '#practice=own'));
  await press(page, 'Paste a matrix');
  await page.keyboard.insertText(TEXTBOOK);
  await page.getByRole('dialog').getByRole('button', { name: 'Parts' }).click();
  await press(page, 'Use this matrix');

  const field = (name) => page.getByRole('textbox', { name, exact: true });
  await field('Part Input shaft').first().click();
  await page.keyboard.type('10\n5\n10\n4');
  await page.keyboard.press('Tab');
  await page.keyboard.type('pin, input shaft, gear, hub');
  await page.keyboard.press('Tab');
  await page.keyboard.type('12\n3\n12\n9\n');
  await expect(feedback(page)).toContainText(
    'Step 2 is the first that is wrong. Part Pin and part Input shaft tie at 10',
  );
  await expectAccessible(page);

  await page.reload();
  await field('Row order').fill('Input shaft Pin Gear Hub');
  await press(page, 'Check');
  await expect(feedback(page)).toContainText(
    'Step 3 is the first that is wrong. Machine Mill is not worth 9',
  );
  await field('Machine Mill').fill('2');
  await field('Column order (final)').fill('saw > drill press > lathe > mill');
  await field('Part families').fill('gear, hub | pin, input shaft');
  await page.keyboard.press('Enter');
  await expect(feedback(page)).toContainText('Right so far. The 2 blocks share no machine');

  await press(page, 'Back to your plant');
  await expect(plantName(page)).toHaveText(own);
  await expectAnswer(page, '135.8');
});
