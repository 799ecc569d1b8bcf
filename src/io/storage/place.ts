import * as z from 'zod/mini';
import { readView } from '../document/content';
import { VERSION } from '../document/faults';
import type { View } from '../document/plantDocument';
import type { Store } from './store';

/** Where the user is: in one of their plants, or in an example that they have not changed. */
export interface Place {
  readonly plant?: string;
  readonly example?: string;
  readonly view: View;
}

/** The last place of all, or with an id the last place in that plant. */
export const placeKey = (id?: string): string => `cellwright.place${id ? `.${id}` : ''}`;

const place = z.object({
  version: z.literal(VERSION),
  plant: z.optional(z.string()),
  example: z.optional(z.string()),
  view: z.unknown(),
});

export const writePlace = (store: Store, key: string, value: Place): void =>
  void store.set(key, JSON.stringify({ version: VERSION, ...value }));

/** A place holds no work, so one that cannot be read is as good as none. */
export function readPlace(store: Store, key: string): Place | undefined {
  try {
    const { plant, example, view } = z.parse(place, JSON.parse(store.get(key) ?? ''));
    return { plant, example, view: readView(view) };
  } catch {
    return undefined;
  }
}
