import { readFileSync } from 'node:fs';
import { randomPlant } from '../../src/core/model/randomPlant';
import { toCanonicalCsv } from '../../src/io/canonicalCsv';
import {
  expect,
  expectAccessible,
  expectAnswer,
  openApp,
  openFiles,
  placeOfText,
  press,
  sentence,
  showTab,
  tableOfFigure,
  test,
} from './app';

const field = (page, name) => page.getByRole('textbox', { name });
const heading = (page, name) => page.getByRole('heading', { name });
const showView = (page, name) =>
  page.getByRole('group', { name: 'View' }).getByRole('button', { name }).click();
const chooseMachine = (page, label) => page.getByLabel('Machine', { exact: true }).selectOption({ label });
const bands = (page) => page.getByRole('table', { name: 'Layouts of the sweep' }).locator('tbody tr');

async function openView(page, name) {
  await openApp(page);
  await showTab(page, 'What if');
  await showView(page, name);
}

async function openCsv(page, csv) {
  await openApp(page);
  await openFiles(page, { 'plant.csv': csv });
  await expect(page.getByTestId('best-cost')).not.toHaveText('135.8');
  await showTab(page, 'What if');
}

async function dragText(page, from, to) {
  const start = await placeOfText(page, from);
  await page.mouse.move(start.x, start.y);
  await page.mouse.down();
  const end = await placeOfText(page, to);
  await page.mouse.move(end.x, end.y, { steps: 3 });
}

test.describe('dials', () => {
  test('the answer follows a drag, a line says what changed, and one undo takes it all back', async ({
    page,
  }) => {
    await openView(page, 'Dials');
    await expectAccessible(page);
    const box = await page.getByRole('slider', { name: 'Factor on all prices' }).boundingBox();
    await page.mouse.move(box.x + box.width * 0.4, box.y + box.height / 2);
    await page.mouse.down();
    await page.mouse.move(box.x + box.width, box.y + box.height / 2, { steps: 6 });
    await expect(heading(page, 'Best layout: 1 cell, nothing duplicated')).toBeVisible();
    await expect(sentence(page)).toContainText('no longer duplicated');
    await page.mouse.up();
    await press(page, 'Undo');
    await expectAnswer(page, '135.8');
    await expect(field(page, 'Factor on all prices')).toHaveValue('1');
    await expect(page.getByRole('button', { name: 'Undo' })).toBeDisabled();
  });

  test('linear growth leaves no duplicate', async ({ page }) => {
    await openView(page, 'Dials');
    await press(page, 'Linear');
    await expect(page.getByText('With linear growth, a duplicate only adds to the cost.')).toBeVisible();
  });

  test('a presentation says that its cost is within limits', async ({ page }) => {
    await openView(page, 'Limits');
    await press(page, 'Forbid a second');
    await press(page, 'Present');
    await expect(page.getByRole('banner')).toContainText('Best within the limits');
  });

  test('typed values apply, factors do not compound, and a bad value changes nothing', async ({ page }) => {
    await openView(page, 'Dials');
    await chooseMachine(page, '6');
    await field(page, 'Factor on all prices').pressSequentially('0');
    await field(page, 'Factor on all prices').fill('2');
    await expect(field(page, 'Price of machine 6')).toHaveValue('3');
    await field(page, 'Factor on all prices').fill('1');
    await field(page, 'Price of machine 6').fill('100');
    await expectAnswer(page, '258.8');
    await expect(sentence(page)).toContainText(/machine 6 is no longer duplicated/i);
    await field(page, 'β, the weight of parts').fill('-1');
    await expect(page.getByRole('alert')).toContainText('β');
    await expectAnswer(page, '258.8');
  });
});

