import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readDocumentJson, writeDocumentJson } from '../../../src/io/document/json';
import { createDocument, DEFAULT_VIEW } from '../../../src/io/document/plantDocument';
import { FORMS, ROLES } from '../../../src/io/import/reading';
import { runs } from '../../support/runs';
import { expectRefusal } from './refusal';
import { bytesOf, joined, priced, read, workbook } from './support';

const SAMPLES = [
  'machine,A,B,C,price\n1,1,0,1,1.4\n2,0,1,1,2\n',
  'Title\n\n;M1;M2;Total\nP1;x;;1\nP2;1;2;3\nPrice;1,5;2.000 €\n\nMachine;Price\nM1;4\n',
  'P1: M1-M3\nP2: M2 -> M3\n',
  'Part,Step 1,Step 2\nP1,A,B\nP2,"B",\n',
  'Part\tMachine\tPrice\nP1\tM1\t3\nP1\tM2\t4\n',
  'part,step,machine,time,setup,demand,batch\nP1,1,M1,2,10,40,4\nP1,2,M2,1.5,,40,4\nP2,1,M1,3,5,9,\n',
  'machine,price,owned,hours,shared\nM1,5,1,1800,no\nM2,7,0,,yes\n',
  'Part,Step 1,Step 2,Demand\nP1,2.5,4,100\n',
  'A = [1 0 1; 0 1 0];\nB = [[1,0],[0,1]]\n',
  '# list\n2 3\n1 1 3\n2 2\n',
  '    P1  P2\nM1  x\nM2      x\n',
];
const WORDS = [
  '',
  '0',
  '1',
  '2',
  'x',
  'M1',
  'M2',
  'P1',
  'P2',
  'Part',
  'machine',
  'price',
  'Total',
  'Route',
  'Step',
  'Time',
  'Demand',
  'Step 1',
  'Step 2',
  '1-2',
  '1,5',
  '-',
  '"',
  ':',
  '#',
  '__proto__',
];

const { plant: SOME_PLANT } = await read('P1: M1-M2');

const anyChoices = fc.record(
  {
    form: fc.constantFrom(...FORMS),
    columns: fc.array(fc.record({ role: fc.constantFrom(...ROLES), column: fc.nat(4) }), { maxLength: 3 }),
    headerRow: fc.nat(2),
    rowAxis: fc.constantFrom('machines', 'parts'),
    range: fc.constantFrom('B2', 'A1:B2', '2:3', 'B:B', 'Z9'),
  },
  { requiredKeys: [] },
);

const damaged = (samples, byte) =>
  fc
    .tuple(
      fc.constantFrom(...samples),
      fc.array(fc.tuple(fc.nat(), fc.nat(6), fc.array(byte, { maxLength: 3 })), { maxLength: 5 }),
    )
    .map(([sample, edits]) =>
      Uint8Array.from(
        edits.reduce(
          (bytes, [at, cut, put]) => bytes.toSpliced(at % (bytes.length + 1), cut, ...put),
          [...bytesOf(sample)],
        ),
      ),
    );

/** A plant must pass the checks that saving and sharing make. An error must be one that was written for people. */
async function expectPlantOrMessage(reading) {
  const outcome = await reading.catch((error) => error);
  if (outcome instanceof Error) return expectRefusal(outcome);
  const json = writeDocumentJson({ document: createDocument('Fuzz', outcome.plant), view: DEFAULT_VIEW });
  expect(readDocumentJson(json).document.plant).toEqual(outcome.plant);
  expect(outcome.said).not.toMatch(/undefined|NaN|Infinity/);
}

test.each([
  [
    'damaged tables',
    damaged(SAMPLES, fc.constantFrom(...Buffer.from(',;\t\n\r "01x:-.#'), 0xe4, 0xff)),
    4000,
  ],
  [
    'tables of telling words',
    fc
      .tuple(
        fc.array(fc.array(fc.constantFrom(...WORDS), { maxLength: 5 }), { maxLength: 7 }),
        fc.constantFrom(...',; \t'),
      )
      .map(([rows, separator]) => rows.map((row) => row.join(separator)).join('\n')),
    4000,
  ],
  ['any bytes', fc.uint8Array({ maxLength: 80 }), 500],
])('%s give a plant or a message', async (_, content, numRuns) => {
  await fc.assert(
    fc.asyncProperty(content, fc.oneof(fc.constant({}), anyChoices), async (content, choices) => {
      await expectPlantOrMessage(read(content, choices));
      const choicesByFile = { content: { ...choices, form: choices.form && 'details' } };
      await expectPlantOrMessage(
        choices.range
          ? priced(SOME_PLANT, content)
          : joined({ content }, { present: SOME_PLANT, choices: choicesByFile }),
      );
    }),
    { numRuns: runs(numRuns) },
  );
});

test('damaged workbooks give a plant or a message', async () => {
  const book = await workbook({
    Data: [
      [null, 'M1', 'M2'],
      ['P1', 1, 0],
      ['P2', 1, 1],
    ],
  });
  await fc.assert(
    fc.asyncProperty(damaged([book], fc.nat(255)), (bytes) => expectPlantOrMessage(read(bytes))),
    { numRuns: runs(200) },
  );
});

test.each([' ', '"', ',"', '\n', 'a\n\n', '1 ', '1,', '-', 'a:', 'a\n', '(', 'P1,M1\n\n', 'x   '])(
  'a long run of %j ends',
  async (piece) => {
    const run = piece.repeat(200_000 / piece.length);
    for (const text of [run, `Part,Route\nP1,${run}`, `machine,A,price\n1,1,${run}x`])
      await expectPlantOrMessage(read(text));
  },
);
