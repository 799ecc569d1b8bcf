import writeExcelFile from 'write-excel-file/universal';
import { applyDetails } from '../../../src/io/import/details/apply';
import { priceListIn } from '../../../src/io/import/priceList';
import { readFiles } from '../../../src/io/import/readFiles';
import { readTable } from '../../../src/io/import/readTable';
import { loadSource } from '../../../src/io/import/source';

export const bytesOf = (content) => (typeof content === 'string' ? Buffer.from(content) : content);

/** A plant in one line: "P1: M1 M3 | P2: M2". */
const routesOf = ({ machines, parts }) =>
  parts
    .map(({ label, needs }) => [`${label}:`, ...needs.map((at) => machines[at].label)].join(' '))
    .join(' | ');

/** With the order and the times: "P1: M3(2+30) M1", and "P1? M1 M3" where the order is not known. */
const stepsOf = ({ machines, parts }) =>
  parts
    .map(({ label, needs, steps, unordered }) => {
      const timed = ({ machine, time, setup }) =>
        machines[machine].label +
        ((time ?? setup) === undefined ? '' : `(${time ?? ''}${setup === undefined ? '' : `+${setup}`})`);
      return [
        label + (steps && !unordered ? ':' : '?'),
        ...(steps ?? needs.map((machine) => ({ machine }))).map(timed),
      ].join(' ');
    })
    .join(' | ');

const described = (reading) => ({
  ...reading,
  routes: routesOf(reading.plant),
  steps: stepsOf(reading.plant),
  demand: reading.plant.parts.map(({ demand }) => demand),
  prices: reading.plant.machines.map(({ price }) => price),
  said: reading.notices.map(({ text }) => text).join('\n'),
  doubts: reading.notices.filter(({ isDoubt }) => isDoubt).map(({ text }) => text),
});

export async function read(content, choices = {}) {
  const { sheets } = await loadSource(bytesOf(content), choices.encoding, choices);
  return described(readTable(sheets, choices));
}

export async function priced(plant, content, choices = {}) {
  const { sheets } = await loadSource(bytesOf(content));
  const list = priceListIn(sheets, plant);
  const context = { sheet: list.sheet, choices, notices: [] };
  return described({ plant: applyDetails(list, plant, context), notices: context.notices });
}

/** Contents by file name. Throws the first fault. */
export async function joined(files, { present, choices = {} } = {}) {
  const inputs = [];
  for (const [name, content] of Object.entries(files))
    inputs.push({ name, source: await loadSource(bytesOf(content)), choices: choices[name] });
  const { plant, reports, main } = readFiles(inputs, present);
  const fault = reports.find(({ fault }) => fault)?.fault;
  if (fault) throw new Error(fault);
  return described({ plant, main, reports, notices: reports.flatMap(({ notices }) => notices) });
}

export const blobBytes = async (blob) => new Uint8Array(await blob.arrayBuffer());

/** Rows by sheet name. */
export const workbook = async (sheets) =>
  blobBytes(
    await writeExcelFile(
      Object.entries(sheets).map(([sheet, data]) => ({ sheet, data, dateFormat: 'dd/mm/yyyy' })),
    ).toBlob(),
  );
