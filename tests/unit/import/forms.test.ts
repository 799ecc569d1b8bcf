import { describe, expect, test } from 'vitest';
import { read } from './support';

const PLANT = 'P1: M1 M3 | P2: M2 M3 | P3: M1';
const MATRIX = 'Machine,P1,P2,P3\nM1,1,0,1\nM2,0,1,0\nM3,1,1,0\n';

describe('a clear table opens without a doubt', () => {
  test.each(
    Object.entries({
      'ones and zeros': MATRIX,
      'blanks and crosses': ',P1,P2,P3\nM1,x,,X\nM2,,x,\nM3,✓,✔️,',
      'TRUE and FALSE': ';P1;P2;P3\nM1;TRUE;FALSE;true\nM2;FALSE;TRUE;FALSE\nM3;WAHR;TRUE;FALSCH',
      'parts as rows': ',M1,M2,M3\nP1,1,0,1\nP2,0,1,1\nP3,1,0,0',
      'a corner that names both': 'Machine \\ Part,M1,M2,M3\nP1,1,0,1\nP2,0,1,1\nP3,1,0,0',
      'step numbers': 'Part,M1,M2,M3\nP1,2,,1\nP2,,1,2\nP3,1,,',
      'step numbers down the columns': 'Machine,P1,P2,P3\nM1,10,0,10\nM2,0,20,0\nM3,20,10,0',
      'totals on both sides': ',P1,P2,P3,Total\nM1,1,0,1,2\nM2,0,1,0,1\nM3,1,1,0,2\nTOTAL,2,2,1,5',
      'a title, an offset and empty rows':
        ',Plant 7,,,\n,,,,\n,,P1,P2,P3\n,M1,1,0,1\n\n,M2,0,1,0\n,M3,1,1,0\n,,,,',
      'export details': `Exported,2024-03-01\nVersion,1\n\n${MATRIX}`,
      'a note below': `${MATRIX}Source: the planning office, March`,
      'a heading over the headings': `,Parts,,\n${MATRIX}`,
      spaces: '   P1 P2 P3\nM1 1 0 1\nM2 0 1 0\nM3 1 1 0',
      'marks typed under their headings': '     P1  P2  P3\nM1   x       x\nM2       x\nM3   x   x',
      'a Markdown table':
        '```\n| | P1 | P2 | P3 |\n|---|---|---|---|\n| M1 | 1 | 0 | 1 |\n| M2 | 0 | 1 | 0 |\n| M3 | 1 | 1 | 0 |\n```',
      'spaces before quotes': '"Machine", "P1", "P2", "P3"\n"M1", 1, 0, 1\n"M2", 0, 1, 0\n"M3", 1, 1, 0',
      'routes with hyphens': 'P1: M1-M3\nP2: M3-M2-M3\nP3: M1',
      'routes with arrows': 'Routes\n\nP1: M1 → M3\nP2: M2->M3\nP3: M1',
      'routes with commas': 'P1: M1, M3\nP2: M2,M3\nP3: M1',
      'routes with spaces': 'P1: M1 M3\nP2: M2 M3\nP3: M1',
      'quoted routes in one column': '"P1: M1, M3"\n"P2: M2, M3"\n"P3: M1"',
      'routes with no colon': 'P1 M1 -> M3\nP2 M2 -> M3\nP3 M1',
      'a colon and then a tab': 'P1:\tM1-M3\nP2:\tM2-M3\nP3:\tM1',
      'routes in a column': 'Demand,Part no.,Times,Routing\n5,P1,3-4,M1-M3\n6,P2,1-1,"M2, M3"\n7,P3,2,M1',
      'routes with semicolons among commas': 'P1,M1;M3\nP2,M2;M3\nP3,M1',
      'routes that run on past their heading': 'Part,Route\nP1,M1,M3\nP2,M2,M3\nP3,M1',
      'routes under "Machines"': 'Part,Machines\nP1,M1 M3\nP2,M2 M3\nP3,M1',
      'one step a column': 'Part,Op 1,Time 1,Op 2,Time 2\nP1,M1,5,M3,2\nP2,M2,4,M3,9\nP3,M1,3,-,',
      'steps with no header': 'P1,M1,M3\nP2,M2,M3\nP3,M1',
      'the parts of each machine': 'M1: P1, P3\nM2: P2\nM3: P1, P2',
      pairs: ' PART , machine\nP1,M1\nP1,M3\nP2,M2\n\nP2,M3\nP3,M1',
      'pairs by machine': 'Machine\tPart\nM1\tP1\nM1\tP3\nM2\tP2\nM3\tP1\nM3\tP2',
      'pairs with no header': 'P1 M1\nP1 M3\nP2 M2\nP2 M3\nP3 M1',
      'pairs among other columns': 'Part,Step,Work centre\nP1,10,M1\nP1,20,M3\nP2,10,M2\nP2,20,M3\nP3,10,M1',
    }),
  )('%s', async (_, text) => {
    expect(await read(text)).toMatchObject({ routes: PLANT, doubts: [] });
  });

  test.each([
    ['numbers for labels', 'Machine,1,2,3\n1,1,0,1\n2,0,1,0', '1: 1 | 2: 2 | 3: 1'],
    ['a list', '# two by three\n2 3\n1 1 3\n2 2 \n', '1: 1 | 2: 2 | 3: 1'],
    ['a list from 0', '2 3\n0 0 2\n1 1', '0: 0 | 1: 1 | 2: 0'],
    [
      'hyphens in names',
      'Gear: CNC-1-CNC-2\nCam: Saw > X-ray\nPin: X-ray',
      'Gear: CNC-1 CNC-2 | Cam: Saw X-ray | Pin: X-ray',
    ],
    ['spaces in names', 'Gear: Lathe 2 - Mill 1\nCam: Lathe 2', 'Gear: Lathe 2 Mill 1 | Cam: Lathe 2'],
    ['numbered steps', 'Part,Step 1,Step 2\nA,1,10.0\nB,2,', 'A: 1 10 | B: 2'],
    ['other scripts', '机器,齿轮,Вал\nFräse,1,0\nÇelik,1,1', '齿轮: Fräse Çelik | Вал: Çelik'],
    ['one cell', 'machine,A,price\n1,1,1', 'A: 1'],
    ['no operations', 'machine,A,B,price\n1,0,0,1', 'A: | B:'],
  ])('%s', async (_, text, routes) => {
    expect(await read(text)).toMatchObject({ routes, doubts: [] });
  });
});

