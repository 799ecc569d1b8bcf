import { messageOf } from '../../core/format';
import { sameContent } from '../document/content';
import { DEFAULT_VIEW, type PlantDocument } from '../document/plantDocument';
import type { Backup } from './backup';
import { readSession, sessionKey, writeSession } from './session';
import { randomId, type StorageFault, type KeyValueStore } from './store';
import {
  readStored,
  readSummary,
  summarise,
  writeStored,
  type SaveMetadata,
  type Summary,
} from './storedForm';

const PREFIX = 'cellwright.plant.';

export interface LibraryEntry extends Summary {
  readonly id: string;
  /** Set while the latest changes are only in this tab's memory. */
  readonly fault?: StorageFault;
}

export interface UnreadableEntry {
  readonly id: string;
  readonly text: string;
  readonly reason: string;
}

/** A plant as this tab last read or saved it. */
export interface CachedPlant {
  readonly id: string;
  readonly document: PlantDocument;
  readonly metadata: SaveMetadata;
  /** What storage held then. Anything else found there is another tab's work. */
  readonly stored?: { readonly text: string; readonly revision: string };
  readonly fault?: StorageFault;
}

const unnumbered = (name: string): string => name.replace(/ \(\d+\)$/, '');

/** The user's plants, each under a key of its own, so that tabs share no list that one could overwrite. */
export class PlantLibrary {
  private readonly cache = new Map<string, CachedPlant>();
  private readonly entryCache = new Map<string, { text: string; entry: LibraryEntry | UnreadableEntry }>();

  constructor(private readonly store: KeyValueStore) {}

  private textOf = (id: string) => this.store.get(PREFIX + id);

  private entryOf(id: string, text: string): LibraryEntry | UnreadableEntry {
    try {
      if (this.entryCache.get(id)?.text !== text)
        this.entryCache.set(id, { text, entry: { id, ...readSummary(text) } });
    } catch (error) {
      this.markUnreadable(id, text, error);
    }
    return this.entryCache.get(id)!.entry;
  }

  private markUnreadable(id: string, text: string, error: unknown): void {
    this.entryCache.set(id, { text, entry: { id, text, reason: messageOf(error) } });
  }

  /** The latest first. */
  list(): { plants: LibraryEntry[]; unreadable: UnreadableEntry[] } {
    const stored = this.store.keys().flatMap((key) => {
      const text = key.startsWith(PREFIX) ? this.store.get(key) : undefined;
      return text === undefined ? [] : [this.entryOf(key.slice(PREFIX.length), text)];
    });
    const plants = new Map(stored.filter((entry) => 'name' in entry).map((plant) => [plant.id, plant]));
    for (const { id, document, metadata, fault } of this.unsaved())
      plants.set(id, { id, fault, ...summarise(document, metadata) });
    return {
      plants: [...plants.values()].sort((a, b) => b.savedAt - a.savedAt),
      unreadable: stored.filter((entry) => 'reason' in entry),
    };
  }

  unsaved = (): CachedPlant[] => [...this.cache.values()].filter(({ fault }) => fault);

  /** Knows a document only as the very object that was last read or saved. */
  idOf = (document: PlantDocument): string | undefined =>
    [...this.cache.values()].find((cached) => cached.document === document)?.id;

  /** Undefined when the plant is gone, or turns out to be unreadable and is listed as such from now on. */
  read(id: string): PlantDocument | undefined {
    const [cached, text] = [this.cache.get(id), this.textOf(id)];
    if (cached && (cached.fault || cached.stored?.text === text)) return cached.document;
    if (text === undefined) return undefined;
    try {
      const [document, metadata] = [readStored(text), readSummary(text)];
      this.cache.set(id, { id, document, metadata, stored: { text, revision: metadata.revision } });
      return document;
    } catch (error) {
      this.markUnreadable(id, text, error);
    }
  }

  private write(id: string, document: PlantDocument, linkedAs?: string, savedAt = Date.now()): CachedPlant {
    const before = this.cache.get(id)?.stored;
    const metadata = { revision: randomId(), replaces: before?.revision, savedAt, linkedAs };
    const text = writeStored(document, metadata);
    const fault = this.store.set(PREFIX + id, text);
    const cached = {
      id,
      document,
      metadata,
      fault,
      stored: fault ? before : { text, revision: metadata.revision },
    };
    this.cache.set(id, cached);
    if (!fault) this.entryCache.set(id, { text, entry: { id, ...summarise(document, metadata) } });
    return cached;
  }

