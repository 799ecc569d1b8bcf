import { messageOf } from '../../core/format';
import { sameContent } from '../document/content';
import type { PlantDocument } from '../document/plantDocument';
import { placeKey } from './place';
import type { StorageFault, Store } from './store';
import { readStored, readSummary, summarise, writeStored, type Stamp, type Summary } from './storedForm';

const PREFIX = 'cellwright.plant.';

export interface ShelvedPlant extends Summary {
  readonly id: string;
  /** Set while the latest changes are only in this tab's memory. */
  readonly fault?: StorageFault;
}

export interface Unreadable {
  readonly id: string;
  readonly text: string;
  readonly reason: string;
}

/** A plant as this tab last read or saved it. */
export interface Held {
  readonly id: string;
  readonly document: PlantDocument;
  readonly stamp: Stamp;
  /** What storage held then. Anything else found there is another tab's work. */
  readonly stored?: { readonly text: string; readonly revision: string };
  readonly fault?: StorageFault;
}

const randomId = (): string =>
  [...crypto.getRandomValues(new Uint32Array(2))].map((n) => n.toString(36)).join('');

/** The user's plants, each under a key of its own, so that tabs share no list that one could overwrite. */
export class Shelf {
  private readonly held = new Map<string, Held>();
  private readonly listed = new Map<string, { text: string; entry: ShelvedPlant | Unreadable }>();

  constructor(private readonly store: Store) {}

  private textOf = (id: string) => this.store.get(PREFIX + id);

  private entryOf(id: string, text: string): ShelvedPlant | Unreadable {
    try {
      if (this.listed.get(id)?.text !== text)
        this.listed.set(id, { text, entry: { id, ...readSummary(text) } });
    } catch (error) {
      this.markUnreadable(id, text, error);
    }
    return this.listed.get(id)!.entry;
  }

  private markUnreadable(id: string, text: string, error: unknown): void {
    this.listed.set(id, { text, entry: { id, text, reason: messageOf(error) } });
  }

  /** The latest first. */
  list(): { plants: ShelvedPlant[]; unreadable: Unreadable[] } {
    const stored = this.store.keys().flatMap((key) => {
      const text = key.startsWith(PREFIX) ? this.store.get(key) : undefined;
      return text === undefined ? [] : [this.entryOf(key.slice(PREFIX.length), text)];
    });
    const plants = new Map(stored.filter((entry) => 'name' in entry).map((plant) => [plant.id, plant]));
    for (const { id, document, stamp, fault } of this.unsaved())
      plants.set(id, { id, fault, ...summarise(document, stamp) });
    return {
      plants: [...plants.values()].sort((a, b) => b.savedAt - a.savedAt),
      unreadable: stored.filter((entry) => 'reason' in entry),
    };
  }

  unsaved = (): Held[] => [...this.held.values()].filter(({ fault }) => fault);

  /** Knows a document only as the very object that was last read or saved. */
  idOf = (document: PlantDocument): string | undefined =>
    [...this.held.values()].find((held) => held.document === document)?.id;

  /** Undefined when the plant is gone, or turns out to be unreadable and is listed as such from now on. */
  read(id: string): PlantDocument | undefined {
    const [held, text] = [this.held.get(id), this.textOf(id)];
    if (held && (held.fault || held.stored?.text === text)) return held.document;
    if (text === undefined) return undefined;
    try {
      const [document, stamp] = [readStored(text), readSummary(text)];
      this.held.set(id, { id, document, stamp, stored: { text, revision: stamp.revision } });
      return document;
    } catch (error) {
      this.markUnreadable(id, text, error);
    }
  }

  private write(id: string, document: PlantDocument, linkedAs?: string): Held {
    const before = this.held.get(id)?.stored;
    const stamp = { revision: randomId(), replaces: before?.revision, savedAt: Date.now(), linkedAs };
    const text = writeStored(document, stamp);
    const fault = this.store.set(PREFIX + id, text);
    const held = { id, document, stamp, fault, stored: fault ? before : { text, revision: stamp.revision } };
    this.held.set(id, held);
    if (!fault) this.listed.set(id, { text, entry: { id, ...summarise(document, stamp) } });
    return held;
  }

  /** A name that is taken gets a number. */
  add(document: PlantDocument, linkedAs?: string): Held {
    const taken = new Set(this.list().plants.map(({ name }) => name));
    let { name } = document;
    for (let copy = 2; taken.has(name); copy++) name = `${document.name.replace(/ \(\d+\)$/, '')} (${copy})`;
    return this.write(randomId(), name === document.name ? document : { ...document, name }, linkedAs);
  }

  /** Following a link again gives the plant that it gave before, unless that has been changed since. */
  addLinked(document: PlantDocument): Held {
    const earlier = this.list().plants.find(({ id, linkedAs }) => {
      const other = linkedAs === document.name && this.read(id);
      return other && sameContent({ ...other, name: linkedAs }, document);
    });
    return earlier ? this.held.get(earlier.id)! : this.add(document, document.name);
  }

  changedElsewhere(id: string): boolean {
    const text = this.textOf(id);
    return text !== undefined && text !== this.held.get(id)?.stored?.text;
  }

  /** If another tab has changed the plant, that version stays and this one is added under a new id. */
  save(id: string, document: PlantDocument): Held {
    if (!this.changedElsewhere(id)) return this.write(id, document);
    this.held.delete(id);
    return this.add(document);
  }

  /** Storage has no locks, so two tabs that save in the same instant both pass the check. This finds the loser. */
  overwrittenBy({ key, oldValue, newValue }: Pick<StorageEvent, 'key' | 'oldValue' | 'newValue'>) {
    const held = key?.startsWith(PREFIX) ? this.held.get(key.slice(PREFIX.length)) : undefined;
    if (!held || !newValue || held.stored?.text !== oldValue) return undefined;
    const entry = this.entryOf(held.id, newValue);
    return 'name' in entry && entry.replaces === held.stored.revision ? undefined : held;
  }

  /** Returns the way to undo it. */
  remove(id: string): () => void {
    const [document, place] = [this.read(id), this.store.get(placeKey(id))];
    const text = this.held.get(id)?.fault ? undefined : this.textOf(id);
    for (const key of [PREFIX + id, placeKey(id)]) this.store.remove(key);
    this.held.delete(id);
    this.listed.delete(id);
    return () => {
      const isBack =
        text !== undefined && this.textOf(id) === undefined && !this.store.set(PREFIX + id, text);
      if (!isBack && document) this.save(id, document);
      if (place) this.store.set(placeKey(id), place);
    };
  }
}
