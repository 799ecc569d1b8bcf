import { machineRows, routingRows, toCanonicalCsv, writeRows } from '../io/canonicalCsv';
import { writeDocumentJson } from '../io/document/json';
import { DEFAULT_VIEW, type PlantDocument } from '../io/document/plantDocument';
import { readArguments } from './arguments';
import { createReader, READER_FLAGS } from './reader';

const WRITERS = {
  matrix: ({ plant }: PlantDocument) => toCanonicalCsv(plant),
  routing: ({ plant }: PlantDocument) => writeRows(routingRows(plant)),
  machines: ({ plant }: PlantDocument) => writeRows(machineRows(plant)),
  document: (document: PlantDocument) => writeDocumentJson({ document, view: DEFAULT_VIEW }),
};

export async function convert(words: string[]): Promise<void> {
  const given = readArguments(words, { ...READER_FLAGS, as: 'string' });
  const kind = given.choice('as', ['matrix', 'routing', 'machines', 'document']) ?? 'matrix';
  const [file, ...others] = given.files;
  if (file === undefined) throw new Error('Name one file to convert, or several that make one plant.');
  const read = await createReader(given, { keepsCapacity: true, writesVolumes: kind !== 'matrix' });
  process.stdout.write(WRITERS[kind](await read(file, ...others)));
}