  /** A name that is taken gets a number. */
  add(document: PlantDocument, linkedAs?: string, savedAt?: number): CachedPlant {
    const taken = new Set(this.list().plants.map(({ name }) => name));
    let { name } = document;
    for (let copy = 2; taken.has(name); copy++) name = `${unnumbered(document.name)} (${copy})`;
    return this.write(
      randomId(),
      name === document.name ? document : { ...document, name },
      linkedAs,
      savedAt,
    );
  }

  /** Following a link again gives the plant that it gave before, unless that has been changed since. */
  addLinked(document: PlantDocument): CachedPlant {
    const earlier = this.list().plants.find(({ id, linkedAs }) => {
      const other = linkedAs === document.name && this.read(id);
      return other && sameContent({ ...other, name: linkedAs }, document);
    });
    return earlier ? this.cache.get(earlier.id)! : this.add(document, document.name);
  }

  /** Includes changes that storage had no room for. */
  backUp(): Backup {
    const plants = this.list().plants.flatMap(({ id, savedAt }) => {
      const document = this.read(id);
      const view = readSession(this.store, sessionKey(id))?.view ?? DEFAULT_VIEW;
      return document ? { savedAt, document, view } : [];
    });
    return { plants, unreadable: this.list().unreadable.map(({ text }) => text) };
  }

  /** Overwrites nothing, and passes over a plant that is here already. Returns those that it added. */
  restore({ plants, unreadable }: Backup): CachedPlant[] {
    const present = this.backUp();
    const unmatched = new Set(present.plants.map(({ document }) => document));
    const missing = plants.filter(({ document }) => {
      const twin = [...unmatched].find(
        (other) =>
          unnumbered(other.name) === unnumbered(document.name) &&
          sameContent({ ...other, name: document.name }, document),
      );
      return !twin || !unmatched.delete(twin);
    });
    const added = missing.map(({ document, view, savedAt }) => {
      const plant = this.add(document, undefined, savedAt);
      if (!plant.fault) writeSession(this.store, sessionKey(plant.id), { plant: plant.id, view });
      return plant;
    });
    for (const text of unreadable)
      if (!present.unreadable.includes(text)) this.store.set(PREFIX + randomId(), text);
    return added;
  }

  changedElsewhere(id: string): boolean {
    const text = this.textOf(id);
    return text !== undefined && text !== this.cache.get(id)?.stored?.text;
  }

  /** If another tab has changed the plant, that version stays and this one is added under a new id. */
  save(id: string, document: PlantDocument): CachedPlant {
    if (!this.changedElsewhere(id)) return this.write(id, document);
    this.cache.delete(id);
    return this.add(document);
  }

  /** Storage has no locks, so two tabs that save in the same instant both pass the check. This finds the loser. */
  overwrittenBy({ key, oldValue, newValue }: Pick<StorageEvent, 'key' | 'oldValue' | 'newValue'>) {
    const cached = key?.startsWith(PREFIX) ? this.cache.get(key.slice(PREFIX.length)) : undefined;
    if (!cached || !newValue || cached.stored?.text !== oldValue) return undefined;
    const entry = this.entryOf(cached.id, newValue);
    return 'name' in entry && entry.replaces === cached.stored.revision ? undefined : cached;
  }

  /** Returns the way to undo it. */
  remove(id: string): () => void {
    const [document, session] = [this.read(id), this.store.get(sessionKey(id))];
    const text = this.cache.get(id)?.fault ? undefined : this.textOf(id);
    for (const key of [PREFIX + id, sessionKey(id)]) this.store.remove(key);
    this.cache.delete(id);
    this.entryCache.delete(id);
    return () => {
      const isBack =
        text !== undefined && this.textOf(id) === undefined && !this.store.set(PREFIX + id, text);
      if (!isBack && document) this.save(id, document);
      if (session) this.store.set(sessionKey(id), session);
    };
  }
}
