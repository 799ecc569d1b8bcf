import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { numberFormat } from '../../../src/io/import/workbook/numberFormat';
import { read } from './support';

const zip = (files) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([path, xml]) => [path, strToU8(xml)])));
const links = (...targets) =>
  `<Relationships>${targets.map(([type, path], at) => `<Relationship Id="r${at}" Type="x/${type}" Target="${path}"/>`).join('')}</Relationships>`;

test('a workbook with prefixes, other paths, rich text, codes and merged names is read as it shows', async () => {
  const text = (value) => `<x:c t="inlineStr"><x:is><x:t>${value}</x:t></x:is></x:c>`;
  const number = (value, style = 0) => `<x:c s="${style}"><x:v>${value}</x:v></x:c>`;
  const rows = [
    ['Part', 'Step', 'Machine', 'Time', 'Price'].map(text),
    [number(7, 1), number(1), '<x:c t="s"><x:v>0</x:v></x:c>', number(90 / 86400, 2), number(5, 3)],
    ['<x:c/>', number(2), text('R&amp;D_x005F_x0041_'), number(120 / 86400, 2), number(9, 3)],
  ];
  const book = zip({
    '_rels/.rels': links(['officeDocument', '/book/main.xml']),
    'book/main.xml': '<x:workbook><x:sheets><x:sheet name="Data" q:id="r0"/></x:sheets></x:workbook>',
    'book/_rels/main.xml.rels': links(
      ['worksheet', '../data.xml'],
      ['sharedStrings', 'Text.xml'],
      ['styles', 'look.xml'],
    ),
    'book/text.xml': '<sst><si><r><t>Sa</t></r><r><t>w</t></r><rPh><t>so</t></rPh></si></sst>',
    'book/look.xml': `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="000"/><numFmt numFmtId="165" formatCode="#,##0 [$€-407]"/></numFmts>
      <cellXfs>${[0, 164, 21, 165].map((id) => `<xf numFmtId="${id}"/>`).join('')}</cellXfs></styleSheet>`,
    'data.xml': `<x:worksheet><x:sheetData>${rows.map((cells) => `<x:row>${cells.join('')}</x:row>`).join('')}</x:sheetData><x:mergeCell ref="A2:A3"/></x:worksheet>`,
  });
  expect(await read(book)).toMatchObject({
    steps: '007: Saw(1.5) R&D_x0041_(2)',
    plant: { currency: '€' },
    doubts: [],
  });
});

test.each([
  ['000', 7, '007'],
  ['000', 1234, '1234'],
  ['"M"00', 3, 'M03'],
  ['00\\-000', 1234, '01-234'],
  ['0', 7, 7],
  ['0.00', 1.234, 1.234],
  ['#,##0 "min"', 1200, 1200],
  ['[Red]0.0', 2.25, 2.25],
  ['d-mmm', 38412, '2005-03-01'],
  ['[h]:mm', 1.5, '36:00:00'],
])('the format %s shows %d as %j', (code, value, shown) => {
  expect(numberFormat(code).show(value)).toBe(shown);
});

test('an OpenDocument spreadsheet is read, without its notes and hidden sheets', async () => {
  const cell = (shown, attributes = '') =>
    `<table:table-cell ${attributes}><text:p>${shown}</text:p></table:table-cell>`;
  const row = (...cells) =>
    `<table:table-row>${cells.join('')}<table:table-cell table:number-columns-repeated="16000"/></table:table-row>`;
  const rows = [
    row(cell('Machine'), cell('007', 'office:value="7"'), cell('Big<text:s/>cam'), cell('Price')),
    row(
      cell('Saw'),
      cell('1', 'office:value="1" table:number-columns-repeated="2"'),
      cell('1.250,50 €', 'office:value="1250.5" office:currency="EUR"'),
    ),
    row(
      '<table:table-cell><office:annotation><text:p>Old</text:p></office:annotation><text:p>Mill</text:p></table:table-cell>',
      cell('x', 'table:number-columns-spanned="2"'),
      '<table:covered-table-cell/>',
      cell('2', 'office:value="2"'),
    ),
    '<table:table-row table:number-rows-repeated="1048000"><table:table-cell/></table:table-row>',
  ];
  const content = `<office:document-content><style:style style:name="off"><style:table-properties table:display="false"/></style:style>
    <table:table table:name="Old" table:style-name="off">${rows[0]}${rows[1]}</table:table><table:table table:name="New">${rows.join('')}</table:table></office:document-content>`;
  const reading = await read(zip({ 'content.xml': content }));
  expect(reading).toMatchObject({
    routes: '007: Saw Mill | Big cam: Saw Mill',
    prices: [1250.5, 2],
    doubts: [],
  });
  expect(reading.said).toMatch(/hidden: "Old"/);
});
