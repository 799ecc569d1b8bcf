import * as z from 'zod/mini';
import { messageOf } from '../../core/format';
import { readContent, readView, writeContent, type Snapshot } from '../document/content';
import { checkVersion, parseJson, validate, VERSION } from '../document/faults';

const FORMAT = 'cellwright-backup';
const SOURCE = 'This file';

export interface BackedUpPlant extends Snapshot {
  /** Milliseconds since 1970. */
  readonly savedAt: number;
}

export interface Backup {
  readonly plants: readonly BackedUpPlant[];
  /** Stored texts that could not be read, as they were: a later version may read them. */
  readonly unreadable: readonly string[];
  /** Stored texts by their keys. */
  readonly homework?: Readonly<Record<string, string>>;
}

const envelope = z.object({
  plants: z.array(z.unknown()),
  unreadable: z._default(z.array(z.string()), []),
  homework: z.optional(z.record(z.string(), z.string())),
});
const savedAt = z.catch(z.number().check(z.gte(0), z.lte(8.64e15)), 0);

/** Plants are packed as in storage, so that whatever storage holds also fits a file that Open takes. */
export const writeBackup = ({ plants, unreadable, homework }: Backup): string =>
  `${JSON.stringify({
    format: FORMAT,
    version: VERSION,
    plants: plants.map(({ document, ...rest }) => ({ ...rest, document: writeContent(document, 'packed') })),
    unreadable,
    homework,
  })}\n`;

/** From the first few hundred characters of a file. */
export const looksLikeBackup = (start: string): boolean =>
  new RegExp(`^\\s*\\{[^]*"format"\\s*:\\s*"${FORMAT}"`).test(start);

/** One damaged plant does not cost the others: `errors` says what was wrong with each that was left out. */
export function readBackup(text: string): Backup & { readonly errors: readonly string[] } {
  if (!looksLikeBackup(text)) throw new Error('This file is not a backup of Cellwright plants.');
  const value = Object(parseJson(text.trim(), SOURCE));
  checkVersion(value.version, SOURCE);
  const { plants: entries, unreadable, homework } = validate(envelope, value, SOURCE);
  const errors: string[] = [];
  const plants = entries.flatMap((entry, index) => {
    const fields = Object(entry);
    try {
      const document = readContent(fields.document, 'packed', 'This saved plant');
      return { document, view: readView(fields.view), savedAt: z.parse(savedAt, fields.savedAt) };
    } catch (error) {
      errors.push(`Plant ${index + 1} was left out. ${messageOf(error)}`);
      return [];
    }
  });
  return { plants, unreadable, homework, errors };
}
