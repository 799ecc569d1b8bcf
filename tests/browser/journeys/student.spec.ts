import { expect, expectProof, openApp, press, sentence, showTab, test } from '../app';
import { look, SCREEN, stepUntil } from './journey';

test.use(SCREEN);
test.slow();

test('a student types a matrix with parts as rows, checks each pass and finds the exceptions', async ({
  page,
}) => {
  await openApp(page);
  await look(page, '2-opening');
  await press(page, 'New');
  await page.getByRole('textbox', { name: 'Machines', exact: true }).selectText();
  await page.keyboard.type('9');
  await page.keyboard.press('Tab');
  await page.keyboard.type('7');
  await page.getByRole('dialog').getByRole('button', { name: 'Parts' }).click();
  await look(page, '2-new');
  await press(page, 'Create');
  await expect(page.getByRole('grid')).toBeFocused();
  await page.keyboard.type(
    '110100010 000010001 001010001 010101000 100000010 001000001 010001100'.replaceAll(' ', ''),
  );
  await expectProof(page);
  await look(page, '2-typed');

  await showTab(page, 'Reorder');
  await stepUntil(page, 'ArrowRight', /part E is worth 256 \+ 2 = 258/);
  for (const value of ['418', '17', '81', '168', '65', '140'])
    await expect(page.locator('[data-figure]').getByText(value, { exact: true })).toBeVisible();
  await look(page, '2-rows');
  await stepUntil(page, 'ArrowRight', /column.*machine \d is worth/);
  await look(page, '2-columns');
  await press(page, 'Show cells and exceptional operations');
  await expect(sentence(page)).toContainText(
    /2 exceptional operations \(part A on machine 2 and part A on machine 4\)/,
  );
  await look(page, '2-exceptions');
});
