import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { range } from '../../../src/core/arrays';
import { blankPlant } from '../../../src/core/model/edit';
import { countOperations } from '../../../src/core/model/plant';
import { toCanonicalCsv } from '../../../src/io/canonicalCsv';
import { DATA_FOLDER, LITERATURE, userFile } from '../../support/literature';
import { priced, read, workbook } from './support';

const TEXT = 'Machine;Gehäuse;Œil;Price\nSäge;1;0;1,5 €\nFräse;1;1;2 €\n';
const WESTERN = Buffer.from(TEXT.replaceAll('€', '\x80').replace('Œ', '\x8c'), 'latin1');

const sizeOf = ({ plant }) => [plant.machines.length, plant.parts.length, countOperations(plant)];

test.each(
  Object.entries({
    'UTF-8 with a mark': `\uFEFF${TEXT}`,
    'UTF-16': Buffer.from(`\uFEFF${TEXT}`, 'utf16le'),
    'UTF-16 with no mark': Buffer.from(TEXT, 'utf16le'),
    'big-endian UTF-16': Buffer.from(`\uFEFF${TEXT}`, 'utf16le').swap16(),
    'Windows-1252': WESTERN,
    'a sep= line': `sep=;\r\n${TEXT}`,
    'mixed line ends': TEXT.replace('\n', '\r').replace('\n', '\r\n'),
    'a separator after each row': TEXT.replaceAll('\n', ';\n'),
  }),
)('%s gives the same plant', async (_, content) => {
  const routes = 'Gehäuse: Säge Fräse | Œil: Fräse';
  expect(await read(content)).toMatchObject({ routes, prices: [1.5, 2], doubts: [] });
});

test('another code page raises a doubt, and can be chosen', async () => {
  const bytes = Buffer.from('Machine,A\n\xcf\xe8\xeb\xe0,1', 'latin1');
  expect((await read(bytes)).doubts[0]).toMatch(/Windows-1252/);
  expect(await read(bytes, { encoding: 'windows-1251' })).toMatchObject({ routes: 'A: Пила', doubts: [] });
});

describe('a workbook', () => {
  const MATRIX = [
    [null, 'M1', 'M2'],
    ['P1', true, false],
    ['P2', 1, '1'],
  ];
  const edited = async (from, to) => {
    const files = unzipSync(
      await workbook({
        Data: [
          [null, 'M1', 'M2'],
          ['P1', 1, 0],
          ['P2', 1, 7],
        ],
      }),
    );
    const path = 'xl/worksheets/sheet1.xml';
    return zipSync({ ...files, [path]: strToU8(strFromU8(files[path]).replace(from, to)) });
  };
  const SEVEN = /<c r="C3".*?<\/c>/;

  test('is read from the first sheet that holds a plant, or from the one named', async () => {
    const book = await workbook({ Notes: [['Made in March']], Data: MATRIX, Old: MATRIX.slice(0, 2) });
    expect(await read(book)).toMatchObject({
      routes: 'P1: M1 | P2: M1 M2',
      doubts: [`Of the workbook's 3 sheets, "Data" was read; "Old" could hold a plant too.`],
    });
    expect(await read(book, { sheet: 'old' })).toMatchObject({ routes: 'P1: M1', doubts: [] });
    await expect(read(book, { sheet: 'New' })).rejects.toThrow(/has "Notes", "Data" and "Old"/);
  });

  test('with routes in one cell keeps them apart from times', async () => {
    const rows = [
      ['Part', 'MachineSeqOperation', 'TotalOperationTime'],
      [1, '1,4', '96-36'],
      [2, 4, 72],
    ];
    expect(await read(await workbook({ rows }))).toMatchObject({ routes: '1: 1 4 | 2: 4', doubts: [] });
  });

  test('with step numbers names the summary rows that it leaves out', async () => {
    const rows = [
      [null, 'M1', 'M2', 'M3'],
      ['P1', 0, 2, 1],
      ['P2', 1, 2, 3],
      ['TR', 1, 4, 4],
      ['RM', 1, 2, 2.5],
    ];
    const { routes, doubts } = await read(await workbook({ rows }));
    expect(routes).toBe('P1: M2 M3 | P2: M1 M2 M3');
    expect(doubts[0]).toMatch(/Row 4 \("TR"\) and row 5 \("RM"\) were left out/);
  });

  test('is refused where the spreadsheet made a date or a decimal of a route', async () => {
    const book = (route) =>
      workbook({
        rows: [
          ['Part', 'Route'],
          ['A', '1-2-4-6'],
          ['B', route],
        ],
      });
    await expect(read(await book(new Date(Date.UTC(2005, 2, 1))))).rejects.toThrow(/Row 3 .* a date/);
    await expect(read(await book(1.4))).rejects.toThrow(/Row 3 holds the number "1.4"/);
  });

  test('never takes an error or an unworked formula for a quiet zero', async () => {
    await expect(read(await edited(SEVEN, '<c r="C3" t="e"><v>#N/A</v></c>'))).rejects.toThrow(/"#N\/A"/);
    expect((await read(await edited(SEVEN, '<c r="C3"><f>B3</f></c>'))).said).toMatch(/no saved value/);
  });

  test('is refused if it unpacks to too much, spans too much or is cut off', async () => {
    await expect(read(await edited('<sheetData>', `$&${' '.repeat(21 * 2 ** 20)}`))).rejects.toThrow(
      /unpacked.*20 MB/,
    );
    const far = '<row r="1000000"><c r="XFD1000000"><v>1</v></c></row>$&';
    await expect(read(await edited('</sheetData>', far))).rejects.toThrow(/too large/);
    await expect(read((await workbook({ MATRIX })).subarray(0, 900))).rejects.toThrow(/damaged or cut off/);
  });
});

