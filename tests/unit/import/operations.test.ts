import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { routingRows, writeRows } from '../../../src/io/canonicalCsv';
import { expectRefusal } from './refusal';
import { read } from './support';

const ROUTES = 'Gate: Saw Mill Saw | Post: Mill Drill';
const TIMED = 'Gate: Saw(2) Mill(6) Saw(1.5) | Post: Mill(3) Drill(12)';
const rows = (header, line) =>
  [
    header,
    ...[
      ['Gate', 1, 'Saw', 2],
      ['Gate', 2, 'Mill', 6],
      ['Gate', 3, 'Saw', 1.5],
      ['Post', 1, 'Mill', 3],
      ['Post', 2, 'Drill', 12],
    ].map((cells) => line(...cells)),
  ].join('\n');
const SHEET = rows(
  'part,step,machine,time,setup,demand,batch',
  (...cells) => `${cells},10,${cells[0] === 'Gate' ? '400,20' : '90,'}`,
);

test('a routing sheet gives routes, times, setups, demand and batches, and is written back as it was', async () => {
  const { plant, steps, said } = await read(SHEET);
  expect([steps, said]).toEqual([TIMED.replaceAll(')', '+10)'), '']);
  expect(plant.parts.map(({ demand, batch }) => [demand, batch])).toEqual([
    [400, 20],
    [90, undefined],
  ]);
  expect(writeRows(routingRows(plant))).toBe(`${SHEET}\n`);
});

describe('the order is kept', () => {
  test.each(
    Object.entries({
      routes: 'Gate: Saw-Mill-Saw\nPost: Mill > Drill',
      'steps in columns': 'Part,Op 1,Op 2,Op 3\nGate,Saw,Mill,Saw\nPost,Mill,,Drill',
      'step numbers in a matrix': 'Part,Drill,Mill,Saw\nGate,,2,"1,3"\nPost,2,1,',
      'step numbers down the columns': 'Machine;Gate;Post\nSaw;10/30;0\nMill;20;10\nDrill;0;20',
      'a sequence in any row order':
        'Seq,Machine,Part\n30,Saw,Gate\n0020,Drill,Post\n10,Saw,Gate\n10,Mill,Post\n20,Mill,Gate',
      'steps called Op 10': rows(
        'Item,Operation,Resource',
        (part, step, machine) => `${part},Op ${step}0,${machine}`,
      ),
      'a routing number beside the steps': rows(
        'Part,Sequence,Op no,Machine',
        (part, step, machine) => `${part},0,${step}0,${machine}`,
      ),
      'headings repeated on each page':
        'Part,Step,Machine\nGate,1,Saw\nGate,2,Mill\n\nPart,Step,Machine\nGate,3,Saw\nTotal Gate,,\nPost,1,Mill\nPost,2,Drill',
    }),
  )('%s', async (_, text) => {
    expect(await read(text)).toMatchObject({ steps: ROUTES, doubts: [] });
  });

  test('but none is made up', async () => {
    expect((await read('Part,Machine\nA,Saw\nA,Mill')).steps).toBe('A? Mill Saw');
    expect((await read('Part,Machines\nA,"Saw, Mill"')).steps).toBe('A? Mill Saw');
    expect((await read('Part,Machine,Time\nA,Saw,2\nA,Mill,3')).steps).toBe('A? Saw(2) Mill(3)');
  });
});

