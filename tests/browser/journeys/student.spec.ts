import { expect, expectAccessible, feedback, openApp, openFiles, press, test, typeInto } from '../app';
import { download, look, SCREEN } from './journey';

test.use({ ...SCREEN, viewport: { width: 360, height: 640 } });
test.slow();

const SHEET = ['01010010', '10100100', '01011010', '10000101', '00101101', '01001010'];

const field = (page, name) => page.getByRole('textbox', { name, exact: true }).first();
const step = (page, name) => page.getByRole('group', { name, exact: true });

async function fill(page, name, texts) {
  for (const [place, text] of texts.entries())
    await typeInto(step(page, name).getByRole('textbox').nth(place), text);
}

async function expectVerdict(page, text) {
  await press(page, 'Check');
  await expect(feedback(page)).toContainText(text);
  await expect(feedback(page)).toBeInViewport();
}

test('a student copies a matrix from paper into a phone, and finds the slip in the working', async ({
  page,
}) => {
  await openApp(page);
  await expect(page.getByRole('tab', { name: 'Search space' })).toBeInViewport({ ratio: 1 });
  await look(page, 'student-welcome');
  await page.getByRole('link', { name: 'Check my homework' }).click();
  await press(page, 'Enter a matrix');
  await typeInto(field(page, 'Machines'), '6');
  await typeInto(field(page, 'Parts'), '8');
  for (const [machine, row] of SHEET.entries())
    for (const [part, entry] of [...row].entries())
      if (entry === '1') await press(page, `Part ${'ABCDEFGH'[part]} on machine ${machine + 1}`);
  await expectAccessible(page);
  await look(page, 'student-matrix');
  await press(page, 'Use this matrix');

  await fill(page, 'Row order', ['M2 M4 M1 M3 M6 M5']);
  await expectVerdict(page, 'The slip may be earlier: fill in step 1');
  await fill(page, 'Row values', [82, 164, 80, 133, 45, 74]);
  await expectVerdict(page, 'Step 1 is the first that is wrong. Machine 3 is not worth 80');
  await expect(page.getByRole('complementary').getByText('128', { exact: true })).toBeInViewport();
  await expectAccessible(page);
  await look(page, 'student-slip');
  await typeInto(field(page, 'Machine 3'), '90');
  await fill(page, 'Row order', ['243165']);

  for (const name of [...'ACFH|BDEG'].map((part) => (part === '|' ? 'Next group' : `Add part ${part}`)))
    await step(page, 'Part families').getByRole('button', { name }).click();
  await fill(page, 'Exceptional elements and voids', [20, 1, 5]);
  await fill(page, 'Grouping efficacy', [76]);
  await expectVerdict(page, /Right so far\. Efficacy is .* = 0\.76/);
  await look(page, 'student-cells');
  await fill(page, 'Cost of the cells', [64]);
  await fill(page, 'The cheapest layout', ['ACFH | BDEG']);
  await expectVerdict(page, '64 is not the least: moving part E to a new cell would save 2');

  // At this price a second machine 3 no longer pays.
  await page.getByText('Prices and weights').click();
  await typeInto(field(page, 'Price of 3'), '9');
  await fill(page, 'Cost of the cells', [72]);
  await page.reload();
  await fill(page, 'The least cost', [72]);
  await expectVerdict(page, 'is right. No layout costs less than 72: it is proven optimal.');
  await look(page, 'student-right');
});

test('a student does the homework in a link and hands it in, and a backup keeps it', async ({ page }) => {
  await page.goto('./#homework=new');
  await typeInto(page.getByLabel('Class list'), 'Student 1\nStudent 2');
  await press(page, 'Make 2 variants');
  await expect(field(page, 'Link')).toHaveValue(/#assignment=/);
  await page.goto(await field(page, 'Link').inputValue());

  const rows = await page
    .getByRole('table')
    .first()
    .evaluate(({ tBodies: [{ rows }] }) =>
      [...rows].map(({ cells }) => [...cells].slice(1).map((cell) => cell.textContent || '0')),
    );
  const values = rows.map((digits) => parseInt(digits.join(''), 2));
  await fill(page, 'Row values', values);
  const order = [...values.keys()].sort((a, b) => values[b] - values[a]);
  const add = (machine) =>
    step(page, 'Row order')
      .getByRole('button', { name: `Add machine ${machine + 1}` })
      .click();
  for (const machine of order.slice(0, -1)) await add(machine);
  await press(page, 'Show the exercise');
  await expect(
    page.getByRole('dialog', { name: 'The exercise' }).getByRole('table').first(),
  ).toBeInViewport();
  await expectAccessible(page);
  await page.getByRole('dialog', { name: 'The exercise' }).getByRole('button', { name: 'Close' }).click();
  await look(page, 'student-assignment');

  await press(page, 'Hand in');
  await expect(page.getByRole('alert')).toContainText('Something is missing or mistyped in question 2.');
  await press(page, 'Back to the answers');
  await add(order.at(-1));
  await press(page, 'Hand in');
  await expect(field(page, 'Link')).toHaveValue(/#hand-in=/);
  await expectAccessible(page);
  await look(page, 'student-hand-in');
  const handIn = await field(page, 'Link').inputValue();

  await page.goto('./');
  await page.getByRole('button', { name: /^Your plants/ }).click();
  const backup = await download(page, 'Back up everything');
  await page.evaluate(() => localStorage.clear());
  await page.reload();
  await openFiles(page, { 'backup.json': backup });
  await expect(page.getByText('Restored 2 pieces of homework.')).toBeVisible();
  await page.goto(handIn);
  await expect(page.getByRole('row', { name: /Student 1/ })).toContainText('2 of 8');
});
