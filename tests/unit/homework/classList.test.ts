import { strToU8 } from 'fflate';
import { expect, test } from 'vitest';
import { classListText, readClassList } from '../../../src/io/homework/classList';

const linesOf = (text) =>
  readClassList(text).students.map(({ student, details }) => [student, ...details].join('|'));

test.each([
  ['names, with blank lines', ' Given Family \r\n\r\nÖteki Öğrenci\n', ['Given Family', 'Öteki Öğrenci']],
  ['family names first', 'Family, Given\nOther, Second', ['Family, Given', 'Other, Second']],
  ['a heading', 'Name\nGiven Family', ['Given Family']],
  ['numbers alone', '00123\n00124', ['00123', '00124']],
  ['a number and a name', '17\tGiven Family\n18\tOther', ['Given Family|17', 'Other|18']],
  [
    'a course site’s columns',
    'First name,Last name,ID number,Email address,Notes\nGiven,"Family, Jr",007,g@example.org,',
    ['Given Family, Jr|007|g@example.org'],
  ],
  ['semicolons', 'Matrikel;Nachname;Vorname\n12;Familie;Erste', ['Familie Erste|12']],
  ['a stray quotation mark', '"Given Family\nOther', ['"Given Family', 'Other']],
  ['nothing', ' \n', []],
])('reads a class list of %s', (_, text, lines) => expect(linesOf(text)).toEqual(lines));

test('keeps the headings of the other columns', () => {
  expect(readClassList('Email\tStudent\na@example.org\tGiven').detailHeadings).toEqual(['Email']);
});

test('reads a file in Windows’ own encoding, and says what a PDF is', () => {
  expect(classListText(Uint8Array.of(0xc9, 0x6c, 0xe8, 0x76, 0x65))).toBe('Élève');
  expect(() => classListText(strToU8('%PDF-1.4'))).toThrow('a PDF');
});