test.each(
  Object.entries({
    'hours in the heading': rows('Part,Step,Machine,Run time (h)', (p, s, m, t) => [p, s, m, t / 60]),
    'a row of units': rows('Part,Step,Machine,Time\n,,,[s]', (p, s, m, t) => [p, s, m, t * 60]),
    'hours for a hundred': rows('Part,Step,Machine,Hours per 100', (p, s, m, t) => [p, s, m, t / 0.6]),
    'pieces an hour': rows('Part,Step,Machine,Run pieces/hour', (p, s, m, t) => [p, s, m, 60 / t]),
    'units in the cells': rows('Part,Step,Machine,Time', (p, s, m, t) => [
      p,
      s,
      m,
      s === 1 ? `${t * 60} s` : `${t} min`,
    ]),
    'units in the next column': rows('Part,Step,Machine,Time,Unit', (p, s, m, t) => [
      p,
      s,
      m,
      s === 1 ? `${t * 60},S` : `${t},MIN`,
    ]),
    'a clock': rows('Part,Step,Machine,Cycle time', (p, s, m, t) => [
      p,
      s,
      m,
      `0:${Math.floor(t)}:${t % 1 ? 30 : '00'}`,
    ]),
    'decimal commas': rows('Part;Step;Machine;Time', (...cells) => cells.join(';').replace('.', ',')),
    'a column for each step':
      'Part,Op 1,Time 1,Op 2,Time 2,Op 3,Time 3\nGate,Saw,2,Mill,6,Saw,1.5\nPost,Mill,3,Drill,12,,',
    'a list beside the route': 'Part,Route,Times\nGate,Saw-Mill-Saw,2-6-1.5\nPost,Mill-Drill,3-12',
  }),
)('times are read from %s', async (_, text) => {
  expect(await read(text)).toMatchObject({ steps: TIMED, doubts: [] });
});

test.each([
  ['rows of one step', 'Part,Step,Machine\nA,10,Saw 1\nA,10,Saw 2\nA,20,Mill', /Saw 2 \(row 3\)/],
  ['one cell', 'Part,Step 1,Step 2\nA,Saw 1 / Saw 2,Mill', /"Saw 1 \/ Saw 2" \(row 2\)/],
  [
    'rows of one named operation',
    'Part,Operation,Machine\nA,Cut,Saw 1\nA,Cut,Saw 2\nA,Slot,Mill',
    /Saw 2 \(row 3\)/,
  ],
  ['steps 10a and 10b', 'Part,Seq,Machine\nA,10a,Saw 1\nA,10b,Saw 2\nA,20,Mill', /Saw 2 \(row 3\)/],
  ['a route', 'A: Saw 1 or Saw 2 > Mill', /Saw 1 or Saw 2/],
  [
    'whole routings',
    'Part,Plan,Step,Machine\nA,a,1,Saw 1\nA,a,2,Mill\nA,b,1,Laser\nA,b,2,Press\nA,b,3,Drill',
    /Laser.*Press.*Drill/,
  ],
])('of alternatives in %s the first is taken, and the others are named', async (_, text, named) => {
  const { steps, doubts, plant } = await read(text);
  expect([steps, plant.machines.length]).toEqual(['A: Saw 1 Mill', 2]);
  expect(doubts.join()).toMatch(named);
});

test.each([
  ['Mill,6', 'Mill,-6', /time of part Gate cannot be negative, but row 3, column D holds "-6"/],
  ['Mill,6,10', 'Mill,6,long', /setup of part Gate must be a number, but row 3, column E/],
  ['1.5,10,400', '1.5,10,450', /Part Gate has two demands: "400" in row 2 and "450" in row 4/],
  ['400,20', '400,0', /batch of part Gate must be at least .*row 2, column G/],
  ['Gate,2', 'Gate,next', /step of part Gate must be a number, but row 3, column B holds "next"/],
])('%s as %s is refused by its row', async (right, wrong, cause) => {
  await expect(read(SHEET.replace(right, wrong))).rejects.toThrow(cause);
});

test.each([
  [SHEET.replace('Mill,6', 'Mill,'), /No time is given in row 3/],
  [SHEET.replace('2,Mill', '2,'), /Row 3 .* no machine/],
  ['Part,Route,Times\nA,Saw-Mill,2-3-4\nB,Saw-Mill,1-2', /Part A has 2 steps, but row 2 gives 3 times/],
  ['Part,Machine,Labour time\nA,Saw,-1\nA,Mill,2', /row 2, column C.* was left out/],
  ['Item,Routing\nGate,RT-GATE-7\nPost,RT-POST-2', /look like identifiers/],
  ['Part,Sequence\nA,10\nB,20', /look like sequence numbers/],
  ['Part,Op 1,Op 2\nA,45,12\nB,30,8', /look like times/],
])('%j raises a doubt', async (text, doubt) => {
  expect((await read(text)).doubts.join('\n')).toMatch(doubt);
});

