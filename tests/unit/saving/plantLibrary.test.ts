import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { exampleById } from '../../../src/core/model/examples';
import { createDocument } from '../../../src/io/document/plantDocument';
import { readBackup, writeBackup } from '../../../src/io/storage/backup';
import { readSession, sessionKey, writeSession } from '../../../src/io/storage/session';
import { PlantLibrary } from '../../../src/io/storage/plantLibrary';
import { safeStorage, probe } from '../../../src/io/storage/store';
import { anySnapshot, RELEASED } from '../../support/documents';

function browser(entries = {}) {
  const disk = { items: new Map(Object.entries(entries)), room: Infinity };
  const store = safeStorage(() => ({
    length: disk.items.size,
    key: (index) => [...disk.items.keys()][index],
    getItem: (key) => disk.items.get(key) ?? null,
    removeItem: (key) => disk.items.delete(key),
    setItem(key, text) {
      const used = [...new Map(disk.items).set(key, text).values()].join('').length;
      if (used > disk.room) throw new DOMException('No room', 'QuotaExceededError');
      disk.items.set(key, text);
    },
  }));
  return { disk, store, tab: () => new PlantLibrary(store) };
}

const SHOP = createDocument('Shop', exampleById('one-split').plant);
const withAlpha = (alpha) => ({ ...SHOP, weights: { ...SHOP.weights, alpha } });
const namesOn = (library) =>
  library
    .list()
    .plants.map(({ name }) => name)
    .sort();
const alphasOn = (library) =>
  library
    .list()
    .plants.map(({ id }) => library.read(id).weights.alpha)
    .sort();

test('version 1 of the stored form still opens whole', () => {
  const { store, tab } = browser(
    JSON.parse(readFileSync(new URL('../../fixtures/released/storage-1.json', import.meta.url), 'utf8')),
  );
  const { plant, view } = readSession(store, sessionKey());
  expect({ document: tab().read(plant), view }).toEqual(RELEASED);
  expect(readSession(store, sessionKey(plant)).view).toEqual(RELEASED.view);
  expect(tab().list()).toMatchObject({
    plants: [{ name: 'Werk Süd', machines: 7, parts: 3 }],
    unreadable: [],
  });
});

test('a saved plant comes back as it was', () =>
  fc.assert(
    fc.property(anySnapshot, ({ document }) => {
      const { tab } = browser();
      expect(tab().read(tab().add(document).id)).toEqual(document);
    }),
  ));

test('a name that is taken gets the next free number', () => {
  const library = browser().tab();
  for (const name of ['Shop', 'Shop', 'Shop (2)']) library.add({ ...SHOP, name });
  expect(namesOn(library)).toEqual(['Shop', 'Shop (2)', 'Shop (3)']);
});

test('in any order of saves, the last work of every tab is kept', () =>
  fc.assert(
    fc.property(fc.array(fc.nat(2), { minLength: 1 }), (turns) => {
      const { tab } = browser();
      const { id } = tab().add(SHOP);
      const tabs = [0, 1, 2].map(() => ({ library: tab(), id, alpha: undefined }));
      for (const { library } of tabs) library.read(id);
      turns.forEach((turn, step) => {
        const one = tabs[turn];
        one.alpha = step + 2;
        one.id = one.library.save(one.id, withAlpha(one.alpha)).id;
      });
      expect(alphasOn(tab())).toEqual(tabs.flatMap(({ alpha }) => alpha ?? []).sort());
    }),
  ));

test('a tab finds out that a simultaneous save overwrote its own, but not so a later one', () => {
  const { disk, tab } = browser();
  const [first, second, third] = [tab(), tab(), tab()];
  const { id } = first.add(SHOP);
  const [[key, original]] = disk.items;
  second.read(id);
  const mine = first.save(id, withAlpha(2)).stored.text;
  third.read(id);
  const later = third.save(id, withAlpha(4)).stored.text;
  expect(first.overwrittenBy({ key, oldValue: mine, newValue: later })).toBeUndefined();
  // The second tab's view of storage is a moment behind.
  disk.items.set(key, original);
  const blind = second.save(id, withAlpha(3)).stored.text;
  expect(first.overwrittenBy({ key, oldValue: mine, newValue: blind }).document).toEqual(withAlpha(2));
});

test('a link gives one plant however often it is followed, and a fresh one once that is changed', () => {
  const { tab } = browser();
  const own = tab().add(SHOP);
  const library = tab();
  const linked = library.addLinked(SHOP);
  expect(linked.id).not.toBe(own.id);
  expect(tab().addLinked(SHOP).id).toBe(linked.id);
  expect(tab().addLinked(withAlpha(5)).id).not.toBe(linked.id);
  library.save(linked.id, { ...linked.document, ownLayout: [[0, 1, 2]] });
  expect(tab().addLinked(SHOP).id).not.toBe(linked.id);
});

