import { createReadStream } from 'node:fs';
import { messageOf } from '../core/format';
import { createDocument, type PlantDocument } from '../io/document/plantDocument';
import { parseRange } from '../io/import/places';
import { applyPriceList, priceListIn } from '../io/import/priceList';
import { FORMS, type Choices, type Notice } from '../io/import/reading';
import { readTable } from '../io/import/readTable';
import { checkBytes } from '../io/import/size';
import { loadSource, plantNameOf, type Source } from '../io/import/source';
import type { Arguments } from './arguments';
import { warn } from './output';

export const READER_FLAGS = {
  sheet: 'string',
  range: 'string',
  form: 'string',
  'parts-in-rows': 'boolean',
  'machines-in-rows': 'boolean',
  decimal: 'string',
  encoding: 'string',
  prices: 'string',
} as const;

const FLAG_FOR: Record<keyof Choices, string> = {
  sheet: '--sheet',
  range: '--range',
  form: '--form',
  rowAxis: '--parts-in-rows or --machines-in-rows',
  decimal: '--decimal point or --decimal comma',
  encoding: '--encoding',
};

const FILE_FAULTS: Record<string, string> = {
  ENOENT: 'There is no such file.',
  EISDIR: 'This is a folder, not a file.',
  EACCES: 'There is no permission to read this file.',
};

/** Streams, so that a huge file or an endless pipe is refused at the limit. */
async function load(file: string, choices: Choices): Promise<Source> {
  const chunks: Buffer[] = [];
  let bytes = 0;
  for await (const chunk of file === '-' ? process.stdin : createReadStream(file)) {
    checkBytes((bytes += chunk.length));
    chunks.push(chunk);
  }
  return loadSource(Buffer.concat(chunks), choices.encoding, choices);
}

/** Names the file in whatever goes wrong. */
async function within<Value>(file: string, work: () => Value | Promise<Value>): Promise<Value> {
  try {
    return await work();
  } catch (cause) {
    const fault = FILE_FAULTS[(cause as NodeJS.ErrnoException).code ?? ''] ?? messageOf(cause);
    throw new Error(`${file}: ${fault}`, { cause });
  }
}

function report(file: string, notices: readonly Notice[]): void {
  for (const { text, settledBy } of notices)
    warn(file, settledBy ? `${text} (See ${FLAG_FOR[settledBy]}.)` : text);
}

function choicesIn(given: Arguments): Choices {
  const [byParts, byMachines] = [given.has('parts-in-rows'), given.has('machines-in-rows')];
  if (byParts && byMachines) throw new Error('Give --parts-in-rows or --machines-in-rows, not both.');
  if (given.has('range')) parseRange(given.text('range')!);
  return {
    sheet: given.text('sheet'),
    range: given.text('range'),
    form: given.choice('form', FORMS),
    rowAxis: byParts ? 'parts' : byMachines ? 'machines' : undefined,
    decimal: given.choice('decimal', ['point', 'comma']),
    encoding: given.text('encoding'),
  };
}

export async function createReader(given: Arguments): Promise<(file: string) => Promise<PlantDocument>> {
  const choices = choicesIn(given);
  const priceFile = given.text('prices');
  const prices =
    priceFile === undefined
      ? undefined
      : await within(priceFile, () => load(priceFile, { encoding: choices.encoding }));
  if (prices && !('sheets' in prices)) throw new Error(`${priceFile}: This is a document, not a price list.`);

  async function readDocument(file: string): Promise<PlantDocument> {
    const source = await load(file, choices);
    if ('snapshot' in source) return source.snapshot.document;
    const { plant, notices } = readTable(source.sheets, choices);
    report(file, notices);
    return createDocument(plantNameOf(file), plant);
  }

  return async (file) => {
    const document = await within(file, () => readDocument(file));
    if (!prices) return document;
    const { plant, notices } = await within(priceFile!, () =>
      applyPriceList(priceListIn(prices.sheets, document.plant), document.plant, choices),
    );
    report(priceFile!, notices);
    return { ...document, plant };
  };
}