test.each([
  [
    'a column for each machine',
    'Job,Op,M1,M2,M3\nA,1,4,5,-\nA,2,-,-,3\nB,1,-,2,-',
    'A: M1(4) M3(3) | B: M2(2)',
  ],
  [
    'numbers from 0',
    'job,op,mach,dur\n0,0,2,10\n0,1,0,30\n0,2,1,60\n1,0,1,80\n1,1,2,50\n2,0,2,50\n2,1,0,40',
    '0: 2(10) 0(30) 1(60) | 1: 1(80) 2(50) | 2: 2(50) 0(40)',
  ],
  ['no headings', 'Gate,10,Saw,4\nGate,20,Mill,5\nPost,10,Saw,2', 'Gate: Saw(4) Mill(5) | Post: Saw(2)'],
  ['one known heading of two', 'Machine,Order\nSaw,501\nSaw,502\nMill,501', '501? Saw Mill | 502? Saw'],
])('a list with %s is read, with a doubt', async (_, text, steps) => {
  const reading = await read(text);
  expect(reading.steps).toBe(steps);
  expect(reading.doubts).not.toEqual([]);
});

test('a number that counts the jobs at a machine is no step', async () => {
  const text = 'Machine,Sequence,Part\nSaw,1,A\nSaw,2,B\nMill,1,B\nMill,2,C\nDrill,1,A';
  expect((await read(text)).steps).toBe('A? Saw Drill | B? Saw Mill | C? Mill');
});

test.each([
  ['Article,Op 1,Op 2\nHinge,4.2,0.8\nLatch,0.8,3.3', /table of times/],
  ['Item no,Routing no,Description\nGate,RT-GATE-7,Big gate\nPost,RT-POST-2,Steel post', /no machines/],
])('%j holds no routes', async (text, cause) => {
  await expect(read(text)).rejects.toThrow(cause);
});

test.each([
  'Machine,A,B\nSaw,1,0\nMill,1,1\nDemand,100,"2,400"',
  ',Saw,Mill,Yearly volume\nA,1,1,100\nB,0,1,2400',
])('the matrix %j gives the demand', async (text) => {
  expect(await read(text)).toMatchObject({ routes: 'A: Saw Mill | B: Mill', demand: [100, 2400] });
});

test('roles are given by heading, letter or number, and end the doubt', async () => {
  const text = rows('MATNR,VORNR,ARBPL,VGW02', (p, s, m, t) => [p, s, m, t * 60]);
  expect((await read(text)).doubts).toEqual([
    'This is a guess from the cells: column A ("MATNR") for the parts, column B ("VORNR") for the steps, column C ("ARBPL") for the machines and column D ("VGW02") for the times.',
  ]);
  const columns = Object.entries({ part: 'matnr', step: 'B', machine: '3', time: 3 }).map(
    ([role, column]) => ({ role, column }),
  );
  expect(await read(text, { columns, timeUnit: 'seconds' })).toMatchObject({ steps: TIMED, doubts: [] });
  await expect(read(text, { columns: [{ role: 'part', column: 'WERKS' }] })).rejects.toThrow(
    /no column "WERKS". The headings are "MATNR"/,
  );
});

test('the row of the headings can be given, or denied', async () => {
  expect(
    (
      await read(
        rows('1,2,3', (p, s, m) => [p, s, m]),
        { headerRow: 1, form: 'pairs' },
      )
    ).steps,
  ).toBe(ROUTES);
  expect((await read('Part,Machine\nA,Saw', { headerRow: 0 })).routes).toBe('Part: Machine | A: Saw');
});