test('when storage is full the last saved state stays, and the new one waits in memory', () => {
  const { disk, tab } = browser();
  const library = tab();
  const { id } = library.add(SHOP);
  disk.room = 10;
  expect(library.save(id, withAlpha(2)).fault).toBe('full');
  expect([alphasOn(library), alphasOn(tab())]).toEqual([[2], [1]]);
  disk.room = Infinity;
  library.save(id, library.read(id));
  expect([library.unsaved(), alphasOn(tab())]).toEqual([[], [2]]);
});

test('when storage is blocked the list works from memory', () => {
  const store = safeStorage(() => {
    throw new DOMException('Denied', 'SecurityError');
  });
  const library = new PlantLibrary(store);
  const { id, fault } = library.add(SHOP);
  expect([probe(store), fault, library.read(id)]).toEqual(['blocked', 'blocked', SHOP]);
  const undo = library.remove(id);
  expect(namesOn(library)).toEqual([]);
  undo();
  expect(namesOn(library)).toEqual(['Shop']);
});

test.each([
  [(text) => text.slice(0, 50), 'cut off'],
  [(text) => text.replace('"version":2', '"version":3'), 'newer Cellwright'],
  [(text) => text.replace('"prices":[1', '"prices":[-1'), 'cannot be negative'],
  [() => 'null', 'damaged'],
])('what cannot be read is listed with its text and never written over: %#', (spoil, reason) => {
  const { disk, tab } = browser();
  const writer = tab();
  const { id } = writer.add(SHOP);
  const [[key, good]] = disk.items;
  const text = spoil(good);
  disk.items.set(key, text);
  const library = tab();
  expect(library.read(id)).toBeUndefined();
  expect(library.list()).toEqual({
    plants: [],
    unreadable: [{ id, text, reason: expect.stringContaining(reason) }],
  });
  expect(writer.save(id, withAlpha(2)).id).not.toBe(id);
  library.remove(id)();
  expect(disk.items.get(key)).toBe(text);
});

test('other keys of the same site are left alone', () => {
  const { tab } = browser({ 'cellwright.scheme': 'dark', other: '{' });
  expect(tab().list()).toEqual({ plants: [], unreadable: [] });
});

const throughFile = (library) => readBackup(writeBackup(library.backUp()));

test('a backup brings any plants back whole, with their views and dates', () => {
  fc.assert(
    fc.property(fc.array(anySnapshot, { minLength: 1, maxLength: 3 }), (snapshots) => {
      const { store, tab } = browser();
      const [before, elsewhere] = [tab(), browser()];
      const documents = snapshots.map(({ document, view }, index) => {
        const { id, document: added } = before.add(document, undefined, 9 - index);
        writeSession(store, sessionKey(id), { plant: id, view });
        return added;
      });
      elsewhere.tab().restore(throughFile(before));
      expect(elsewhere.tab().backUp().plants).toEqual(
        snapshots.map(({ view }, index) => ({ document: documents[index], view, savedAt: 9 - index })),
      );
    }),
    { numRuns: 30 },
  );
});

test('restoring overwrites nothing, and restoring twice adds nothing', () => {
  const library = browser().tab();
  const { id } = library.add(withAlpha(2));
  const backup = throughFile(library);
  library.save(id, withAlpha(3));
  expect(library.restore(backup)).toHaveLength(1);
  expect(library.restore(backup)).toEqual([]);
  expect([namesOn(library), alphasOn(library)]).toEqual([
    ['Shop', 'Shop (2)'],
    [2, 3],
  ]);
});

test('a backup holds what storage had no room for, and what could not be read', () => {
  const { disk, tab } = browser({ 'cellwright.plant.x': '{"version":99}' });
  disk.room = 20;
  const [library, elsewhere] = [tab(), browser().tab()];
  expect(library.add(SHOP).fault).toBe('full');
  elsewhere.restore(throughFile(library));
  expect(elsewhere.list()).toMatchObject({
    plants: [{ name: 'Shop' }],
    unreadable: [{ text: '{"version":99}' }],
  });
});

test('a damaged plant in a backup is named and costs no other, and a damaged backup is refused', () => {
  const library = browser().tab();
  for (const alpha of [2, 3]) library.add(withAlpha(alpha), undefined, alpha);
  const text = writeBackup(library.backUp());
  expect(readBackup(text.replace('"alpha":2', '"alpha":"two"'))).toMatchObject({
    plants: [{ document: { weights: { alpha: 3 } } }],
    errors: [expect.stringMatching(/^Plant 2 was left out.*weights\.alpha/)],
  });
  expect(() => readBackup(text.slice(0, -20))).toThrow('cut off');
  expect(() => readBackup(text.replace(/"version":\d+/, '"version":99'))).toThrow('newer Cellwright');
  expect(() => readBackup('machine,A')).toThrow('not a backup');
});
