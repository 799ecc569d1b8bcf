import { range, sum } from '../../src/core/arrays';
import { formatCount, formatDuration, messageOf } from '../../src/core/format';
import { countOperations, createPlant, labelsOf, type Plant } from '../../src/core/model/plant';
import { createRandom } from '../../src/core/random';
import { rankOrder } from '../../src/core/roc/rankOrder';
import { toCanonicalCsv } from '../../src/io/canonicalCsv';
import { toCsv } from '../../src/io/export/csv';
import { plantTable } from '../../src/io/export/matrixTables';
import { writeWorkbook } from '../../src/io/export/workbook';
import { readTable } from '../../src/io/import/readTable';
import { loadSource } from '../../src/io/import/source';
import { timed, type BenchContext, type Suite } from '../suite';

const MACHINES = 200;
const GROUPS = 20;
const LOOK = { header: '#eeeeee', faint: '#999999', tints: [] };

/** Hidden groups, and a few operations outside them. */
function plantOf(parts: number): Plant {
  const random = createRandom(1);
  return createPlant(
    range(MACHINES).map((machine) => ({ label: `M${machine + 1}`, price: 1 })),
    range(parts).map((part) => {
      const group = random.below(GROUPS);
      const needs = range(MACHINES).filter(
        (machine) => random.fraction() < (machine % GROUPS === group ? 0.7 : 0.015),
      );
      return { label: `P${part + 1}`, needs };
    }),
  );
}

const linesOf = ({ machines, parts }: Plant, write: (part: string, route: string[]) => string): string =>
  parts.map(({ label, needs }) => write(label, labelsOf(machines, needs))).join('\n');

const WRITERS: Record<string, (plant: Plant) => string | Promise<Blob>> = {
  'canonical CSV': toCanonicalCsv,
  'a titled matrix of crosses': (plant) =>
    `Workshop\n\nPart;${plant.machines.map(({ label }) => label).join(';')}\n` +
    linesOf(plant, (part, route) =>
      [part, ...plant.machines.map(({ label }) => (route.includes(label) ? 'x' : ''))].join(';'),
    ),
  routes: (plant) => linesOf(plant, (part, route) => `${part}: ${route.join('-')}`),
  pairs: (plant) => linesOf(plant, (part, route) => route.map((machine) => `${part},${machine}`).join('\n')),
  xlsx: (plant) => writeWorkbook([{ name: 'Plant', ...plantTable(plant) }], LOOK),
};

const OVERSIZE_BYTES = 18e6;
const name = (part: number) => `Part number ${part}`;
const machine = (part: number, step: number) => `Machine ${(part * step) % MACHINES}`;

/** For each form, its first line and the line of a part. */
const OVERSIZE: Record<string, [header: string, line: (part: number) => string, end?: string]> = {
  matrix: ['Part,M1,M2,M3', (part) => `${name(part)},1,0,${part % 2}`],
  'typed matrix': ['Part M1 M2 M3', (part) => `P${part}   1   0   ${part % 2}`],
  'routes with colons': ['', (part) => `P${part}: M${part % 9}-M${part % 7}-M5`],
  'routes in one cell': ['Part,Route', (part) => `P${part},M${part % 9}-M${part % 7}-M5`],
  'routes in steps': [
    'Part,Step 1,Step 2',
    (part) => `${name(part)},${machine(part, 1)},${machine(part, 3)}`,
  ],
  pairs: ['Part,Machine', (part) => `P${part >> 1},M${part % MACHINES}`],
  'quoted pairs': ['', (part) => `"P${part >> 1}";"M${part % MACHINES}"\r`],
  'routing sheet': [
    'part,step,machine,time,setup,demand,batch',
    (part) => `${name(part >> 2)},${(part % 4) + 1},${machine(part, 1)},2.5,30,1200,40`,
  ],
  'routing sheet of long routes': [
    'part,step,machine,time,setup,demand,batch',
    (row) => `${name(row >> 6)},${(row % 64) + 1},${machine(row, 1)},2.5,30,1200,40`,
  ],
  document: [
    '{"format": "cellwright", "version": 1, "name": "Big", "plant": {"machines": [{"id": 0, "label": "M", "price": 1}], "parts": [{"id": 0, "label": "P", "needs": [0]}',
    (part) => `, {"id": ${part + 1}, "label": "P${part}", "needs": [0]}`,
    ']}}',
  ],
  list: ['900000 200', (part) => `${part + 1} ${(part % MACHINES) + 1} 7 113 150`],
};