describe('a guess is named', () => {
  test.each([
    ['no labels', '1;;1\r;1;\r', 'A: 1 | B: 2 | C: 1', /Each row was assumed to be a machine/],
    ['no labels and an idle row', '1;;1\n;;\n;1;', 'A: 1 | B: 3 | C: 1', /assumed/],
    ['rows of bits', '101\n010', 'A: 1 | B: 2 | C: 1', /assumed/],
    ['a size above the bits', '2 3\n1 0 1\n0 1 0', 'A: 1 | B: 2 | C: 1', /assumed/],
    ['an empty corner over numbers', ',1,2,3\n1,1,0,1\n2,0,1,0', '1: 1 | 2: 2 | 3: 1', /assumed/],
    ['a header and no labels', 'A,B,C\n1,0,1\n0,1,0', 'A: 1 | B: 2 | C: 1', /assumed/],
    [
      'a second table',
      `${MATRIX}\nMachine,P1,P2,P3\nM3,1,1,0\nM1,1,0,1`,
      PLANT,
      /Rows 6 to 8 .* second table/,
    ],
    ['a second table of other names', `${MATRIX}\n,7,8,9\nQ1,1,1,0\nQ2,1,0,1`, PLANT, /second table/],
    [
      'a table beside it',
      ',P1,P2,P3,,Shift,Hours\nM1,1,0,1,,Early,8\nM2,0,1,0,,Late,7\nM3,1,1,0,,Night,6',
      PLANT,
      /Column F[^]*Column G/,
    ],
    ['an unnamed sum', `${MATRIX},2,2,1`, PLANT, /Row 5/],
    [
      'weights of a sort',
      'Machine,P1,P2,P3,Wj\nM1,1,0,1,5\nM2,0,1,0,2\nM3,1,1,0,6',
      PLANT,
      /Column E \("Wj"\)/,
    ],
    [
      'a column of words',
      'Machine,Maker,P1,P2,P3\nM1,Acme,1,0,1\nM2,Bolt,0,1,0\nM3,Acme,1,1,0',
      PLANT,
      /Column B/,
    ],
    ['a row of units', MATRIX.replace('\n', '\n-,-,-,-\n'), PLANT, /Row 2 .* units/],
    [
      'a slip of the hand',
      MATRIX.replace('M2,0,1', 'M2,0,11'),
      PLANT,
      /Row 3, column C \(M2, P2\) holds "11"/,
    ],
    ['a gap among zeros', MATRIX.replace('M2,0', 'M2,'), PLANT, /Row 3, column B is empty/],
    [
      'prices of parts',
      'Part,M1,M2,M3,Price\nP1,1,0,1,5\nP2,0,1,1,6\nP3,1,0,0,7',
      PLANT,
      /only machines have prices/,
    ],
    ['mixed capitals', 'P1: M1-M3\nP2: M2-m3\nP3: M1', PLANT, /"m3" as "M3"/],
    ['near names', 'P1: Saw-Mill\nP2: Saw.-Mill', 'P1: Mill Saw | P2: Mill Saw.', /"Saw" and "Saw."/],
    ['a title with a colon', 'Plant: North\nP1: M1-M3\nP2: M2-M3\nP3: M1', PLANT, /Row 1 .* title/],
    ['a header in unknown words', 'Osa,Kone\nP1,M1\nP1,M3\nP2,M2\nP2,M3\nP3,M1', PLANT, /Row 1/],
    [
      'a part on two rows',
      'P1: M1\nP2: M2-M3\nP3: M1\nP1: M3-M1',
      'P1: M1 M3 | P2: M2 M3 | P3: M1',
      /Row 4 repeats/,
    ],
    ['merged cells', 'Part,Machine\nP1,M1\n,M3\nP2,M2\n,M3\nP3,M1', PLANT, /Row 3, column A is empty/],
    [
      'every combination',
      'Part,Machine,Used\nP1,M1,1\nP1,M2,0\nP2,M1,0\nP2,M2,1',
      'P1: M1 | P2: M2',
      /which pairs/,
    ],
    ['numbers as steps', 'A,3,1,2\nB,2,4\nC,4', 'A: 1 2 3 | B: 2 4 | C: 4', /taken for routes/],
    ['numbers as pairs', '1,2\n1,3\n2,3\n3,1', '1: 2 3 | 2: 3 | 3: 1', /taken for pairs/],
  ])('%s', async (_, text, routes, doubt) => {
    const reading = await read(text);
    expect(reading.routes).toBe(routes);
    expect(reading.doubts.join('\n')).toMatch(doubt);
  });
});

