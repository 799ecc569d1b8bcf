import {
  expect,
  expectAccessible,
  expectAnswer,
  expectProof,
  openApp,
  openExample,
  placeOfText,
  press,
  sentence,
  showTab,
  test,
} from './app';

const views = (page) => page.getByRole('group', { name: 'View' });
const showView = (page, name) => views(page).getByRole('button', { name }).click();
const field = (page, name) => page.getByRole('textbox', { name });

async function clickLabel(page, label) {
  const { x, y } = await placeOfText(page, label);
  await page.mouse.click(x, y);
}

test('a rule is set by pointing or by name, shows its cost, and is blamed when nothing fits', async ({
  page,
}) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await openApp(page);
  await showTab(page, 'What if');
  await expect(views(page)).toContainText('Limits');
  await expect(views(page)).not.toContainText('Demand');
  await showView(page, 'Limits');
  await clickLabel(page, 'B');
  await expect(page.getByRole('button', { name: 'Keep apart' })).toBeDisabled();
  await clickLabel(page, 'F');
  await expect(page.getByRole('group', { name: 'New rule' })).toContainText('Parts B and F');
  await press(page, 'Keep apart');
  const rule = page.getByRole('listitem').filter({ hasText: 'Parts B and F apart' });
  await expect(rule).toContainText(/Without it you save \d/);
  await expect(page.locator('[data-figure=limits]')).toContainText('Kept apart');

  await press(page, 'Add a rule');
  for (const name of ['b', 'f']) {
    await page.keyboard.type(name);
    await page.keyboard.press('Enter');
  }
  await expect(page.getByRole('dialog')).toContainText('Parts B and F share one cell.');
  await expectAccessible(page);
  await page.keyboard.press('Enter');
  await expect(sentence(page)).toHaveText(
    'No layout keeps these limits. The limits “parts B and F together” and “parts B and F apart” clash: one cell would hold B and F.',
  );
  await expect(rule).toContainText('to blame');
  await press(page, 'Lift “parts B and F apart”');
  await expectAnswer(page, '135.8');
  await expect(page.getByRole('listitem').filter({ hasText: 'together' })).toContainText('you save nothing');
});

test('the dial of demand names the next machine, outlasts a reload, and has a way back', async ({ page }) => {
  await openApp(page);
  await openExample(page, 'Gear shop');
  await showTab(page, 'What if');
  await showView(page, 'Demand');
  await expectAnswer(page, /2,736,000/);
  await expect(sentence(page)).toContainText(
    /Above ×1\.\d+ of the typed demand, cell \d needs another Welder/,
  );
  await expectAccessible(page);

  await field(page, 'Factor on all demand').fill('1.5');
  await page.getByLabel('Demand for').selectOption({ label: 'Pinion' });
  await expect(field(page, 'Units of Pinion a year')).toHaveValue(/4,?800/);
  await field(page, 'Units of Pinion a year').fill('9000');
  const note = 'What if: demand for Pinion at 9,000 (typed 3,200); all other demand ×1.5';
  await expect(page.getByTestId('price-what-if')).toHaveText(note);
  await expect(page.getByTestId('best-cost')).not.toHaveText(/2,736,000/);
  await expectProof(page);
  await page.reload();
  await expect(page.getByTestId('price-what-if')).toHaveText(note);

  await expectProof(page);
  await press(page, 'Pin as a scenario');
  await press(page, 'Reset to the typed demand');
  await expectAnswer(page, /2,736,000/);
  await showView(page, 'Scenarios');
  await expect(page.getByRole('list', { name: 'What differs' })).toContainText('Other demand for parts');
});
