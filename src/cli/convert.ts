import { toCanonicalCsv } from '../io/canonicalCsv';
import { readArguments } from './arguments';
import { createReader, READER_FLAGS } from './reader';

export async function convert(words: string[]): Promise<void> {
  const given = readArguments(words, READER_FLAGS);
  if (given.files.length !== 1) throw new Error('Name one file to convert.');
  const read = await createReader(given);
  process.stdout.write(toCanonicalCsv((await read(given.files[0]!)).plant));
}
