// Reads imports without parsing the files, which takes a fraction of a second; ESLint's plugins parse everything twice.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const RELATIVE_IMPORT = /(?<=\b(?:from |import |import\()')\.[^']*(?=')/g;

/** @typedef {Map<string, { specifier: string, target: string }[]>} Graph */

/** @type {(folder: string) => Graph} */
function readGraph(folder) {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  const files = new Set(names.filter((name) => /\.tsx?$/.test(name)));
  return new Map(
    [...files].map((file) => {
      const specifiers = readFileSync(join(folder, file), 'utf8').match(RELATIVE_IMPORT) ?? [];
      const imports = [...specifiers].flatMap((specifier) => {
        const stem = join(dirname(file), specifier);
        const target = [stem, `${stem}.ts`, `${stem}.tsx`, join(stem, 'index.ts')].find((path) =>
          files.has(path),
        );
        return target ? { specifier, target } : [];
      });
      return [file, imports];
    }),
  );
}

/**
 * Each import under `folder` that lies on a circle, with the files on it. Types and lazy imports count too.
 * @param {string} folder
 */
export function findImportCircles(folder) {
  const graph = readGraph(folder);
  const visited = new Set();
  /** @type {{ file: string, specifier: string, circle: string[] }[]} */
  const found = [];
  /** @type {(file: string, path: { file: string, specifier: string }[]) => void} */
  function visit(file, path) {
    const start = path.findIndex((step) => step.file === file);
    if (start >= 0) {
      const circle = [...path.slice(start).map((step) => step.file), file];
      found.push(...path.slice(start).map((step) => ({ ...step, circle })));
    }
    if (visited.has(file)) return;
    visited.add(file);
    for (const { specifier, target } of graph.get(file) ?? []) visit(target, [...path, { file, specifier }]);
  }
  for (const file of graph.keys()) visit(file, []);
  return found;
}
