import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { canonicalRows, machineRows, routingRows, writeRows } from '../../../src/io/canonicalCsv';
import { writeWorkbook } from '../../../src/io/export/workbook';
import { DATA_FOLDER, userFile } from '../../support/literature';
import { anyProductionPlant, productionPath } from '../../support/production';
import { blobBytes, joined, read, workbook } from './support';

const routes = 'Part,Step 1,Step 2,Step 3\nGate,Saw,Mill,Saw\nPost,Mill,Drill,';
const TIMED = 'Gate: Saw(2) Mill(6) Saw(1) | Post: Mill(3) Drill(12)';
const machines =
  'machine,price,owned,hours,shared\nSaw,18000,1,1800,no\nMill,120000,3,3600,no\nDrill,22000,0,1800,yes\n';
const { plant: present } = await read(routes);

test.each(['gear-shop', 'twelve'])('%s and its machine list come back as they were', async (name) => {
  const [sheet, list] = ['', '.machines'].map((kind) =>
    readFileSync(productionPath(`${name}${kind}.csv`), 'utf8'),
  );
  const { plant, said } = await joined({ list, sheet });
  expect([writeRows(routingRows(plant)), writeRows(machineRows(plant)), said]).toEqual([
    sheet.replaceAll('.0,', ','),
    list,
    '',
  ]);
});

test('a workbook as Export writes it gives the same plant', async () => {
  const comesBack = async (plant) => {
    const tables = { Plant: canonicalRows(plant), Routes: routingRows(plant), Machines: machineRows(plant) };
    const sheets = Object.entries(tables).map(([name, rows]) => ({ name, rows }));
    const reading = await read(
      await blobBytes(await writeWorkbook(sheets, { header: '#eeeeee', faint: '#999999', tints: [] })),
    );
    expect([routingRows(reading.plant), machineRows(reading.plant), reading.doubts]).toEqual([
      tables.Routes,
      tables.Machines,
      [],
    ]);
  };
  await fc.assert(fc.asyncProperty(anyProductionPlant(), comesBack), { numRuns: 40 });
});

test('labels stay text in a routing sheet and a machine list', async () => {
  const sheet = `part,step,machine,time,setup,demand,batch\n'=1+1,1,'@saw,,,,\n007,1,"a, ""b""",,,,\nTotal,1,'-x,,,,\n`;
  const { plant } = await read(sheet);
  expect(plant.parts.map(({ label }) => label)).toEqual(['=1+1', '007', 'Total']);
  expect(writeRows(routingRows(plant))).toBe(sheet);
  expect(writeRows(machineRows(plant))).toContain("\n'@saw,1,,,no\n");
});

describe.each([
  ['together', (files) => joined({ ...files, routes })],
  ['one after another', (files) => joined(files, { present })],
])('opened %s, routes gain', (_, join) => {
  test.each(
    Object.entries({
      'times in their shape': 'Part,Step 1,Step 2,Step 3\npost,3,12,\nGate,2,6,1',
      'times in seconds': 'Part,Time 1 (s),Time 2 (s),Time 3 (s)\nGate,120,360,60\nPost,180,720,0',
      'times, a row a step': 'Part,Op,Minutes\nGate,20,6\nGate,10,2\nGate,30,1\nPost,10,3\nPost,20,12',
      'times in one cell': 'Part;Times\nGate;2-6-1\nPost;3-12',
    }),
  )('%s', async (_, table) => {
    expect(await join({ table })).toMatchObject({ steps: TIMED, doubts: [] });
  });

  test('demand, from the yearly column', async () => {
    const { demand, plant, doubts } = await join({
      table: 'Item,Weekly demand,Annual demand,Lot size\nGate,10,520,5\nPost,2,104,8',
    });
    expect([demand, plant.parts[1].batch, plant.period]).toEqual([[520, 104], 8, 'year']);
    expect(doubts.join()).toMatch(/column C \("Annual demand"\) for the demand/);
  });

  test('demand under unknown headings, as a guess', async () => {
    const { demand, doubts } = await join({ table: 'WERKS,MATNR,JBED\nNorth,Gate,520\nNorth,Post,104' });
    expect(demand).toEqual([520, 104]);
    expect(doubts.join()).toMatch(/guess.*JBED/);
  });

  test('a machine list in other words, with its currency', async () => {
    const { plant, doubts } = await join({
      table:
        'Work centre;Purchase price (EUR);Number of machines;Available hours per year\nSaw;18000;1;1800\nMill;120000;3;3600\nDrill;22000;0;1800',
    });
    expect(plant.machines.find(({ label }) => label === 'Mill')).toMatchObject({
      price: 120000,
      owned: 3,
      hours: 3600,
    });
    expect([plant.currency, plant.period, doubts]).toEqual(['EUR', 'year', []]);
  });
});