test.each([
  ['', /empty/],
  [',,\n,,', /empty/],
  ['Dear all, the meeting has moved.\nBest wishes', /No plant was found/],
  ['name,age,city\nAda,36,Leeds\nBo,41,York', /No plant was found/],
  ['Machine,Price\nM1,5\nM2,7', /price list/],
  ['machine,A,B,price', /no rows/],
  [MATRIX.replace('M2,0,1', 'M2,0,?'), /Row 3, column C \(M2, P2\) holds "\?"/],
  [MATRIX.replace('M2,0,1', 'M2,0,-1'), /Row 3, column C .* "-1"/],
  [MATRIX.replace('M3', 'M1'), /Two machines are called "M1": row 2 and row 4/],
  [MATRIX.replace('P3', 'P1'), /Two parts are called "P1": column B and column D/],
  [MATRIX.replace('M2', ''), /Row 3 has operations but no name/],
  [MATRIX.slice(0, -3), /Row 4 has 3 cells, but row 1 has 4/],
  [MATRIX.replace('M2', '"M2'), /Row 3 has a quotation mark/],
  ['P1 P2 P3\nM1 x x\nM2 x\nM3 x x', /Row 3 has 2 cells|Row 2 has 3 cells/],
  ['machine,A,price\nM1,1,1,4\nM2,1,2', /Row 2 has 4 cells.*quotation marks/],
  ['machine,A,price\nM1,1,-4', /machine M1 cannot be negative, but row 2, column C/],
  ['machine,A,price\nM1,1,ask', /machine M1 must be a number, but row 2, column C holds "ask"/],
  ['Part,Route\nP1,1-2-4-5\nP2,01/03/2005', /Row 3 holds "01\/03\/2005", a date/],
  ['3 4\n1 1 2\n2 3 4', /Row 1 promises 3 machines, but the list has 2/],
  ['2 4\n1 1 2\n2 3 5', /Row 3 names part 5/],
  ['2 4\n1 1 2\n2 3 a', /Row 3 holds "a"/],
  ['2 999999999\n1 1 2\n2 3 4', /999,999,999 parts; the limit is 5,000/],
])('%j is refused with its cause', async (text, cause) => {
  await expect(read(text)).rejects.toThrow(cause);
});

test('each choice overrules its guess and ends the doubt', async () => {
  expect(await read('1,0,1\n0,1,0', { rowAxis: 'parts' })).toMatchObject({
    routes: 'A: 1 3 | B: 2',
    doubts: [],
  });
  const two = `${MATRIX}\n,P7,P8\nM1,1,0\nM2,1,1`;
  expect(await read(two, { range: 'a6:c8' })).toMatchObject({ routes: 'P7: M1 M2 | P8: M2', doubts: [] });
  const steps = { rowAxis: 'parts', form: 'routes' };
  expect(await read('A,1,2\nB,2,3', steps)).toMatchObject({ routes: 'A: 1 2 | B: 2 3', doubts: [] });
  expect((await read(`${MATRIX}X,2,2,1`, { range: 'A1:D5' })).plant.machines).toHaveLength(4);
  await expect(read(MATRIX, { range: 'C3:A1' })).rejects.toThrow(/not a range/);
});

test('an idle machine and a part with no operation stay, with a notice', async () => {
  const { routes, said } = await read('Machine,A,B\nSaw,x,\nDrill,,');
  expect(routes).toBe('A: Saw | B:');
  expect(said).toBe('No part needs machine Drill.\nThere is no operation for part B.');
});
