import {
  download,
  drag,
  expect,
  expectAccessible,
  middleOf,
  openApp,
  openRandomPlant,
  placeOfText,
  press,
  sentence,
  shareLink,
  showTab,
  tableOfFigure,
  test,
} from './app';

const openReorder = async (page, example = 'bottleneck') => {
  await page.goto(`./#example=${example}&tab=reorder`);
  await expect(sentence(page)).toContainText('The plant as given');
};
const step = (page) => page.getByRole('slider', { name: 'Step' });
const efficacy = (page) => page.getByTestId('efficacy');
const chooseMethod = (page, label) => page.getByLabel('Method', { exact: true }).selectOption({ label });
const boundary = (page, cells) => page.getByRole('button', { name: `Boundary of cells ${cells}` });
const squareSize = async (page) => (await placeOfText(page, 'H')).x - (await placeOfText(page, 'A')).x;

async function openGrouping(page) {
  await openReorder(page);
  await press(page, 'Show cells and exceptional operations');
  await expect(efficacy(page)).toHaveText('0.7391');
}

const dragBy = (page, from, { x = 0, y = 0 }) => drag(page, from, { x: from.x + x, y: from.y + y }, 5);

const orderIn = ([header, ...rows]) => ({
  rows: rows
    .map(([label]) => label)
    .filter((label) => label.length === 1)
    .join(' '),
  columns: header.filter((label) => label.length === 1).join(' '),
});