test('a matrix of times, or a list of operations with times, is joined to routes', async () => {
  const plain = 'Gate: Saw-Mill\nPost: Mill-Drill';
  const steps = 'Gate: Saw(2.5) Mill(6) | Post: Mill(3) Drill(12)';
  const matrix = 'Part,Drill,Mill,Saw\nGate,,6,2.5\nPost,12,3,';
  expect(await joined({ 'times.csv': matrix, plain })).toMatchObject({ steps });
  expect(await joined({ matrix, plain })).toMatchObject({
    steps,
    doubts: expect.arrayContaining([expect.stringMatching(/taken for times/)]),
  });
  expect(
    await joined({ plain, list: 'Machine,Part,Time\nMill,Gate,6\nMill,Post,3\nSaw,Gate,2.5\nDrill,Post,12' }),
  ).toMatchObject({ steps });
});

test('the sheets of a workbook make one plant', async () => {
  const rowsOf = (text) =>
    text
      .trim()
      .split('\n')
      .map((line) => line.split(','));
  const book = await workbook({
    Machines: rowsOf(machines),
    Times: rowsOf('Part,Step 1,Step 2,Step 3\nGate,2,6,1\nPost,3,12,'),
    Routing: rowsOf(routes),
    Sales: rowsOf('Part,Demand\nGate,520\nPost,104'),
  });
  expect(await read(book)).toMatchObject({
    steps: TIMED,
    demand: [520, 104],
    prices: [22000, 120000, 18000],
    doubts: [],
  });
});

test('hours follow the period of the demand', async () => {
  const { plant, doubts } = await joined({
    routes,
    machines,
    demand: 'Part,Demand per month\nGate,5\nPost,7',
  });
  expect([plant.period, plant.machines[0].hours]).toEqual(['month', 150]);
  expect(doubts).toEqual([
    'Demand is for a month, so the hours were converted from a year, at 12 months a year.',
  ]);
});

test('what does not match is listed with its row', async () => {
  const { said } = await joined({
    routes,
    list: machines.replace('Drill', 'Drlil').replace('3600', ''),
    demand: 'Part,Demand\nGate,5\nGait,7',
  });
  expect(said).toMatch(/no row for machine Drill \(row 3 of the routes\)/);
  expect(said).toMatch(/no hours for machine Mill \(row 3\)/);
  expect(said).toMatch(/unused \(row 4\), naming no machine of this plant: Drlil/);
  expect(said).toMatch(/no row for part Post[^]*\(row 3\).*Gait/);
});

test.each([
  ['3600', '0', /hours of machine Mill must be at least .* row 3, column D holds "0"/],
  [',3,', ',2.5,', /owned of machine Mill must be a whole number, but row 3, column C/],
  ['yes', 'maybe', /must be yes or no, but row 4, column E/],
])('a machine list with %s as %s is refused by its row', async (right, wrong, cause) => {
  await expect(joined({ routes, list: machines.replace(right, wrong) })).rejects.toThrow(cause);
});

test('another plant is not joined', async () => {
  const { reports, main } = await joined({ routes, other: 'P1: M1-M2\nP2: M2' });
  expect([main, reports[1].isOtherPlant]).toEqual([0, true]);
});

