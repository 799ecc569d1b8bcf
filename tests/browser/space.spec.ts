import {
  expect,
  expectAccessible,
  openApp,
  openBlankPlant,
  openExample,
  openRandomPlant,
  placeOfText,
  press,
  sentence,
  showTab,
  test,
} from './app';

const FIGURES = [
  ['How many?', 'Stirling table', 'Bell’s triangle', 'Growth', 'Blocks', 'Running time'],
  ['Enumeration', 'Tree of layouts', 'One machine’s parts'],
  ['Cost landscape'],
  ['Ordinal optimisation'],
  ['Samplers', 'Uniform', 'Polarised', 'Histograms'],
];
const SLOW = { timeout: 60_000 };

async function openView(page, ...buttons) {
  await openApp(page);
  await showTab(page, 'Search space');
  for (const name of buttons) await press(page, name);
}

async function visitEveryFigure(page, visit) {
  for (const [view, ...figures] of FIGURES) {
    await press(page, view);
    if (figures.length === 0) await visit(view);
    for (const figure of figures) {
      await press(page, figure);
      await visit(figure);
    }
  }
}

const field = (page, name) => page.getByRole('textbox', { name, exact: true });
const costsIn = (page, name) => page.getByRole('table', { name }).locator('tbody td:last-child');

test('pointing at a Stirling number shows its sum, and the keyboard steps to the same', async ({ page }) => {
  await openView(page);
  await expect(sentence(page)).toContainText('9 parts have 21,147 layouts');
  const { x, y } = await placeOfText(page, '1,701', 'stirling-table');
  await page.mouse.move(x, y);
  await expect(page.getByText('301 + 4 × 350 = 1,701')).toBeVisible();
  for (let step = 0; step < 3; step++) await page.keyboard.press('ArrowLeft');
  await expect(sentence(page)).toContainText('28 + 8 × 1 = 36');
});

test('the counts follow the plant, and the searches are timed', async ({ page }) => {
  await openView(page, 'Blocks');
  await expect(sentence(page)).toContainText('saves nothing');
  await openExample(page, /^Three cells/);
  await showTab(page, 'Search space');
  await press(page, 'Blocks');
  await expect(sentence(page)).toContainText('against B(9) = 21,147');
  await press(page, 'Running time');
  await expect(sentence(page)).toContainText(/Exhaustive search took .* for \d+ parts/, SLOW);
});

test('the tree grows a part at a time, and a leaf opens as a matrix', async ({ page }) => {
  await openView(page, 'Enumeration', 'First step', 'Next step', 'Next step');
  await expect(sentence(page)).toContainText('2 layouts become 5');
  await page.getByRole('slider', { name: 'Parts' }).fill('5');
  await press(page, 'Last step');
  await expect(sentence(page)).toContainText('Of the 52 layouts, ACE|B|D is cheapest at 85');
  await press(page, 'ACE|B|D');
  await expect(page.getByRole('img', { name: 'ACE|B|D costs 85' })).toBeVisible();
  await press(page, 'One machine’s parts');
  await page.getByRole('combobox', { name: 'Machine' }).selectOption('6');
  await expect(sentence(page)).toContainText('4 parts can be shared in 2³ − 1 = 7 ways');
});

test('the landscape of nine parts lists the 21 cheapest layouts, separated and as drawn', async ({
  page,
}) => {
  await openView(page, 'Cost landscape');
  await expect(costsIn(page, 'Cheapest layouts')).toHaveText(
    '135.8 135.8 136.9 138.1 140.4 140.4 140.4 140.4 140.5 140.5 140.5 141.5 141.6 141.6 142.3 142.3 142.8 143.8 143.8 143.8 143.8'.split(
      ' ',
    ),
  );
  await press(page, 'Next step');
  await expect(sentence(page)).toContainText('from 135.8 to 248.3');
  await page.getByRole('checkbox', { name: 'Separate unconnected groups' }).uncheck();
  await expect(costsIn(page, 'Cheapest layouts')).toHaveText(
    '135.8 136.9 138.1 140.4 140.5 141.5 141.6 141.6 142.3 142.8 143.8 143.9 144.3 144.3 144.6 144.9 145 145.1 145.4 145.8 146.1'.split(
      ' ',
    ),
  );
  await expect(sentence(page)).toContainText('from 135.8 to 294.2');
  await press(page, 'Last step');
  const methods = page.getByRole('table', { name: 'Each method’s result' });
  await expect(methods.getByRole('row', { name: 'Exact rank 1 135.8' })).toBeVisible(SLOW);
  await expect(methods.getByRole('row', { name: /^Linear splitting rank [\d,]+ 176.2/ })).toBeVisible(SLOW);
});

