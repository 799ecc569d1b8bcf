import * as z from 'zod/mini';

/** The version of the document, the link and the stored form that this release writes. */
export const VERSION = 2;

/** The most that a document may hold, in a file or once a link is unpacked. */
export const MAX_BYTES = 20 * 1024 * 1024;

/** What was being read, as the subject of a sentence. */
export type Source = 'This file' | 'This link' | 'This saved plant';

export const damaged = (source: Source, cause: string): Error => new Error(`${source} is damaged: ${cause}.`);

export const tooLarge = (source: Source): Error =>
  new Error(`${source} is too large: it holds more than ${MAX_BYTES / 2 ** 20} MB.`);

export function checkVersion(version: unknown, source: Source): void {
  if (typeof version !== 'number' || !Number.isInteger(version) || version < 1)
    throw damaged(source, 'it does not say which version it is');
  if (version > VERSION)
    throw new Error(
      `${source} was made by a newer Cellwright (format ${version}; this one reads up to ${VERSION}). ` +
        'Update Cellwright to open it.',
    );
}

export function parseJson(text: string, source: Source): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw damaged(source, 'it is cut off or is not valid JSON');
  }
}

const KINDS: Record<string, string> = { string: 'text', number: 'a number', array: 'a list' };

function describe(issue: z.core.$ZodRawIssue): string {
  if (issue.input === undefined) return 'is missing';
  if (issue.code === 'invalid_type') return `must be ${KINDS[issue.expected] ?? 'an object'}`;
  if (issue.code === 'invalid_value') return `must be ${issue.values.join(' or ')}`;
  return 'is not valid';
}

/** Names the first fault by its place, such as `plant.machines[2].price`. */
export function validate<Value>(
  schema: z.ZodMiniType<Value>,
  value: unknown,
  source: Source,
  within: readonly PropertyKey[] = [],
): Value {
  const result = z.safeParse(schema, value, { error: describe });
  if (result.success) return result.data;
  const { path, message } = result.error.issues[0]!;
  throw damaged(source, `${z.core.toDotPath([...within, ...path]) || 'its content'} ${message}`);
}
