import {
  expect,
  expectAccessible,
  expectAnswer,
  openApp,
  openExample,
  press,
  showTab,
  test,
  textInFigure,
} from './app';

test('a manager reads the answer, shares a machine instead of buying it, and takes that back', async ({
  page,
}) => {
  await openApp(page);
  await openExample(page, 'Gear shop');
  await press(page, 'Best layout');
  await expectAnswer(page, '2,736,000');
  const panel = page.getByRole('complementary', { name: 'Controls' });
  await expect(page.getByTestId('to-buy')).toHaveText('22,000');
  await expect(panel.getByRole('list', { name: 'Duplicates' })).toContainText(/Drill.*For .*% busy/);

  await expect(panel.getByText('Spur gear')).toHaveCount(0);
  await press(page, 'Cell 1');
  await press(page, 'Cell 2');
  await expect(panel.getByText('Spur gear')).toBeVisible();
  await panel
    .getByRole('listitem')
    .filter({ hasText: /^Lathe ×3/ })
    .getByText('busy')
    .hover();
  await expect(page.getByRole('tooltip')).toContainText(/\(1,800\sh × 85%\) = 2\.\d+, rounded up to 3/);
  await expectAccessible(page);

  await press(page, 'Share it instead: Drill');
  await expect(panel.getByRole('heading', { name: 'Shared by all cells' })).toBeVisible();
  await expect(textInFigure(page, 'Shared')).toBeVisible();
  await page.getByTestId('best-cost').hover();
  await expect(page.getByRole('tooltip')).toContainText(/22,000\sshared/);

  await press(page, 'Race the methods');
  await expect(page.getByRole('checkbox', { name: 'Exhaustive' })).toBeDisabled();
  await expect(panel).toContainText('cannot solve this plant');
  await showTab(page, 'Duplicate');
  await expect(panel).toContainText(/leaves out loads.* and sharing/);

  await press(page, 'Undo');
  await expectAnswer(page, '2,736,000');
});
