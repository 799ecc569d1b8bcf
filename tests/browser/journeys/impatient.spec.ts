import { chooseMethods, expect, expectAnswer, expectProof, press, showTab, test } from '../app';
import { look, SCREEN } from './journey';

test.use(SCREEN);
test.slow();

test('someone impatient edits during runs, switches tabs, undoes twenty times, goes Back and reloads', async ({
  page,
}) => {
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  await page.goto('./#example=fourteen-parts');
  await press(page, 'Play the story');
  await press(page, 'Race the methods');
  await chooseMethods(page, ['Exhaustive', 'Genetic']);
  await press(page, 'Run');
  const tabs = ['Reorder', 'Duplicate', 'Search space', 'What if'];
  for (const tab of tabs) {
    await showTab(page, 'Plant');
    await page.getByRole('grid').focus();
    for (const key of ['ArrowDown', ' ', 'ArrowRight', ' ', 'ArrowDown', ' ', 'ArrowRight', ' '])
      await page.keyboard.press(key);
    await press(page, 'Add part');
    await showTab(page, tab);
    await page.keyboard.press(' ');
    await look(page, `5-${tab}`);
  }
  await expect(page.getByTestId('best-cost')).not.toHaveText('295');
  for (let undone = 0; undone < 20; undone++) await page.keyboard.press('Control+z');
  await expectAnswer(page, '295');
  await expect(page.getByRole('button', { name: 'Undo' })).toBeDisabled();

  await page.goBack();
  await expect(page.getByRole('heading', { name: '14 machines, 14 parts' })).toBeVisible();
  await press(page, 'Redo');
  await expectProof(page);
  const cost = await page.getByTestId('best-cost').textContent();
  await page.reload();
  await expectAnswer(page, cost);
  await expect(page.getByRole('tab', { name: 'Plant' })).toHaveAttribute('aria-selected', 'true');
  await look(page, '5-reloaded');
});