test.describe('the player of rank order clustering', () => {
  test('steps both ways, scrubs, and shows the values of each pass', async ({ page }) => {
    await openReorder(page, 'three-cells');
    await press(page, 'Next step');
    await expect(sentence(page)).toContainText('machine 5 is worth 256 + 2 = 258');
    expect(
      (await tableOfFigure(page))
        .slice(1, 8)
        .map((row) => row.at(-1))
        .join(' '),
    ).toBe('290 17 81 136 258 65 140');
    await expectAccessible(page);
    await press(page, 'Next step');
    await expect(sentence(page)).toContainText('machine 5 moves above machine 2');
    await press(page, 'Previous step');
    await expect(sentence(page)).toContainText('is worth');
    await step(page).fill(String((await step(page).getAttribute('max')) - 1));
    await expect(sentence(page)).toHaveText('Reordering finds 3 cells that share no machine.');
  });

  test('plays, pauses, and waits less at a higher speed', async ({ page }) => {
    await page.clock.install();
    await openReorder(page);
    await page.clock.pauseAt(Date.now() + 600_000);
    await press(page, 'Play');
    await expect(step(page)).toHaveValue('1');
    await page.clock.runFor(1500);
    await expect(step(page)).toHaveValue('1');
    await page.clock.runFor(1500);
    await expect(step(page)).toHaveValue('2');
    await press(page, 'Speed 1×');
    await page.clock.runFor(1500);
    await expect(step(page)).toHaveValue('3');
    await press(page, 'Pause');
    await page.clock.runFor(10_000);
    await expect(step(page)).toHaveValue('3');
  });

  test('sorts columns first on request', async ({ page }) => {
    await openReorder(page, 'nine-parts');
    await press(page, 'Columns first');
    await press(page, 'Last step');
    expect(orderIn(await tableOfFigure(page))).toEqual({
      rows: '8 1 2 6 5 4 9 3 7',
      columns: 'A C E I H F B G D',
    });
  });

  test('a clicker alone goes from the plant to its exceptional operations', async ({ page }) => {
    await openReorder(page);
    const last = Number(await step(page).getAttribute('max'));
    await press(page, 'Present');
    for (let click = 0; click < last; click++) await page.keyboard.press('PageDown');
    await expect(sentence(page)).toContainText(
      '2 exceptional operations (part B on machine 1 and part D on machine 1)',
    );
    await page.keyboard.press('PageUp');
    await expect(sentence(page)).toContainText('Reordering finds 2 cells');
  });

  test('with parts as rows, "rows first" sorts the parts, and the exceptions are found', async ({ page }) => {
    await openReorder(page);
    await press(page, 'Parts');
    await press(page, 'Next step');
    await expect(sentence(page)).toContainText(
      'Read each row as a binary number: part B is worth 64 + 8 + 1 = 73.',
    );
    await press(page, 'Last step');
    const table = await tableOfFigure(page);
    expect(table[0][0]).toMatch(/^Part/);
    expect(table.flat().filter((entry) => entry === '1*')).toHaveLength(4);
  });

  test('a wide plant shows ranks, and a worker finds its cells', async ({ page }) => {
    await openApp(page);
    await openRandomPlant(page, { Machines: 30, Parts: 100 });
    await showTab(page, 'Reorder');
    await expect(sentence(page)).toContainText('30 machines and 100 parts');
    await press(page, 'Next step');
    await expect(sentence(page)).toContainText(/is worth 2[⁰¹²³⁴-⁹]+ .*which ranks #\d/);
    await press(page, 'Last step');
    await expect(efficacy(page)).toHaveText(/^0\.\d{4}$/);
  });
});

test.describe('the grouping', () => {
  test('shows its three measures with their formulas filled in', async ({ page }) => {
    await openGrouping(page);
    await expect(page.getByTestId('efficiency')).toHaveText('0.8810');
    await expect(page.getByTestId('utilisation')).toHaveText('0.8095');
    await expect(page.getByRole('complementary')).toContainText('(e − E) / (e + V) = (19 − 2) / (19 + 4)');
    await expectAccessible(page);
    await press(page, 'Shop floor');
    await expect(sentence(page)).toContainText('parts B and D must travel');
    await expectAccessible(page);
  });

  test('a dragged corner, edge or name changes it, and each drag undoes as one', async ({ page }) => {
    await openGrouping(page);
    const size = await squareSize(page);
    const corner = await middleOf(boundary(page, '1 and 2'));
    const drags = [
      [corner, { x: 2 * size, y: size }, '(part B on machine 7 and part F on machine 4) and 6 voids'],
      [{ x: corner.x, y: corner.y - size * 1.5 }, { x: 2 * size }, '(19 − 3) / (19 + 5)'],
      [
        await placeOfText(page, '1'),
        { y: 2 * size },
        '(part A on machine 1 and part H on machine 1) and 6 voids',
      ],
    ];
    for (const [from, by, outcome] of drags) {
      await dragBy(page, from, by);
      await expect(sentence(page)).toContainText('Your grouping');
      await expect(sentence(page)).toContainText(outcome);
      await page.keyboard.press('Control+z');
      await expect(sentence(page)).toContainText('the best boundaries');
    }
  });

  test('the keyboard moves and removes boundaries and reassigns', async ({ page }) => {
    await openGrouping(page);
    await boundary(page, '2 and 3').focus();
    await page.keyboard.press('ArrowLeft');
    await expect(boundary(page, '2 and 3')).toHaveAccessibleName(/after 4 machines and 5 parts/);
    await page.keyboard.press('Delete');
    await expect(sentence(page)).toContainText('Your grouping has 2 cells');
    await expect(boundary(page, '1 and 2')).toBeFocused();
    await press(page, 'One cell more');
    await expect(efficacy(page)).toHaveText('0.7391');
    await page.getByLabel('Machine or part').selectOption({ label: 'Part D' });
    await page.getByLabel('Its cell').selectOption({ label: 'Cell 1' });
    await expect(sentence(page)).toContainText('part B on machine 1 and part D on machine 4');
    await expectAccessible(page);
  });

  test('one made by hand outlasts another method, a reload and a link, and is exported', async ({
    page,
    browser,
  }) => {
    await openGrouping(page);
    await press(page, 'One cell fewer');
    await expect(efficacy(page)).toHaveText('0.5758');
    await chooseMethod(page, 'Bond energy');
    await expect(efficacy(page)).toHaveText('0.7391');
    await press(page, 'Made by hand');
    await page.reload();
    await expect(efficacy(page)).toHaveText('0.5758');

    await press(page, 'Export');
    expect(String(await download(page, /^Grouping measures/))).toMatch(/Made by hand[^]*0\.5757/);
    await page.keyboard.press('Escape');

    const link = await shareLink(page);
    const visitor = await browser.newPage();
    await visitor.goto(link);
    await expect(efficacy(visitor)).toHaveText('0.5758');
    await visitor.close();
  });

  test('becomes a layout, priced beside the cheapest', async ({ page }) => {
    await openGrouping(page);
    await press(page, 'Remove the exceptions by duplicating');
    await expect(sentence(page)).toContainText('cell 2 lacks machine 1');
    await press(page, 'Last step');
    await expect(sentence(page)).toContainText('costs 59: 7.3% more than the cheapest layout, where');
    await expectAccessible(page);
  });
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true });

  test('a finger drags a boundary, and no view is wider than the screen', async ({ page, context }) => {
    await openReorder(page);
    await press(page, 'Last step');
    const [from, size] = [await middleOf(boundary(page, '1 and 2')), await squareSize(page)];
    const device = await context.newCDPSession(page);
    const touch = (type, ...touchPoints) => device.send('Input.dispatchTouchEvent', { type, touchPoints });
    await touch('touchStart', from);
    for (const share of [0.5, 1])
      await touch('touchMove', { x: from.x + 2 * size * share, y: from.y + size * share });
    await touch('touchEnd');
    await expect(sentence(page)).toContainText('(part B on machine 7 and part F on machine 4) and 6 voids');
    for (const view of ['Shop floor', 'Compare', 'As a layout', 'Matrix']) {
      await press(page, view);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    }
  });
});

