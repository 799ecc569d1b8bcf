import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { guardText, toCanonicalCsv, unguardText } from '../../../src/io/canonicalCsv';
import { workedPlant } from '../../support/plants';

test.each(['nine-parts', 'fourteen-parts', 'bottleneck'])('%s is written byte for byte', (name) => {
  expect(toCanonicalCsv(workedPlant(name))).toBe(readFileSync(`tests/fixtures/plants/${name}.csv`, 'utf8'));
});

test('guarded text never starts a formula, and comes back as it was', () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(..."=+-@' \tA1") }), (text) => {
      expect(guardText(text)).not.toMatch(/^[=+\-@\s]/);
      expect(unguardText(guardText(text))).toBe(text);
    }),
  );
});
