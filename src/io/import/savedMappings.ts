// The roles that the user gave to a file's columns, kept for the next file with the same headings.
import * as z from 'zod/mini';
import type { KeyValueStore } from '../storage/store';
import { DETAILS, FORMS, ROLES, TIME_UNITS, type Choices, type Sheet } from './reading';
import { keyOf } from './words';

const KEY = 'cellwright.mappings';
const MAX_SAVED = 30;
const HEAD_ROWS = 40;

const savedSchema = z.array(
  z.object({
    headings: z.string(),
    form: z.enum([...FORMS, DETAILS]),
    roles: z.array(z.enum(ROLES)),
    timeUnit: z.optional(z.enum(TIME_UNITS)),
    setupUnit: z.optional(z.enum(TIME_UNITS)),
  }),
);

export type SavedMapping = z.output<typeof savedSchema>[number];

export const headingsOf = (cells: readonly string[]): string =>
  cells.slice(0, 200).map(keyOf).join('\t').trimEnd();

export function savedMappings(store: KeyValueStore): SavedMapping[] {
  try {
    return z.parse(savedSchema, JSON.parse(store.get(KEY) ?? '[]'));
  } catch {
    // The columns are then guessed, as they were the first time.
    return [];
  }
}

export function saveMapping(store: KeyValueStore, mapping: SavedMapping): void {
  const others = savedMappings(store).filter(({ headings }) => headings !== mapping.headings);
  store.set(KEY, JSON.stringify([mapping, ...others].slice(0, MAX_SAVED)));
}

/** The choices that a saved mapping stands for, if a row near the top of a sheet has its headings. */
export function recallChoices(sheets: readonly Sheet[], saved: readonly SavedMapping[]): Choices | undefined {
  const shown = sheets.filter(({ isHidden }) => !isHidden);
  // A sheet of details is found by itself, and must not take the place of the plant beside it.
  for (const { headings, form, roles, timeUnit, setupUnit } of saved.filter(
    ({ form }) => form !== DETAILS || shown.length === 1,
  ))
    for (const { name, rows } of shown) {
      const headerRow = rows.slice(0, HEAD_ROWS).findIndex((cells) => headingsOf(cells) === headings) + 1;
      if (headerRow > 0)
        return {
          sheet: name,
          form,
          headerRow,
          timeUnit,
          setupUnit,
          columns: roles.map((role, column) => ({ role, column })),
        };
    }
  return undefined;
}
