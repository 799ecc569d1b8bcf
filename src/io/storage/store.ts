export type StorageFault = 'full' | 'blocked';

/** A browser's storage that never throws. */
export interface KeyValueStore {
  keys(): string[];
  get(key: string): string | undefined;
  set(key: string, text: string): StorageFault | undefined;
  remove(key: string): void;
}

/** Takes a function, because where storage is blocked even naming `localStorage` throws. */
export function safeStorage(storage: () => Storage): KeyValueStore {
  function attempt<Result>(work: (storage: Storage) => Result): Result | undefined {
    try {
      return work(storage());
    } catch {
      return undefined;
    }
  }
  return {
    keys: () =>
      attempt((all) => Array.from({ length: all.length }, (_, index) => all.key(index) ?? '')) ?? [],
    get: (key) => attempt((all) => all.getItem(key)) ?? undefined,
    remove: (key) => attempt((all) => all.removeItem(key)),
    set(key, text) {
      try {
        storage().setItem(key, text);
      } catch (error) {
        return Object(error).name === 'QuotaExceededError' ? 'full' : 'blocked';
      }
    },
  };
}

export const browserStore = safeStorage(() => localStorage);

/** Why nothing at all can be stored; undefined when something can. */
export function probe(store: KeyValueStore): StorageFault | undefined {
  const key = 'cellwright.probe';
  const fault = store.set(key, '1');
  store.remove(key);
  return fault;
}

export const randomId = (): string =>
  [...crypto.getRandomValues(new Uint32Array(2))].map((n) => n.toString(36)).join('');