describe('a routing sheet in two files', () => {
  const [sheet, list] = ['', '.machines'].map((kind) =>
    readFileSync(productionPath(`gear-shop${kind}.csv`), 'utf8'),
  );
  const [header, ...rows] = sheet.trim().split('\n');
  const cut = rows.findIndex((row) => row.startsWith('Ring gear'));
  const [first, second] = [rows.slice(0, cut), rows.slice(cut)].map((own) => [header, ...own].join('\n'));

  test('gives the same plant as in one, wherever its machine list stands', async () => {
    const { plant, doubts } = await joined({ first, list, second });
    expect(plant).toEqual((await joined({ sheet, list })).plant);
    expect(doubts).toEqual(['Its 11 parts joined the plant, as the files share machines.']);
  });

  test('may repeat a part, but not with other machines', async () => {
    const repeated = rows.filter((row) => row.startsWith('Input shaft')).join('\n');
    const { plant, said } = await joined({ first, second: `${second}\n${repeated}` });
    expect([plant.parts.length, said]).toEqual([16, expect.stringContaining('part Input shaft too')]);
    const { reports } = await joined({ first, second: `${second}\nInput shaft,1,Paint,1,1,5,5` });
    expect(reports[1].isOtherPlant).toBe(true);
  });

  test('needs one period for its demand', async () => {
    const weekly = second.replace('demand', 'weekly demand');
    await expect(joined({ first, weekly })).rejects.toThrow(
      /demand is a week, and the other file’s is a year/,
    );
  });

  test('does not take the period of its demand from the other file’s hours', async () => {
    const demand = 'part,step,machine,demand\nHub,1,Saw,900\nHub,2,Mill,900\nPin,1,Saw,500\nRod,1,Mill,70';
    const hours = 'part,step,machine,hours per week\nCap,1,Saw,40\nCap,2,Drill,80\nLid,1,Drill,80';
    await expect(joined({ demand, hours })).rejects.toThrow(
      'Its hours are a week, and the other file’s demand is a year.',
    );
  });
});

test.each([
  ['part,step,machine,time,demand\n,1,Saw,2,40\n,2,Mill,3,40\n,1,Saw,1,90', 'Column A ("part") is empty.'],
  ['step,machine,time,demand\n1,Saw,2,40\n2,Mill,3,40\n1,Saw,1,90', 'No column holds the parts.'],
  ['Site,Oper Seq,Resource,Run Min\nN,10,Saw,2\nN,20,Mill,3\nN,10,Saw,1', 'No column holds the parts.'],
  ['machine,time,setup,demand\nSaw,2,9,40\nMill,3,9,40\nSaw,1,9,90', 'No column holds the parts.'],
])('a routing sheet without its parts is refused for that: %j', (text, cause) =>
  expect(read(text)).rejects.toThrow(cause),
);

test.skipIf(!DATA_FOLDER)('four files as people saved them give their routing sheet', async () => {
  const files = Object.fromEntries(
    ['.times', '.demand', '', '.prices'].map((kind) => [
      `file${kind.length}${kind[1]}`,
      userFile(`routes-in-steps${kind}.csv`),
    ]),
  );
  const { plant, prices, said } = await joined(files);
  const sheet = await joined({
    sheet: userFile('routing-sheet.csv'),
    list: userFile('routing-sheet.machines.csv'),
  });
  expect([routingRows(plant), prices]).toEqual([routingRows(sheet.plant), sheet.prices]);
  expect(routingRows(plant)).toHaveLength(98);
  expect(said).toMatch(/"Annual_Demand_Units"\) for the demand/);
  await expect(read(userFile('routes-in-steps.demand.csv'))).rejects.toThrow(/table of demand/);
  await expect(read(userFile('routes-in-steps.times.csv'))).rejects.toThrow(/table of times/);
});

test.each([
  ['Replacement Value (EUR)', [18000, 120000, 22000]],
  ['Asset (€)', [18000, 120000, 22000]],
  ['Rate (€)', [1, 1, 1]],
  ['Book value', [1, 1, 1]],
])('a machine list with its own headings: %s', async (heading, expected) => {
  const list = `Resource,Qty Installed,${heading},Avail Hrs/Yr\nSaw,1,18000,1800\nMill,3,120000,3600\nDrill,2,22000,1800`;
  const { plant, prices, doubts } = await joined({ routes, list });
  expect([prices, plant.machines.map(({ owned }) => owned)]).toEqual([expected, [1, 3, 2]]);
  expect(doubts.some((text) => text.includes(heading))).toBe(expected[0] > 1);
});
