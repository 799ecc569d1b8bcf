import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { assignmentOf } from '../../../src/core/homework/assignment';
import { markSet, withSubmissions } from '../../../src/core/homework/marking';
import { toCsv } from '../../../src/io/export/csv';
import { readFile, writeFile, writeLink } from '../../../src/io/homework/forms';
import { moodleXml } from '../../../src/io/homework/moodle';
import { submissionsInFile, submissionsInText } from '../../../src/io/homework/submissions';
import { linksTable, marksTable } from '../../../src/io/homework/tables';
import { gapsIn, handInFor, setFor } from '../../support/homework';

const SET = setFor(['Student A', '=1+1', 'Student C', 'Student D']);
const WRONG_COST = { cost: ['1'] };
const fileOf = (content) => writeFile({ form: 'hand-in', content });
const linkOf = async (content, form = 'hand-in') =>
  `https://example.org/app/${await writeLink({ form, content })}`;
const mark = (handIns) =>
  markSet(
    SET,
    Object.entries(handIns).map(([source, handIn]) => ({ source, handIn })),
  );

test('names missing, duplicate, altered and foreign hand-ins', () => {
  const rows = mark({
    later: handInFor(SET, 1, WRONG_COST, '2026-03-02T00:00:00.000Z'),
    earlier: handInFor(SET, 1),
    good: handInFor(SET, 2),
    edited: { ...handInFor(SET, 3, WRONG_COST), answers: handInFor(SET, 3).answers },
    other: handInFor({ ...SET, id: 'week2', title: 'Week 2' }, 4),
    beyond: { ...handInFor(SET, 4), variant: 9 },
  });
  expect(rows.map(({ variant, status, marks, source }) => [variant, status, marks?.score, source])).toEqual([
    [1, 'duplicate', 7, 'later'],
    [2, 'marked', 8, 'good'],
    [3, 'altered', undefined, 'edited'],
    [4, 'missing', undefined, ''],
    [undefined, 'foreign', undefined, 'other'],
    [undefined, 'altered', undefined, 'beyond'],
  ]);
  expect(rows[0].note).toContain('earlier (8 of 8)');
  expect(rows[4].note).toContain('“Week 2”');
});

test.each([{ variant: 2 }, { student: 'Student C' }, { time: '2026-01-01T00:00:00.000Z' }])(
  'a hand-in changed in %o is not marked',
  (change) => {
    const rows = mark({ file: { ...handInFor(SET, 1), ...change } });
    expect(rows.filter(({ status }) => status !== 'missing')).toMatchObject([{ status: 'altered' }]);
  },
);

test('an altered copy does not cost a student the mark of the true one', () => {
  const [row] = mark({ true: handInFor(SET, 1), copy: { ...handInFor(SET, 1), time: '2027' } });
  expect(row).toMatchObject({ status: 'marked', source: 'true', note: expect.stringContaining('copy') });
});

test('a mark that is written into the file is ignored, and the same file counts once', async () => {
  const text = fileOf({ ...handInFor(SET, 1, WRONG_COST), score: 8 });
  const read = () => submissionsInFile(new File([text], 'a.json'));
  expect(markSet(SET, withSubmissions(await read(), await read()))[0]).toMatchObject({
    status: 'marked',
    marks: { score: 7 },
  });
});

test('finds links in a mail that has broken and quoted them, and names one that is cut off', async () => {
  const links = await Promise.all([1, 2, 3].map((variant) => linkOf(handInFor(SET, variant))));
  const broken = links[1].replace(/.{70}/g, '$&\r\n> ');
  const mail = `Hello, ${links[0]}\n${broken}\nThanks\n${await linkOf(assignmentOf(SET, 4), 'assignment')} ${links[2].slice(0, -20)}`;
  expect(await submissionsInText(mail)).toMatchObject([
    { handIn: handInFor(SET, 1) },
    { handIn: handInFor(SET, 2) },
    { fault: expect.stringContaining('with no answers') },
    { fault: expect.stringContaining('cut off') },
  ]);
});

test('reads a course site’s zip, and names each file that is no hand-in', async () => {
  const zip = zipSync({
    'a/hand-in.json': strToU8(fileOf(handInFor(SET, 1))),
    'b/onlinetext.html': strToU8(
      `<a href="${await linkOf(handInFor(SET, 2))}">${await linkOf(handInFor(SET, 2))}</a>`,
    ),
    'c/scan.pdf': strToU8('%PDF-1.4'),
    'd/cut.json': strToU8(fileOf(handInFor(SET, 3)).slice(0, 200)),
    '__MACOSX/a/._hand-in.json': strToU8('x'),
  });
  const rows = markSet(SET, await submissionsInFile(new File([zip], 'all.zip')));
  expect(rows.map(({ status, source }) => `${status} ${source}`.trim())).toEqual([
    'marked a/hand-in.json',
    'marked b/onlinetext.html',
    'missing',
    'missing',
    'unreadable c/scan.pdf',
    'unreadable d/cut.json',
  ]);
  expect(await submissionsInFile(new File([zip.slice(0, 90)], 'cut.zip'))).toMatchObject([
    { source: 'cut.zip', fault: expect.any(String) },
  ]);
});

test('the table has a mark for each question, no 0 for the missing, and no formula', async () => {
  const table = marksTable(SET, mark({ file: handInFor(SET, 2, WRONG_COST) }));
  expect(table[1].slice(0, 6)).toEqual([1, 'Student A', 'missing', null, null, null]);
  expect(table[2].slice(2, 14)).toEqual(['marked', 7, 8, 87.5, 1, 1, 1, 1, 1, 1, 0, 1]);
  expect(new Set(table.map(({ length }) => length)).size).toBe(1);
  expect(toCsv(table)).toContain("2,'=1+1,marked");
  expect((await linksTable(SET, 'app/'))[3]).toEqual([
    3,
    'Student C',
    expect.stringMatching(/^app\/#assignment=/),
  ]);
});

test('a set’s file comes back whole, and one from a newer version is refused', () => {
  const item = {
    form: 'set',
    content: { set: SET, submissions: [{ source: 'a', handIn: handInFor(SET, 1) }] },
  };
  expect(readFile(writeFile(item))).toEqual(item);
  expect(() => readFile(writeFile(item).replace(/"version":\d+/, '"version":99'))).toThrow(
    'newer Cellwright',
  );
});

test('a title stays text in Moodle XML, and no student is named there', () => {
  const xml = moodleXml({ ...SET, title: 'A/B <b> ]]> & {1:NUMERICAL:=1}\u0001' });
  expect(xml.startsWith('<?xml version="1.0" encoding="UTF-8"?>\n<quiz>')).toBe(true);
  expect(xml).toContain('$course$/A//B &lt;b&gt; ]]&gt; &amp; &#123;1:NUMERICAL:=1&#125; ]]>');
  expect(gapsIn(xml)).toEqual(gapsIn(moodleXml(SET)));
  expect(xml).not.toContain('Student');
});