async function read(bytes: Uint8Array): Promise<Plant> {
  const source = await loadSource(bytes);
  return readTable('sheets' in source ? source.sheets : []).plant;
}

async function slowestRefusal(): Promise<{ form: string; seconds: number }> {
  let slowest = { form: '', seconds: 0 };
  for (const [form, [header, line, end = '']] of Object.entries(OVERSIZE)) {
    const lines = [header];
    for (let size = 0; size < OVERSIZE_BYTES; size += lines.at(-1)!.length + 1)
      lines.push(line(lines.length - 1));
    const bytes = new TextEncoder().encode(lines.splice(0).join('\n') + end);
    const { result, seconds } = await timed(() => read(bytes).then(() => 'It opened.', messageOf));
    if (!/limit|5,000/.test(result)) throw new Error(`Too many parts as ${form}: ${result}`);
    if (seconds > slowest.seconds) slowest = { form, seconds };
  }
  return slowest;
}

/** As a planning system writes it: headings that say nothing, and 20 steps a part. */
function exportOf(count: number): (string | number)[][] {
  const random = createRandom(1);
  const rows = range(count).map((row) => {
    const [part, station] = [Math.floor(row / 20), random.below(MACHINES)];
    const [step, time] = [10 + 10 * (row % 20), (1 + random.below(300)) / 10];
    return [
      '1000',
      `GB-${70_000 + part}`,
      step,
      `WC${station}`,
      `Work to sheet ${station}`,
      time,
      15 * (1 + random.below(6)),
      100 * (1 + (part % 90)),
    ];
  });
  return [['WERKS', 'MATNR', 'VORNR', 'ARBPL', 'LTXA1', 'VGW02', 'VGW01', 'JBED'], ...rows];
}

const EXPORT_WRITERS: Record<string, (rows: (string | number)[][]) => string | Promise<Blob>> = {
  CSV: (rows) => toCsv(rows, 'semicolon'),
  xlsx: (rows) => writeWorkbook([{ name: 'Export', rows }], LOOK),
};

async function openExports(report: BenchContext['report']): Promise<void> {
  for (const [format, write] of Object.entries(EXPORT_WRITERS))
    for (const count of [25_000, 100_000]) {
      const bytes = new Uint8Array(await new Blob([await write(exportOf(count))]).arrayBuffer());
      const { result: plant, seconds } = await timed(() => read(bytes));
      if (
        plant.machines.length !== MACHINES ||
        sum(plant.parts.map(({ steps = [] }) => steps.length)) !== count
      )
        throw new Error(`The export as ${format} was misread.`);
      report(
        `opening an export of ${formatCount(count)} rows, ${format}`,
        formatDuration(seconds),
        count === 100_000 ? { text: 'under 3 s', met: seconds < 3 } : undefined,
      );
    }
}

const suite: Suite = async ({ report }) => {
  await openExports(report);
  const { form, seconds } = await slowestRefusal();
  report(`refusing 18 MB with too many parts, slowest form (${form})`, formatDuration(seconds), {
    text: 'under 2 s',
    met: seconds < 2,
  });
  for (const parts of [500, 5000]) {
    const written = plantOf(parts);
    for (const [form, write] of Object.entries(WRITERS)) {
      const bytes = new Uint8Array(await new Blob([await write(written)]).arrayBuffer());
      const { result: plant, seconds } = await timed(async () => {
        const plant = await read(bytes);
        rankOrder(plant);
        return plant;
      });
      if (countOperations(plant) !== countOperations(written))
        throw new Error(`Operations were lost from ${form}.`);
      report(
        `import and ROC, ${MACHINES} × ${formatCount(parts)}, ${form}`,
        formatDuration(seconds),
        parts === 5000 ? { text: 'under 2 s', met: seconds < 2 } : undefined,
      );
    }
  }
};

export default suite;
