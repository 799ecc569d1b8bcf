import Papa from 'papaparse';
import { quizOf } from '../../src/core/homework/homework';
import { download, expect, expectAccessible, openApp, openFiles, press, savedBy, test } from './app';

const CLASS = Array.from({ length: 30 }, (_, index) => `Student ${index + 1}\ts${index + 1}@example.org`);

const rowsOf = (bytes) =>
  Papa.parse(bytes.toString().replace(/^\uFEFF/, ''), { header: true, skipEmptyLines: true }).data;

async function answer(page, { questions }, changes = {}) {
  for (const { id, name, solution } of questions) {
    const fields = page.getByRole('group', { name, exact: true }).getByRole('textbox');
    for (const [place, text] of (changes[id] ?? solution).entries()) await fields.nth(place).fill(text);
  }
}

const drop = (locator, files) =>
  locator.evaluate((element, files) => {
    const dataTransfer = new DataTransfer();
    for (const [name, text] of Object.entries(files)) dataTransfer.items.add(new File([text], name));
    element.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
  }, files);

test('a lecturer sets 30 variants, two students answer, one wrongly, and both are marked', async ({
  page,
}) => {
  await openApp(page);
  await press(page, 'Lessons');
  await page.getByRole('button', { name: /^Homework/ }).click();
  await press(page, 'Set homework');
  await page.getByLabel('Title').fill('Week 3 <b>&');
  await page.getByLabel('Class list').fill(['Name\tEmail', ...CLASS].join('\n'));
  await press(page, 'Make 30 variants');
  const links = rowsOf(await download(page, 'Links (CSV)'));
  expect(new Set(links.map(({ Link }) => Link)).size).toBe(30);
  const setFile = await download(page, 'Save the set');
  const { set } = JSON.parse(setFile.toString());

  const moodle = await page.evaluate(
    (text) => {
      const xml = new DOMParser().parseFromString(text, 'application/xml');
      return [
        'parsererror',
        'quiz > [type=category] > category > text',
        'quiz > [type=cloze] > questiontext > text',
      ].map((path) => xml.querySelectorAll(path).length);
    },
    (await download(page, 'Moodle XML')).toString(),
  );
  expect(moodle).toEqual([0, 1, 30]);

  await press(page, 'Sheets');
  const sheets = page.getByRole('document', { name: 'Preview' }).getByRole('article');
  await expect(sheets).toHaveCount(30);
  await expect(sheets.first()).toContainText('Week 3 <b>&, variant 1');
  await expect(sheets.first()).not.toContainText(new RegExp(`practice|key|${set.variants[0].seed}`, 'i'));
  await page.keyboard.press('Escape');

  // The students' browsers know nothing of the set.
  await page.evaluate(() => localStorage.clear());
  await page.goto(links[0].Link);
  await expect(page.getByRole('dialog')).toContainText('Student 1, variant 1');
  await answer(page, quizOf(set, 1));
  await expect(page.getByRole('dialog').getByRole('button', { name: /hint|check|show/i })).toHaveCount(0);
  await expectAccessible(page);
  await page.reload();
  await press(page, 'Hand in');
  const field = page.getByRole('textbox', { name: 'Link' });
  await expect(field).toHaveValue(/#hand-in=/);
  const handedInLink = await field.inputValue();

  await page.goto(links[1].Link);
  await expect(page.getByRole('dialog')).toContainText('Student 2, variant 2');
  await answer(page, quizOf(set, 2), { cost: ['1'] });
  await press(page, 'Hand in');
  const file = await savedBy(page.getByRole('button', { name: 'Save as a file' }));
  const text = file.bytes.toString();

  await page.goto(handedInLink.slice(0, -30));
  await expect(page.getByRole('alert')).toContainText('This link is cut off');
  await openFiles(page, { 'set.json': setFile });
  await page.getByLabel('Drop the hand-ins here').fill(`Here is mine: ${handedInLink}`);
  await press(page, 'Mark the links');
  await drop(page.getByRole('dialog'), {
    [file.name]: text,
    'copied.json': text.replace('"variant":2', '"variant":3'),
    'notes.txt': 'Sorry, I was ill.',
  });
  const tally = '2 marked, 1 altered, 27 missing, 1 unreadable';
  await expect(page.getByTestId('tally')).toHaveText(tally);
  await page.reload();
  await expect(page.getByTestId('tally')).toHaveText(tally);
  await expectAccessible(page);
  expect(rowsOf(await download(page, 'Marks (CSV)')).slice(0, 4)).toMatchObject([
    { Student: 'Student 1', Email: 's1@example.org', Status: 'marked', Mark: '8', 'Out of': '8' },
    { Student: 'Student 2', Status: 'marked', Mark: '7', '7. Cost the cells': '0', Source: file.name },
    { Student: 'Student 3', Status: 'altered', Mark: '' },
    { Student: 'Student 4', Status: 'missing', Mark: '' },
  ]);
});
