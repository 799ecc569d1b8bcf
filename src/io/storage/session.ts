import * as z from 'zod/mini';
import { readView } from '../document/content';
import { VERSION } from '../document/faults';
import type { View } from '../document/plantDocument';
import type { KeyValueStore } from './store';

/** Where the user is: in one of their plants, or in an example that they have not changed. */
export interface Session {
  readonly plant?: string;
  readonly example?: string;
  readonly view: View;
}

/** The last session of all, or with an id the last session in that plant. */
export const sessionKey = (id?: string): string => `cellwright.place${id ? `.${id}` : ''}`;

const session = z.object({
  version: z.int().check(z.gte(1), z.lte(VERSION)),
  plant: z.optional(z.string()),
  example: z.optional(z.string()),
  view: z.unknown(),
});

export const writeSession = (store: KeyValueStore, key: string, value: Session): void =>
  void store.set(key, JSON.stringify({ version: VERSION, ...value }));

/** A session holds no work, so one that cannot be read is as good as none. */
export function readSession(store: KeyValueStore, key: string): Session | undefined {
  try {
    const { plant, example, view } = z.parse(session, JSON.parse(store.get(key) ?? ''));
    return { plant, example, view: readView(view) };
  } catch {
    return undefined;
  }
}
