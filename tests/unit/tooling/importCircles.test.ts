import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { findImportCircles } from '../../../scripts/import-circles.js';

function importsOnCircles(files) {
  const folder = mkdtempSync(join(tmpdir(), 'cellwright-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return findImportCircles(folder).map(({ file, specifier }) => `${file} ${specifier}`);
}

test('a circle is found through types, lazy imports and exports', () => {
  const files = {
    'a.ts': "import type {\n  B,\n} from './b';",
    'b.tsx': "const c = () => import('./c');",
    'c.ts': "export * from './a';",
    'outside.ts': "import './a';",
  };
  expect(importsOnCircles(files)).toEqual(['a.ts ./b', 'b.tsx ./c', 'c.ts ./a']);
});

test('two ways to one file are no circle', () => {
  expect(
    importsOnCircles({ 'a.ts': "import './b';\nimport './c';", 'b.ts': "import './c';", 'c.ts': '' }),
  ).toEqual([]);
});
