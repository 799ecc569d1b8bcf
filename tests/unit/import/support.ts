import writeExcelFile from 'write-excel-file/universal';
import { applyPriceList, priceListIn } from '../../../src/io/import/priceList';
import { readTable } from '../../../src/io/import/readTable';
import { loadSource } from '../../../src/io/import/source';

export const bytesOf = (content) => (typeof content === 'string' ? Buffer.from(content) : content);

/** A plant in one line: "P1: M1 M3 | P2: M2". */
const routesOf = ({ machines, parts }) =>
  parts
    .map(({ label, needs }) => [`${label}:`, ...needs.map((at) => machines[at].label)].join(' '))
    .join(' | ');

const described = (reading) => ({
  ...reading,
  routes: routesOf(reading.plant),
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
  return described(applyPriceList(priceListIn(sheets, plant), plant, choices));
}

export const blobBytes = async (blob) => new Uint8Array(await blob.arrayBuffer());

/** Rows by sheet name. */
export const workbook = async (sheets) =>
  blobBytes(
    await writeExcelFile(
      Object.entries(sheets).map(([sheet, data]) => ({ sheet, data, dateFormat: 'dd/mm/yyyy' })),
    ).toBlob(),
  );