test.each([
  [Buffer.from('d0cf11e0a1b11ae1', 'hex'), /old Excel workbook/],
  ['%PDF-1.7', /PDF/],
  ['<!DOCTYPE html><table>', /web page/],
  [zipSync({ 'notes.txt': strToU8('hello') }), /not an xlsx workbook/],
  [Buffer.from([7, 1, 2, 3, 4, 5, 6, 8, 0, 9]), /neither text nor/],
])('another kind of file (%#) is refused by name', async (content, cause) => {
  await expect(read(content)).rejects.toThrow(cause);
});

test('the largest plant opens, and one more of anything is refused', async () => {
  const csv = (machines, parts) => toCanonicalCsv(blankPlant(machines, parts));
  expect(sizeOf(await read(csv(500, 5000)))).toEqual([500, 5000, 0]);
  await expect(read(csv(501, 2))).rejects.toThrow('This plant has 501 machines; the limit is 500.');
  await expect(read(csv(2, 5001))).rejects.toThrow('This plant has 5,001 parts; the limit is 5,000.');
  await expect(read(csv(9000, 2))).rejects.toThrow('This plant has 9,000 machines; the limit is 500.');
  await expect(
    read(
      range(5001)
        .map((part) => `P${part}: M1-M2`)
        .join('\n'),
    ),
  ).rejects.toThrow(/5,001 parts/);
  await expect(read(Buffer.alloc(20 * 2 ** 20 + 1, '1'))).rejects.toThrow(/more than 20 MB/);
});

test('a huge file is refused by its first rows, unless a range makes it small', async () => {
  const text = `Part,Machine\n${range(700_000)
    .map((part) => `P${part},M1`)
    .join('\n')}`;
  await expect(read(text)).rejects.toThrow(/too many machines or parts in its first rows alone/);
  expect(sizeOf(await read(text, { range: 'A1:B4' }))).toEqual([1, 3, 3]);
});

describe.skipIf(!DATA_FOLDER)('files as people saved them', () => {
  test.each([
    ['unlabelled-cr-semicolons.csv', [13, 26, 119], /assumed to be a machine/],
    ['list-format-crlf.txt', [20, 20, 111], /^$/],
    ['routes-in-steps.csv', [13, 20, 88], /second table/],
    ['routes-in-one-cell.xlsx', [12, 19, 74], /TotalOperationTime.* left out/],
    ['square-parts-in-rows.xlsx', [7, 7, 15], /"DATA" was read/],
    ['sequence-numbers-and-totals.xlsx', [9, 4, 26], /"TR".*"NR".*"RM"/],
  ])('%s', async (name, size, notice) => {
    const reading = await read(userFile(name));
    expect(sizeOf(reading)).toEqual(size);
    expect(reading.said).toMatch(notice);
    if (name.startsWith('square')) expect(reading.routes).toMatch(/^P4: M1 M7 \|/);
  });

  test('routes-in-steps.prices.csv', async () => {
    const { plant } = await read(userFile('routes-in-steps.csv'));
    const { prices, said } = await priced(plant, userFile('routes-in-steps.prices.csv'));
    expect([prices[0], prices[7], prices[12]]).toEqual([150_000, 1_000_000, 50_000]);
    expect(said).toMatch(/14 rows .* unused/);
  });

  test('the literature', async () => {
    for (const { id, plant } of LITERATURE)
      expect(await read(readFileSync(join(DATA_FOLDER, 'literature', `${id}.txt`)))).toMatchObject({
        plant,
        doubts: [],
      });
  });
});
