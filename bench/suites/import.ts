import { range } from '../../src/core/arrays';
import { formatCount, formatDuration } from '../../src/core/format';
import { countOperations, createPlant, labelsOf, type Plant } from '../../src/core/model/plant';
import { createRandom } from '../../src/core/random';
import { rankOrder } from '../../src/core/roc/rankOrder';
import { toCanonicalCsv } from '../../src/io/canonicalCsv';
import { plantTable } from '../../src/io/export/matrixTables';
import { writeWorkbook } from '../../src/io/export/workbook';
import { readTable } from '../../src/io/import/readTable';
import { loadSource } from '../../src/io/import/source';
import { timed, type Suite } from '../suite';

const MACHINES = 200;
const GROUPS = 20;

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
  xlsx: (plant) =>
    writeWorkbook([{ name: 'Plant', ...plantTable(plant) }], {
      header: '#eeeeee',
      faint: '#999999',
      tints: [],
    }),
};

const suite: Suite = async ({ report }) => {
  for (const parts of [500, 5000]) {
    const written = plantOf(parts);
    for (const [form, write] of Object.entries(WRITERS)) {
      const bytes = new Uint8Array(await new Blob([await write(written)]).arrayBuffer());
      const { result: plant, seconds } = await timed(async () => {
        const source = await loadSource(bytes);
        const { plant } = readTable('sheets' in source ? source.sheets : []);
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
