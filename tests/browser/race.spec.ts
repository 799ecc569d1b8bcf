import { METHODS } from '../../src/core/methods/registry';
import { DOCUMENT_FOR_SOLVER } from '../support/solver';
import {
  chooseMethods,
  expect,
  expectAccessible,
  expectAnswer,
  expectProof,
  openApp,
  openExample,
  openFiles,
  openRandomPlant,
  press,
  sentence,
  showTab,
  test,
} from './app';

/** Too tangled for any method to finish soon. */
const HARD_PLANT = { Machines: 50, Parts: 400, Hidden: 5, Noise: 40 };

const results = (page) => page.getByRole('table', { name: 'Results' });
const rowOf = (page, name) => results(page).getByRole('row', { name: new RegExp(`^${name}`) });
const entriesOf = (page, name) => rowOf(page, name).getByRole('cell').allTextContents();
const runButton = (page) => page.getByRole('button', { name: 'Run', exact: true });

async function race(page) {
  await press(page, 'Run');
  await expect(page.getByText('The race has ended')).toBeAttached();
}

async function openRace(page, example = 'nine-parts') {
  await page.goto(`./#example=${example}`);
  await press(page, 'Race the methods');
}

test('every method runs, and a row shows its layout', async ({ page }) => {
  await openRace(page);
  await chooseMethods(
    page,
    METHODS.map(({ name }) => name),
  );
  await race(page);
  await expect(results(page).getByRole('row')).toHaveCount(METHODS.length + 1);
  await expect(rowOf(page, 'Exhaustive')).toContainText(/proven optimal.*135\.8.*0%.*21,147/);
  await expect(rowOf(page, 'Uniform')).not.toContainText('proven');
  await rowOf(page, 'Linear splitting').click();
  await expect(page.getByRole('heading', { name: 'Linear splitting: 176.2' })).toBeVisible();
  await expectAccessible(page);

  await rowOf(page, 'Exhaustive').click();
  await press(page, 'Step through');
  await expect(sentence(page)).toContainText('gives 1 cell and costs 176.2: the same as the best so far');
  await press(page, 'Later');
  await expect(page.getByRole('heading', { name: 'Exhaustive search, evaluation 31' })).toBeVisible();
  await press(page, 'Back to the race');
  await expect(results(page).getByRole('row')).toHaveCount(METHODS.length + 1);
});

test('the same seed gives the same run, and repeats give a share in the best g%', async ({ page }) => {
  await openRace(page, 'fourteen-parts');
  await chooseMethods(page, ['Polarised']);
  await press(page, 'By draws');
  const costFor = async (seed) => {
    await page.getByRole('textbox', { name: 'Seed', exact: true }).fill(seed);
    await race(page);
    await expect(rowOf(page, 'Polarised').getByRole('cell').first()).toHaveText(seed);
    return (await entriesOf(page, 'Polarised'))[1];
  };
  const first = await costFor('5');
  expect(await costFor('6')).not.toBe(first);
  expect(await costFor('5')).toBe(first);

  await openExample(page, 'Nine parts');
  await press(page, 'Race the methods');
  await page.getByRole('textbox', { name: /^Runs/ }).fill('5');
  await race(page);
  await expect(page.getByRole('heading', { name: /median of the runs/ })).toBeVisible();
  await expect(rowOf(page, 'Uniform').getByRole('cell').nth(4)).toHaveText(/^\d+%$/);
  await press(page, 'Every run');
  await expect(rowOf(page, 'Uniform')).toHaveCount(5);
});