describe('a random plant, exported under meaningless headings in any order of columns', () => {
  const ROLES = ['part', 'step', 'machine', 'time', 'setup', 'demand', 'batch', 'text', 'site'];
  const anyStep = fc.record({
    machine: fc.nat(7),
    time: fc.integer({ min: 1, max: 200 }),
    setup: fc.constantFrom(15, 30, 45, 60, 90),
  });
  const anyPart = fc.record({
    steps: fc.array(anyStep, { minLength: 1, maxLength: 6 }),
    demand: fc.integer({ min: 2, max: 90 }),
    batch: fc.constantFrom(10, 25, 50),
  });
  const PARTS = [
    (at) => `P${at + 1}`,
    (at) => String(70041 + 17 * at),
    (at) => `GB-${1200 + at}-A`,
    (at) => String(at + 1),
  ];
  const MACHINES = [
    (at) => `WC${at + 1}`,
    (at) => ['Saw', 'Mill', 'Drill', 'Lathe', 'Press', 'Oven', 'Paint', 'Hone'][at],
    (at) => String(4101 + 3 * at),
  ];
  const anyExport = fc
    .record({
      parts: fc.array(anyPart, { minLength: 2, maxLength: 12, size: 'max' }),
      partName: fc.constantFrom(...PARTS),
      machineName: fc.constantFrom(...MACHINES),
      stride: fc.constantFrom(1, 10),
      roles: fc
        .subarray(ROLES.slice(3))
        .chain((more) =>
          fc.shuffledSubarray([...ROLES.slice(0, 3), ...more], { minLength: 3 + more.length }),
        ),
      isShuffled: fc.constantFrom(false, false, false, true),
      separator: fc.constantFrom(',', ';', '\t'),
    })
    .map(({ parts, partName, machineName, stride, roles, isShuffled, separator }) => {
      const records = parts.flatMap(({ steps, demand, batch }, part) =>
        steps.map(({ machine, time, setup }, step) => ({
          part: partName(part),
          step: (step + 1) * stride,
          machine: machineName(machine),
          time: time / 10,
          setup,
          demand: demand * 100,
          batch,
          text: `Work to sheet ${time}`,
          site: 'North',
        })),
      );
      const lines = (isShuffled ? records.toSorted((a, b) => a.time - b.time) : records).map((record) =>
        roles.map((role) => record[role]),
      );
      const text = [roles.map((_, column) => `ZF${'QXJKVWYZU'[column]}`), ...lines]
        .map((cells) => cells.join(separator))
        .join('\n');
      return { text, roles, records };
    });
  const given = (records, roles) => records.map((record) => roles.map((role) => record[role]).join()).sort();
  const found = ({ machines, parts }, roles) =>
    given(
      parts.flatMap(({ label, steps = [], demand, batch }) =>
        steps.map((step, at) => ({
          ...step,
          part: label,
          at,
          machine: machines[step.machine].label,
          demand,
          batch,
        })),
      ),
      roles,
    );
  const numbered = (records) =>
    records.map((record) => ({
      ...record,
      at: records.filter(({ part, step }) => part === record.part && step < record.step).length,
    }));

  test('is read right or marked as a guess, and mostly right', async () => {
    const ROUTE = ['part', 'at', 'machine'];
    let right = 0;
    const isRightOrGuessed = async ({ text, records }) => {
      const reading = await read(text).catch(expectRefusal);
      if (!reading) return;
      if (String(found(reading.plant, ROUTE)) === String(given(numbered(records), ROUTE))) right++;
      else expect(reading.doubts).not.toEqual([]);
    };
    await fc.assert(fc.asyncProperty(fc.noShrink(anyExport), isRightOrGuessed), { numRuns: 300 });
    expect(right).toBeGreaterThan(255);
  });

  test('is right, without a doubt, once its roles are given', async () => {
    const isRight = async ({ text, roles, records }) => {
      const columns = roles.flatMap((role, column) => (ROLES.indexOf(role) < 7 ? { role, column } : []));
      const fields = columns.map(({ role }) => (role === 'step' ? 'at' : role));
      const { plant, doubts } = await read(text, { columns });
      expect([found(plant, fields), doubts]).toEqual([given(numbered(records), fields), []]);
    };
    await fc.assert(fc.asyncProperty(fc.noShrink(anyExport), isRight), { numRuns: 300 });
  });
});

test('machines known only by their numbers do not make an export a table of times', async () => {
  const rows = ['A,10,101,3', 'A,20,205,4', 'B,10,101,5', 'B,20,310,6', 'B,30,205,7'];
  expect((await read(['Item,Op,Dept,Run time', ...rows].join('\n'))).steps).toBe(
    'A: 101(3) 205(4) | B: 101(5) 310(6) 205(7)',
  );
});

test('a bad time costs only its column where just the matrix is wanted', async () => {
  const text = 'part,step,machine,time\nA,1,Saw,2\nA,2,Lathe,-3';
  await expect(read(text)).rejects.toThrow('row 3');
  expect(await read(text, { isMatrixOnly: true })).toMatchObject({
    steps: 'A: Saw Lathe',
    said: expect.stringContaining('row 3'),
  });
});
