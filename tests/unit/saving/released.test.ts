import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readDocumentJson, writeDocumentJson } from '../../../src/io/document/json';
import { readLink } from '../../../src/io/document/link';
import { readBackup } from '../../../src/io/storage/backup';
import { readStored, writeStored } from '../../../src/io/storage/storedForm';
import { RELEASED_2 } from '../../support/documents';

const sample = (name) => readFileSync(new URL(`../../fixtures/released/${name}`, import.meta.url), 'utf8');
const storedIn = (name) => Object.values(JSON.parse(sample(name)))[0];

test('version 2 opens whole, as a document, a link, a stored plant and a backup', async () => {
  expect(readDocumentJson(sample('document-2.json'))).toEqual(RELEASED_2);
  expect(await readLink(sample('link-2.txt').trim())).toEqual({ ...RELEASED_2, present: false });
  expect(readStored(storedIn('storage-2.json'))).toEqual(RELEASED_2.document);
  expect(readBackup(sample('backup-2.json'))).toMatchObject({ plants: [RELEASED_2], errors: [] });
});

test('written again, every key of version 1 keeps its name, place and value', () => {
  const document = sample('document-1.json');
  expect(JSON.parse(writeDocumentJson(readDocumentJson(document)))).toMatchObject({
    ...JSON.parse(document),
    version: 2,
  });
  const stored = storedIn('storage-1.json');
  const { revision, replaces, savedAt } = JSON.parse(stored);
  expect(JSON.parse(writeStored(readStored(stored), { revision, replaces, savedAt }))).toMatchObject({
    ...JSON.parse(stored),
    version: 2,
  });
});

test('steps that visit other machines than the part needs are refused', () => {
  const file = JSON.parse(sample('document-2.json'));
  file.plant.parts[0].steps.push({ machine: 7 });
  expect(() => readDocumentJson(JSON.stringify(file))).toThrow('the steps of part Welle');
});