test('a what-if on prices is shown everywhere, outlasts a reload and leaves the typed prices alone', async ({
  page,
}) => {
  const whatIf = page.getByTestId('price-what-if');
  await openView(page, 'Dials');
  await chooseMachine(page, '6');
  await field(page, 'Factor on all prices').fill('2');
  await field(page, 'Price of machine 6').fill('100');
  await expect(whatIf).toHaveText('What if: machine 6 at 100 (typed 1.5); all other prices ×2');
  await expectAccessible(page);
  await page.reload();
  await expect(field(page, 'Factor on all prices')).toHaveValue('2');
  await showTab(page, 'Plant');
  await expect(whatIf).toBeVisible();
  const prices = (await tableOfFigure(page)).slice(1).map((row) => row.at(-1));
  expect(prices.join(' ')).toBe('1.4 1.3 1.8 1.6 1.8 1.5 1.2 1.7 1.9');
  await press(page, 'Reset to the typed prices');
  await expectAnswer(page, '135.8');
  await expect(whatIf).toBeHidden();
});

test('going back to a scenario first pins a plant that has been edited since', async ({ page }) => {
  await openView(page, 'Scenarios');
  await press(page, 'Pin');
  await openFiles(page, {
    'prices.csv': 'machine,price\n1,1.4\n2,1.3\n3,1.8\n4,1.6\n5,1.8\n6,100\n7,1.2\n8,1.7\n9,1.9\n',
  });
  await press(page, 'Use these prices');
  await expectAnswer(page, '258.8');
  await press(page, 'Go back to Scenario 1');
  await expectAnswer(page, '135.8');
  await press(page, 'Go back to Scenario 2');
  await expectAnswer(page, '258.8');
});

test.describe('your layout', () => {
  test('a part dragged with the mouse shows the change on each target before the drop', async ({ page }) => {
    await openView(page, 'Your layout');
    await dragText(page, 'C', 'B');
    await expect(sentence(page)).toHaveText('Moving part C to cell 2 adds 42.5.');
    await expect(page.locator('[data-figure=matrix]').getByText('+15.6')).toHaveCount(2);
    await page.mouse.up();
    await expect(sentence(page)).toHaveText(
      'Machines 1, 4, 5 and 8 are now duplicated; part C joins cell 2. Your layout costs 178.3: 42.5 (31.3%) above the optimum.',
    );
    await press(page, 'Hint');
    await expect(sentence(page)).toHaveText('The best single move: moving part C to cell 1 saves 42.5.');
    await expectAccessible(page);
    await press(page, 'Make this move');
    await expect(sentence(page)).toContainText('135.8, the same as the optimum');
    await press(page, 'Hint');
    await expect(sentence(page)).toContainText('No single move saves anything.');
  });

  test('Escape calls a drag off, and a cell dragged by its name merges', async ({ page }) => {
    await openView(page, 'Your layout');
    await dragText(page, 'C', 'B');
    await page.keyboard.press('Escape');
    await page.mouse.up();
    await expect(page.getByRole('button', { name: 'Undo' })).toBeDisabled();
    await dragText(page, 'Cell 4', 'Cell 2');
    await page.mouse.up();
    await expect(heading(page, '3 cells')).toBeVisible();
    await expect(sentence(page)).toContainText('part D joins cell 2');
  });

  test('the keyboard alone moves, splits and merges', async ({ page }) => {
    await openView(page, 'Your layout');
    await page.getByRole('button', { name: 'Pick up part A in cell 1' }).focus();
    for (const key of ['ArrowRight', 'ArrowRight', 'ArrowRight', 'Enter', 'ArrowLeft'])
      await page.keyboard.press(key);
    await expect(sentence(page)).toHaveText('Moving part C to a new cell adds 8.5.');
    await page.keyboard.press('Enter');
    await expect(heading(page, 'Your layout: 144.3')).toBeVisible();
    await expect(page.getByRole('button', { name: /^Pick up part C/ })).toBeFocused();

    const enter = (name) => page.getByRole('button', { name }).press('Enter');
    await enter('One shop');
    await enter('Split cell 1');
    await expect(heading(page, '2 cells')).toBeVisible();
    await enter('Merge cell 2');
    await enter(/^Move cell 2 to cell 1/);
    await expect(heading(page, 'Your layout: 176.2')).toBeVisible();
    await expect(page.getByLabel('Move part')).toBeFocused();
  });

  test.describe('on a phone', () => {
    test.use({ viewport: { width: 390, height: 844 }, hasTouch: true });

    test('a finger drags a part, or taps it and then its target', async ({ page }) => {
      await openView(page, 'Your layout');
      const device = await page.context().newCDPSession(page);
      const touch = (type, ...touchPoints) => device.send('Input.dispatchTouchEvent', { type, touchPoints });
      await touch('touchStart', await placeOfText(page, 'C'));
      await touch('touchMove', await placeOfText(page, 'New cell +8.5'));
      await expect(sentence(page)).toHaveText('Moving part C to a new cell adds 8.5.');
      await touch('touchEnd');
      await expect(heading(page, 'Your layout: 144.3')).toBeVisible();

      for (const text of ['C', 'A']) {
        const { x, y } = await placeOfText(page, text);
        await page.touchscreen.tap(x, y);
      }
      await expect(heading(page, 'Your layout: 135.8')).toBeVisible();
    });

    test('no view scrolls sideways', async ({ page }) => {
      await openView(page, 'Dials');
      for (const view of ['Your layout', 'Sweep', 'Investment', 'Limits', 'Scenarios']) {
        await showView(page, view);
        await expect(sentence(page)).toBeVisible();
        expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
      }
    });
  });
});

