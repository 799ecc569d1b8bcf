import {
  expect,
  expectAccessible,
  expectAnswer,
  openBlankPlant,
  placeOfText,
  plantName,
  press,
  squareAt,
  tableOfFigure,
  test,
} from './app';

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

const field = (page, name) => page.getByRole('textbox', { name });
const undo = (page) => page.getByRole('button', { name: 'Undo' });
const messages = (page) => page.getByRole('region', { name: 'Messages' });
const rowsOf = async (page) =>
  (await tableOfFigure(page)).slice(1).map((row) => row.map((text) => text || '0').join(' '));

async function pressKeys(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

async function retype(input, text) {
  await input.focus();
  await input.press('ControlOrMeta+a');
  await input.pressSequentially(text);
}

async function paste(page, text) {
  await page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await page.keyboard.press('ControlOrMeta+v');
}

async function copy(page) {
  await page.keyboard.press('ControlOrMeta+c');
  return page.evaluate(() => navigator.clipboard.readText());
}

async function clickText(page, text) {
  const { x, y } = await placeOfText(page, text);
  await page.mouse.click(x, y);
}

for (const { locale, grouped, ambiguous, note, copied } of [
  {
    locale: 'en-US',
    grouped: '$1,250,000.5',
    ambiguous: '1.4',
    note: 'Read as 1.4, not 1400.',
    copied: '2.5',
  },
  {
    locale: 'de-DE',
    grouped: '1.250.000,5 €',
    ambiguous: '1400',
    note: 'Read as 1400, not 1,4.',
    copied: '2,5',
  },
])
  test.describe(locale, () => {
    test.use({ locale });

    test('numbers typed key by key are read whole, and cancelled without a trace', async ({ page }) => {
      await page.goto('./#example=one-split&tab=plant');
      await expectAnswer(page, '17');
      const alpha = field(page, /^α/);
      for (const [typed, value] of [
        ['950,000', '950000'],
        ['1.5M', '1500000'],
        ['2,5k', '2500'],
        ['12 000', '12000'],
        [grouped, '1250000.5'],
        ['1.400', ambiguous],
      ]) {
        await retype(alpha, typed);
        if (typed === '1.400') await expect(page.getByText(note)).toBeVisible();
        await alpha.press(typed === '1.5M' ? 'Tab' : 'Enter');
        await expect(alpha).toHaveValue(value);
        await page.keyboard.press('Control+z');
        await expect(alpha).toHaveValue('1');
        await expect(undo(page)).toBeDisabled();
      }

      await retype(alpha, '0,5');
      await expectAnswer(page, '13');
      await alpha.press('Escape');
      await expect(alpha).toHaveValue('1');
      await expectAnswer(page, '17');
      await retype(alpha, '12abc\n');
      await expect(alpha).toHaveAccessibleDescription(/must be a number\. It stays 1\./);
      await expectAnswer(page, '17');
      await paste(page, '12\n150');
      await expect(page.getByRole('alert')).toHaveText(/Several cells/);
      await expect(undo(page)).toBeDisabled();
      await press(page, 'Redo');
      await expect(alpha).toHaveValue(ambiguous);

      await page.getByRole('grid').focus();
      await pressKeys(page, 'End', 'ArrowRight');
      await page.keyboard.type('2.5\n1.400\n');
      await expect(messages(page)).toContainText(`Price of 2: ${note.toLowerCase()}`);
      await pressKeys(page, 'Escape', 'ArrowUp', 'ArrowUp');
      expect(await copy(page)).toBe(copied);

      await press(page, 'New');
      await retype(field(page, /^Parts/), '1.400');
      await expect(page.getByRole('dialog').getByRole('status')).toContainText('Read as 1400');
      await page.keyboard.press('Escape');
      await expect(field(page, /^Parts/)).toHaveValue('12');
      await page.keyboard.press('Escape');
      await expect(page.getByRole('dialog')).toHaveCount(0);
    });

    test('practice answers are read in the same way', async ({ page }) => {
      await page.goto('./#practice=1&seed=1');
      const entries = page.getByRole('group', { name: /values/i }).getByRole('textbox');
      await retype(entries.first(), `${(1024).toLocaleString(locale)}\n`);
      await expect(entries.first()).toHaveValue('1024');
      await paste(page, '7\n9\n');
      await expect(entries.nth(2)).toHaveValue('9');
      await retype(entries.nth(1), '55');
      await page.keyboard.press('Escape');
      await expect(entries.nth(1)).toHaveValue('7');
    });
  });

test('ranges paste from the cursor as one undo step, and copy', async ({ page }) => {
  await openBlankPlant(page, 4, 2);
  await paste(page, '1\t0\r\n0\t1\r\n');
  await pressKeys(page, 'End', 'ArrowRight', 'Enter');
  await paste(page, '12\r\n150\r\n300\r\n450\r\n');
  await expect(messages(page)).toContainText('Pasted 4 prices.');
  await pressKeys(page, 'Home', 'ArrowLeft');
  await paste(page, 'Saw\nLathe\nMill\nDrill\n');
  await pressKeys(page, 'Shift+ArrowDown', 'Shift+ArrowRight');
  await expectAccessible(page);
  expect(await rowsOf(page)).toEqual(['Saw 1 0 12', 'Lathe 0 1 150', 'Mill 0 0 300', 'Drill 0 0 450']);

  await clickText(page, 'Saw');
  await pressKeys(page, 'Escape', 'Shift+ArrowDown', 'Shift+End');
  expect(await copy(page)).toBe('Saw\t1\t0\nLathe\t0\t1');
  await pressKeys(page, 'Control+a');
  const whole = await copy(page);
  expect(whole).toMatch(/^Machine\tA\tB\tPrice\nSaw\t1\t0\t12\n/);
  await pressKeys(page, 'Control+z', 'Control+z');
  expect(await rowsOf(page)).toEqual(['1 1 0 1', '2 0 1 1', '3 0 0 1', '4 0 0 1']);

  await clickText(page, 'A');
  await paste(page, whole);
  await expect(plantName(page)).toContainText('Pasted table');
  expect((await rowsOf(page))[3]).toBe('Drill 0 0 450');

  await page.getByRole('grid').focus();
  await paste(page, '1\t1\t0\n0\t1\t1\n');
  await expect(messages(page)).toContainText('Pasted 6 squares, and added 1 part.');
  await press(page, 'Open as a new plant instead');
  await expect(page.getByRole('dialog')).toContainText('2 machines, 3 parts');
  await page.keyboard.press('Escape');
  await expect(undo(page)).toBeDisabled();
});

test('a rename obeys Escape, an input method, a Cyrillic keyboard and Safari’s focus', async ({
  page,
  context,
}) => {
  await page.goto('./#example=one-split&tab=plant');
  await expectAnswer(page, '17');
  const before = await rowsOf(page);
  await clickText(page, '2');
  await page.keyboard.type('Lath');
  await page.keyboard.press('Escape');
  expect(await rowsOf(page)).toEqual(before);
  await expect(undo(page)).toBeDisabled();

  const keyboard = await context.newCDPSession(page);
  const keyDown = (key) => keyboard.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', ...key });
  const confirm = { key: 'Enter', code: 'Enter', windowsVirtualKeyCode: 229 };
  await clickText(page, '2');
  await keyboard.send('Input.imeSetComposition', { text: 'せんばん', selectionStart: 4, selectionEnd: 4 });
  await keyDown(confirm);
  await keyboard.send('Input.insertText', { text: '旋盤' });
  // Safari sends the key after the composition has ended.
  await keyDown(confirm);
  await expect(field(page, 'Name')).toHaveValue('旋盤');
  await page.keyboard.press('Enter');
  await expect(field(page, 'Name')).toHaveValue('3');
  await keyDown({ key: 'я', code: 'KeyZ', modifiers: 2 });
  await expect(undo(page)).toBeDisabled();

  // Safari passes the focus over a clicked button without a tabindex, to the nearest element that has one.
  await page.evaluate(() =>
    addEventListener('mousedown', (event) => {
      const button = event.target.closest('button:not([tabindex])');
      if (!button) return;
      event.preventDefault();
      document.activeElement.blur();
      button.closest('[tabindex]')?.focus();
    }),
  );
  await press(page, 'Move up');
  await expect(page.getByRole('button', { name: 'Move up' })).toBeFocused();
  await press(page, 'Move up');
  expect(await rowsOf(page)).toEqual([before[2], before[0], before[1]]);
  await clickText(page, '2');
  await press(page, 'Remove machine');
  expect(await rowsOf(page)).toEqual([before[2], before[0]]);
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true });

  test('a pinch zooms and edits nothing, even if the first finger has begun to paint', async ({
    page,
    context,
  }) => {
    await openBlankPlant(page, 14, 20);
    const screen = await context.newCDPSession(page);
    const touch = (type, ...points) =>
      screen.send('Input.dispatchTouchEvent', {
        type,
        touchPoints: points.map((point, id) => ({ ...point, id })),
      });
    const [left, right] = [await squareAt(page, '7', 'H'), await squareAt(page, '7', 'M')];
    const moved = (point, by) => ({ x: point.x + by, y: point.y });
    await touch('touchStart', left);
    await expect(undo(page)).toBeDisabled();
    await touch('touchMove', moved(left, -20));
    await expect(undo(page)).toBeEnabled();
    await touch('touchStart', moved(left, -20), right);
    for (const by of [40, 60]) await touch('touchMove', moved(left, -by), moved(right, by));
    await touch('touchEnd');
    await expect(page.getByRole('button', { name: 'Show all' })).toBeVisible();
    await expect(undo(page)).toBeDisabled();
    await expect(page.getByRole('button', { name: 'Redo' })).toBeDisabled();
  });
});