test('share, confidence and draws are tied together, and the runs keep the promise', async ({ page }) => {
  await openView(page, 'Ordinal optimisation');
  await expect(field(page, 'Draws, N')).toHaveValue('299');
  await field(page, 'Best share, g').fill('10');
  await field(page, 'Draws, N').fill('50');
  await expect(field(page, 'Confidence')).toHaveValue('99.4846');
  await field(page, 'Draws, N').fill('10');
  await expect(sentence(page)).toContainText(/Of 1,000 runs, .* expected, give or take/, SLOW);
  const chances = async (name) =>
    (await page.getByRole('row', { name }).getByRole('cell').allTextContents()).map(parseFloat);
  const [exact, found] = [await chances(/^Exact/), await chances(/^1,000 runs/)];
  expect(exact[0]).toBeGreaterThanOrEqual(65.1);
  for (const sampler of [0, 1]) expect(Math.abs(found[sampler] - exact[sampler])).toBeLessThan(5);

  await page.getByRole('combobox', { name: 'Work out' }).selectOption('share');
  await field(page, 'Confidence').fill('100');
  await expect(page.getByRole('alert')).toContainText('must be at most 99.9999');
  await field(page, 'Confidence').fill('50');
  await expect(field(page, 'Best share, g')).toHaveValue('6.697');
});

test('each sampler steps through a draw, which its seed repeats', async ({ page }) => {
  await openView(page, 'Samplers', 'Last step');
  await expect(sentence(page)).toContainText('a chance of 1 in 203');
  const first = await sentence(page).textContent();
  await press(page, 'Draw again');
  await expect(sentence(page)).not.toHaveText(first);
  await field(page, 'Seed').fill('1');
  await expect(sentence(page)).toHaveText(first);
  for (const name of ['Polarised', 'Next step', 'Next step', 'Next step']) await press(page, name);
  await expect(sentence(page)).toContainText(/^(Heads|Tails): part/);
  await press(page, 'Histograms');
  await press(page, '5 parts');
  await expect(sentence(page)).toContainText(/After 30,000 draws.*577 expected.*1,875 expected/);
});

test('a large plant’s landscape is labelled as an estimate', async ({ page }) => {
  await openApp(page);
  await openRandomPlant(page, { Machines: 12, Parts: 100 });
  await showTab(page, 'Search space');
  await press(page, 'Cost landscape');
  await expect(page.getByRole('img', { name: /uniform draws.*estimated/ })).toBeVisible(SLOW);
  await press(page, 'Ordinal optimisation');
  await field(page, 'Best share, g').fill('0.001');
  await expect(page.getByText(/cannot tell where the best 0.001% end/)).toBeVisible();
});

test('every figure copes with one part that has no operation', async ({ page }) => {
  await openBlankPlant(page, 1, 1);
  await showTab(page, 'Search space');
  await visitEveryFigure(page, async (name) => {
    if (name === 'One machine’s parts') await expect(page.getByText('nothing to share')).toBeVisible();
    else await expect(page.locator('[data-figure] text').first()).toBeAttached();
    await expect(page.getByRole('alert')).toHaveCount(0);
  });
});

test('every figure is accessible, and choosing one keeps the focus', async ({ page }) => {
  test.slow();
  await openView(page);
  await visitEveryFigure(page, async (name) => {
    await expect(page.locator('[data-figure] text').first()).toBeAttached();
    await expect(page.getByRole('button', { name, exact: true })).toBeFocused();
    await expectAccessible(page);
  });
});
