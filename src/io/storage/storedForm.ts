import * as z from 'zod/mini';
import { readContent, writeContent } from '../document/content';
import { checkVersion, parseJson, validate, VERSION } from '../document/faults';
import type { PlantDocument } from '../document/plantDocument';

const SOURCE = 'This saved plant';

export interface SaveMetadata {
  /** Names this one write. */
  readonly revision: string;
  /** The revision that the writer believed it was replacing. */
  readonly replaces?: string;
  /** Milliseconds since 1970. */
  readonly savedAt: number;
  /** The name that a link gave the plant, for as long as the plant is unchanged. */
  readonly linkedAs?: string;
}

export interface Summary extends SaveMetadata {
  readonly name: string;
  readonly machines: number;
  readonly parts: number;
}

const list = z.custom<unknown[]>(Array.isArray, { error: 'must be a list' });

const head = z.object({
  revision: z.string(),
  replaces: z.optional(z.string()),
  savedAt: z.number().check(z.gte(0), z.lte(8.64e15)),
  linkedAs: z.optional(z.string()),
  document: z.object({ name: z.string(), plant: z.object({ machines: list, parts: list }) }),
});

export const writeStored = (document: PlantDocument, metadata: SaveMetadata): string =>
  JSON.stringify({ version: VERSION, ...metadata, document: writeContent(document, 'packed') });

function parseStored(text: string): Record<string, unknown> {
  const value = Object(parseJson(text, SOURCE));
  checkVersion(value.version, SOURCE);
  return value;
}

export const summarise = (
  { name, plant }: z.output<typeof head>['document'] | PlantDocument,
  metadata: SaveMetadata,
) => ({
  ...metadata,
  name,
  machines: plant.machines.length,
  parts: plant.parts.length,
});

/** Enough for a list, without unpacking the plant. */
export function readSummary(text: string): Summary {
  const { document, ...metadata } = validate(head, parseStored(text), SOURCE);
  return summarise(document, metadata);
}

export const readStored = (text: string): PlantDocument =>
  readContent(parseStored(text).document, 'packed', SOURCE);
