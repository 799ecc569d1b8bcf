import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readLiterature } from '../../bench/literature';

/** The folder of third-party data. Tests that need it are skipped when it is not given. */
export const DATA_FOLDER = process.env.CELLWRIGHT_DATA;

export const LITERATURE = DATA_FOLDER ? readLiterature(join(DATA_FOLDER, 'literature')) : [];

export const userFile = (name) => readFileSync(join(DATA_FOLDER, 'user-files', name));