test('stop ends every method and keeps its best layout', async ({ page }) => {
  await openApp(page);
  await openRandomPlant(page, HARD_PLANT);
  await press(page, 'Race the methods');
  await chooseMethods(page, ['Exhaustive', 'Exact']);
  await expect(page.getByRole('complementary').getByText(/Exhaustive search would take/)).toBeVisible();
  await press(page, 'Run');
  await expect(results(page).getByRole('row')).toHaveCount(3);
  await press(page, 'Pause and step through');
  await expect(sentence(page)).toContainText(/kept|dropped|lower bound/);
  await press(page, 'Resume the race');
  await press(page, 'Stop');
  await expect(runButton(page)).toBeVisible();
  const kept = await results(page).locator('tbody').textContent();
  expect(kept.match(/stopped/g)).toHaveLength(2);
  await rowOf(page, 'Exact').click();
  const [, cost] = await entriesOf(page, 'Exact');
  await expect(page.getByRole('heading', { name: `Exact: ${cost}` })).toBeVisible();
  await expect(page.getByTestId('proof-status')).not.toHaveText('proven optimal');
});

test('the answer can be stopped and taken up again', async ({ page }) => {
  await openApp(page);
  await openRandomPlant(page, HARD_PLANT);
  await press(page, 'Stop searching');
  await expect(page.getByTestId('proof-status')).toHaveText(/^(gap .* at most|not proven)$/);
  await press(page, 'Keep going');
  await expect(page.getByRole('region', { name: 'Answer' })).toHaveAttribute('aria-busy', 'true');
});

test('an edit during a run never shows the result for the plant before it', async ({ page }) => {
  await openRace(page, 'fourteen-parts');
  await chooseMethods(page, ['Exhaustive']);
  await press(page, 'Run');
  await expect(rowOf(page, 'Exhaustive')).toBeVisible();
  await showTab(page, 'Plant');
  await press(page, 'Add part');
  await showTab(page, 'Optimise');
  await expectAnswer(page, '296');
  await expect(runButton(page)).toBeVisible();
  await expect(results(page)).toHaveCount(0);
  await expect(page.getByText('The plant has changed')).toBeVisible();
  await press(page, 'Best layout');
  const cells = page.getByRole('listitem').filter({ hasText: /^Cell / });
  await expect(cells.first()).toBeVisible();
  await expect(page.locator('[data-figure=matrix]').getByText(/^Cell \d+$/)).toHaveCount(await cells.count());
});

test('a crashed worker gives a message, and the next run works', async ({ page }) => {
  await openRace(page, 'fourteen-parts');
  await expectAnswer(page, '295');
  await chooseMethods(page, ['Exhaustive']);
  await press(page, 'Run');
  await expect(rowOf(page, 'Exhaustive')).toBeVisible();
  for (const worker of page.workers())
    await worker.evaluate(() => void setTimeout(() => reportError(new Error('out of order')))).catch(String);
  await expect(page.getByRole('alert')).toContainText(/worker stopped.*out of order/);
  await chooseMethods(page, ['Exact']);
  await race(page);
  await expect(rowOf(page, 'Exact')).toContainText(/proven optimal.*295/);
});

test.describe('when the solver cannot be fetched', () => {
  test.use({ expectedFault: /Failed to load resource|wasm|Aborted/ });

  test('the answer says so, keeps its layout, and works at the next try', async ({ page, context }) => {
    await openApp(page);
    await context.route('**/*.wasm', (route) => route.abort());
    await openFiles(page, { 'rules.json': DOCUMENT_FOR_SOLVER });
    await expect(page.getByRole('alert')).toContainText(/solver could not be loaded/i);
    await expect(page.getByTestId('proof-status')).toHaveText(/^gap .* at most$/);
    await context.unroute('**/*.wasm');
    await press(page, 'Try again');
    await expectProof(page);
  });
});

test('a cancelled entry leaves the race as it was', async ({ page }) => {
  await openRace(page);
  await chooseMethods(page, ['Exact']);
  await race(page);
  await showTab(page, 'Plant');
  await page.getByRole('textbox', { name: /^α/ }).pressSequentially('7');
  await page.keyboard.press('Escape');
  await showTab(page, 'Optimise');
  await expect(rowOf(page, 'Exact')).toContainText('135.8');
});
