import { readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { blankPlant } from '../../../src/core/model/edit';
import { exampleById } from '../../../src/core/model/examples';
import { looksLikeJson, readDocumentJson, writeDocumentJson } from '../../../src/io/document/json';
import { isPlantLink, readLink, writeLink } from '../../../src/io/document/link';
import { createDocument, DEFAULT_VIEW } from '../../../src/io/document/plantDocument';
import { anySnapshot, RELEASED } from '../../support/documents';

const sample = (name) => readFileSync(new URL(`../../fixtures/released/${name}`, import.meta.url), 'utf8');
const JSON_1 = sample('document-1.json');
const LINK_1 = sample('link-1.txt').trim();

function changed(change) {
  const value = JSON.parse(JSON_1);
  change(value);
  return JSON.stringify(value);
}

function linkHolding(text) {
  const data = deflateSync(text).toString('base64url');
  return `#plant=1.${data.length}.${data}`;
}

describe('the JSON document', () => {
  test('version 1 still opens whole', () => expect(readDocumentJson(JSON_1)).toEqual(RELEASED));

  test('comes back as it was written', () =>
    fc.assert(
      fc.property(anySnapshot, (snapshot) => {
        expect(readDocumentJson(writeDocumentJson(snapshot))).toEqual(snapshot);
      }),
    ));

  test('needs only a plant, and may start with a byte-order mark', () => {
    const plant = { machines: [{ id: 5, label: 'Saw' }], parts: [{ id: 1, label: 'A', needs: [5, 5] }] };
    const text = `\uFEFF${JSON.stringify({ format: 'cellwright', version: 1, plant, later: true })}`;
    expect(looksLikeJson(text)).toBe(true);
    expect(readDocumentJson(text)).toEqual({
      document: createDocument('Untitled plant', {
        machines: [{ id: 5, label: 'Saw', price: 1 }],
        parts: [{ id: 1, label: 'A', needs: [0] }],
      }),
      view: DEFAULT_VIEW,
    });
  });

  test('a table is not taken for JSON', () => expect(looksLikeJson('{a},B\n1,0')).toBe(false));

  test.each([
    [(file) => (file.version = 3), 'made by a newer Cellwright'],
    [(file) => delete file.version, 'does not say which version'],
    [(file) => delete file.format, 'not a Cellwright document'],
    [(file) => delete file.plant, 'plant is missing'],
    [(file) => (file.plant.machines[1].price = -1), 'plant.machines[1].price cannot be negative'],
    [(file) => (file.plant.parts[0].label = 3), 'plant.parts[0].label must be text'],
    [(file) => (file.plant.parts[1].label = 'C'), 'two parts have the label C'],
    [(file) => (file.plant.machines[1].id = 4), 'two machines have the id 4'],
    [(file) => file.plant.parts[2].needs.push(77), 'part C needs a machine that is not in the plant'],
    [(file) => (file.plant.parts = []), 'at least one part'],
    [(file) => (file.plant.machines = blankPlant(501, 1).machines), 'at most 500'],
    [(file) => (file.weights.growth = 'cubic'), 'weights.growth must be quadratic or linear'],
    [(file) => (file.ownLayout = [['A']]), 'ownLayout[0] must be a list of ids'],
    [(file) => (file.scenarios[1].plant.parts = 1), 'scenarios[1].plant.parts must be a list'],
    [(file) => (file.name = 'x'.repeat(21 * 2 ** 20)), 'more than 20 MB'],
  ])('a fault is named: %#', (change, message) => {
    expect(() => readDocumentJson(changed(change))).toThrow(message);
  });

  test('a faulty view costs only the faulty settings', () => {
    const text = changed((file) => (file.view = { tab: 4, settings: { seed: 2, step: null } }));
    expect(readDocumentJson(text).view).toEqual({ tab: DEFAULT_VIEW.tab, settings: { seed: 2 } });
  });

  test('any value in any place gives a document that can be written again, or a clear error', () => {
    const placesIn = (value) =>
      Object.entries(value).flatMap(([key, inner]) => [
        [value, key],
        ...(inner && typeof inner === 'object' ? placesIn(inner) : []),
      ]);
    const outcome = (text) => {
      try {
        return readDocumentJson(text);
      } catch (error) {
        return error;
      }
    };
    fc.assert(
      fc.property(fc.nat(), fc.jsonValue({ maxDepth: 2 }), (pick, junk) => {
        const result = outcome(
          changed((file) => {
            const places = placesIn(file);
            const [holder, key] = places[pick % places.length];
            holder[key] = junk;
          }),
        );
        if (result instanceof Error) expect(result.message).toMatch(/^This file /);
        else expect(readDocumentJson(writeDocumentJson(result))).toEqual(result);
      }),
      { numRuns: 1000 },
    );
  });
});

describe('the link', () => {
  test('version 1 still opens whole', async () =>
    expect(await readLink(LINK_1)).toEqual({ ...RELEASED, present: true }));

  test('comes back as it was written, and ends in a letter or digit', () =>
    fc.assert(
      fc.asyncProperty(anySnapshot, fc.boolean(), async (snapshot, present) => {
        const link = await writeLink(snapshot, { present });
        expect(link).toMatch(/^#[\w&=.-]+[a-z\d]$/i);
        expect(await readLink(link)).toEqual({ ...snapshot, present });
      }),
    ));

  test('carries the last of 500 machines', async () => {
    const plant = { ...blankPlant(500, 1), parts: [{ id: 0, label: 'A', needs: [0, 499] }] };
    const link = await writeLink({ document: createDocument('Wide', plant), view: DEFAULT_VIEW });
    expect((await readLink(link)).document.plant).toEqual(plant);
  });

  test('says so wherever it is cut off', async () => {
    for (let end = '#present&plant'.length; end < LINK_1.length; end++) {
      expect(isPlantLink(LINK_1.slice(0, end))).toBe(true);
      await expect(readLink(LINK_1.slice(0, end))).rejects.toThrow('cut off');
    }
  });

  test('survives a line break and the punctuation of a sentence', async () => {
    const mailed = `${LINK_1.slice(0, 70)}%0D%0A%20${LINK_1.slice(70)}).`;
    expect((await readLink(mailed)).document).toEqual(RELEASED.document);
  });

  test('a changed character is noticed', async () => {
    for (let place = 30; place < LINK_1.length - 2; place += 7) {
      const link = LINK_1.slice(0, place) + (LINK_1[place] === 'A' ? '!' : 'A') + LINK_1.slice(place + 1);
      await expect(readLink(link)).rejects.toThrow('This link is damaged');
    }
  });

  test.each([
    ['#plant=3.anything', 'newer Cellwright'],
    ['#plant=hello', 'damaged'],
    ['#example=nine-pa', 'no example “nine-pa”'],
    [linkHolding('null'), 'damaged'],
    [linkHolding(' '.repeat(21 * 2 ** 20)), 'more than 20 MB'],
    [linkHolding('{"plant":{"machines":["1"],"prices":[],"parts":["A"],"needs":["B"]}}'), 'unequal length'],
    [
      linkHolding('{"plant":{"machines":["1"],"prices":[1],"parts":["A"],"needs":["C"]}}'),
      'not in the plant',
    ],
  ])('a fault is named: %#', (link, message) => expect(readLink(link)).rejects.toThrow(message));

  test('names an example and a tab', async () => {
    const { document, view, present } = await readLink('#example=bottleneck&tab=reorder&present');
    expect([document.plant, view.tab, present]).toEqual([exampleById('bottleneck').plant, 'reorder', true]);
  });

  test.each(['', '#', '#lesson=roc', '#practice=roc&plant=3', '#present&lesson=roc', '#main'])(
    '"%s" is left to others',
    (fragment) => expect(isPlantLink(fragment)).toBe(false),
  );
});