test.describe('sweeps', () => {
  test('a band shows its layout, and the dial can be turned to it', async ({ page }) => {
    await openView(page, 'Sweep');
    await expect(sentence(page)).toHaveText(
      'The present layout stays optimal while α is between 0.54 and 1.575.',
    );
    await expect(bands(page)).toHaveCount(3);
    await expectAccessible(page);
    const { x, y } = await placeOfText(page, 'Layout 3', 'sweep');
    await page.mouse.click(x, y + 150);
    await expect(heading(page, 'Layout 3: 3 cells, 4 duplicates')).toBeVisible();
    await expect(sentence(page)).toHaveText('Layout 3 stays optimal while α is 1.575 or more.');
    await press(page, 'Turn the dial to 1.7');
    await expect(sentence(page)).toHaveText('The present layout stays optimal while α is 1.575 or more.');
    await expect(field(page, 'α, the weight of machines')).toHaveValue('1.7');
  });

  test('a clicker steps through the bands, and then on to the next tab', async ({ page }) => {
    await openView(page, 'Sweep');
    await expect(bands(page)).toHaveCount(3);
    await press(page, 'Present');
    for (const [key, layout] of [
      ['PageUp', 1],
      ['PageDown', 2],
      ['PageDown', 3],
    ]) {
      await page.keyboard.press(key);
      await expect(heading(page, `Layout ${layout}:`)).toBeVisible();
    }
    await page.keyboard.press('PageDown');
    await expect(heading(page, '· Flow')).toBeVisible();
  });

  test('investment runs from buying nothing to free machines, and leaves a budget out aloud', async ({
    page,
  }) => {
    await openView(page, 'Limits');
    await field(page, 'Budget for duplicates').fill('5');
    await expectAnswer(page, '143.9');
    await showView(page, 'Investment');
    await expect(bands(page)).toHaveCount(7);
    await expect(page.getByText('This sweep leaves out your budget')).toBeVisible();
    await expect(sentence(page)).toContainText(
      'spends 9.6 on duplicates and cuts the size cost from 162 to 112',
    );
    await expect(heading(page, /^Layout 3.*breaks a limit/)).toBeVisible();
    await expect(page.locator('[data-figure=investment]')).toContainText('7: buy nothing');
    await expectAccessible(page);
  });

  test('a long sweep shows progress, stops, and says what it has not proven', async ({ page }) => {
    await openCsv(
      page,
      toCanonicalCsv(randomPlant({ machines: 40, parts: 100, groups: 3, noise: 0.4, seed: 1 })),
    );
    await showView(page, 'Sweep');
    await expect(page.getByRole('progressbar', { name: /^Sweeping: \d+ layouts? after [1-9]/ })).toBeVisible({
      timeout: 60_000,
    });
    await press(page, 'Stop');
    await expect(page.getByText('The sweep was stopped.')).toBeVisible();
    await expect(heading(page, 'Least cost against α (not all proven)')).toBeVisible();
    await expect(sentence(page)).toContainText('not proven');
  });

  test('with prices that dwarf the weights, the first breakpoint is pointed out, within the limits', async ({
    page,
  }) => {
    const csv = readFileSync('tests/fixtures/plants/one-split.csv', 'utf8').replace(/,1$/gm, ',1000000');
    await openCsv(page, csv);
    await expect(page.getByText('β above 250,000')).toBeVisible();
    await showView(page, 'Limits');
    await chooseMachine(page, '1');
    await press(page, 'Forbid a second');
    // The old threshold goes at once, so only the finished search shows that no new one takes its place.
    await expect(page.getByText('No duplicate pays', { exact: true })).toBeVisible();
    await expect(page.getByText('β above 250,000')).toBeHidden();
    await press(page, 'Lift all');
    await press(page, 'Show β above 250,000');
    await expect(sentence(page)).toContainText(
      'Duplicates start to pay when β rises above 250,000, beginning with machine 1.',
    );
    await press(page, 'Turn the dial to 260,000');
    await expectAnswer(page, '5,300,008');
  });
});