test.describe('the other methods', () => {
  test('direct clustering and bond energy reach their reference results', async ({ page }) => {
    await openGrouping(page);
    await chooseMethod(page, 'Direct clustering');
    expect(orderIn(await tableOfFigure(page))).toEqual({
      rows: '6 2 3 7 4 1 5',
      columns: 'I C E B F G D H A',
    });
    await chooseMethod(page, 'Bond energy');
    await press(page, 'Previous step');
    await expect(sentence(page)).toContainText('21 bonds, against 4 as given');
  });

  test('the dendrogram’s cut is dragged or set by keys, and follows the linkage', async ({ page }) => {
    await openGrouping(page);
    await chooseMethod(page, 'Similarity clustering');
    await press(page, 'Previous step');
    await expect(sentence(page)).toContainText('A cut at 0.45 leaves 3 groups');
    const [cut, tick] = [await placeOfText(page, 'Cut 0.45'), await placeOfText(page, '0.2')];
    await dragBy(page, cut, { x: tick.x - cut.x });
    await expect(sentence(page)).toContainText('A cut at 0.2 leaves 2 groups');
    await press(page, 'Complete');
    await expect(sentence(page)).toContainText('A cut at 0.2 leaves 3 groups');
    await page.getByRole('slider', { name: 'Cut at similarity' }).press('End');
    await expect(sentence(page)).toContainText('A cut at 1 leaves 7 groups');
    await press(page, 'Best cut');
    await expect(sentence(page)).toContainText('efficacy 0.7391');
    await expectAccessible(page);
  });

  test('best efficacy draws its curve, and the table compares every method', async ({ page }) => {
    await openReorder(page, 'nine-parts');
    await chooseMethod(page, 'Best efficacy');
    await expect(sentence(page)).toContainText('from 0.3704 to 0.6364', { timeout: 30_000 });
    await expect(page.locator('[data-figure=efficacy]')).toContainText('Moves tried');
    await expectAccessible(page);
    await press(page, 'Compare');
    const table = page.getByRole('table', { name: 'The methods compared' });
    await expect(table.getByRole('rowheader')).toHaveCount(7);
    await expect(table.getByRole('row', { name: /^Best efficacy/ })).toContainText('0.6364');
    await expectAccessible(page);
    await press(page, 'Similarity clustering, average linkage');
    await expect(efficacy(page)).toHaveText('0.5946');
  });
});