test.describe('limits', () => {
  test('the answer keeps a limit, its cost is shown, and it outlasts a reload', async ({ page }) => {
    await openView(page, 'Limits');
    await chooseMachine(page, '6');
    await press(page, 'Forbid a second');
    await expectAnswer(page, '160.3');
    await expect(sentence(page)).toHaveText('The limits cost 24.5 (18%): 160.3 with them, 135.8 without.');
    await expect(page.locator('[data-figure=limits]')).toContainText('(!) 6b');
    await expectAccessible(page);
    await showView(page, 'Your layout');
    await press(page, 'Each part alone');
    await expect(sentence(page)).toContainText('It breaks “no second machine 6”.');
    await page.reload();
    await expectAnswer(page, '160.3');
    await expect(heading(page, /^Your layout.*breaks a limit/)).toBeVisible();
  });

  test('where nothing fits, the culprit is named and can be lifted', async ({ page }) => {
    await openView(page, 'Limits');
    await field(page, 'Budget for duplicates').fill('100');
    await field(page, 'Most machines in a cell').fill('4');
    await expect(page.getByTestId('proof-status')).toHaveText('no layout fits the limits');
    await expect(sentence(page)).toHaveText(
      'No layout keeps these limits. The culprit is “at most 4 machines in a cell”: part C needs 5 machines.',
    );
    await showView(page, 'Sweep');
    await press(page, 'See the limits');
    await press(page, 'Lift “at most 4 machines in a cell”');
    await expectAnswer(page, '135.8');
    await expect(sentence(page)).toContainText('The limits cost nothing');
  });
});

test('scenarios are pinned, compared, gone back to and removed', async ({ page }) => {
  await openView(page, 'Scenarios');
  await field(page, 'Name for the present state').fill('Today <b>');
  await press(page, 'Pin');
  await showView(page, 'Dials');
  await field(page, 'β, the weight of parts').fill('3');
  await expectAnswer(page, '173.8');
  await press(page, 'Pin as a scenario');
  await press(page, 'Compare');
  await expect(heading(page, 'Today <b> against Best now')).toBeVisible();
  await page.getByLabel('Right side').selectOption({ label: 'Scenario 2' });
  await expect(sentence(page)).toContainText(
    'Under the dials of “Scenario 2”, its layout costs 24 (12.1%) less; under those of “Today <b>”, 8 (5.9%) more. Machines 1, 4, 5 and 8 are now duplicated',
  );
  await expect(page.getByRole('list', { name: 'What differs' })).toHaveText('β: 1 → 3');
  await expect(page.locator('[data-figure=comparison]')).toContainText('Machine prices: +11');
  await expectAccessible(page);

  await field(page, 'Name of scenario 2').fill('Today <b>');
  await expect(page.getByRole('alert')).toContainText('already called');
  await field(page, 'Name of scenario 2').fill('Busy');
  await press(page, 'Go back to Today <b>');
  await expectAnswer(page, '135.8');
  await press(page, 'Remove Today <b>');
  await expect(page.getByLabel('Right side').locator('option:checked')).toHaveText('Busy');
  await expect(heading(page, 'Best now against Busy')).toBeVisible();
});
