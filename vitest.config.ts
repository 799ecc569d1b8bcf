import { readdirSync, readFileSync } from 'node:fs';
import { defineConfig } from 'vitest/config';

const FOLDER = 'tests/unit';
const FILES = readdirSync(new URL(FOLDER, import.meta.url), { recursive: true, encoding: 'utf8' })
  .filter((name) => name.endsWith('.test.ts'))
  .map((name) => `${FOLDER}/${name.replaceAll('\\', '/')}`);

/** Mocks and stores would leak into the next file. The others can share their modules, loaded and optimised once. */
const needsIsolation = (file: string) =>
  /\bvi\.|src\/(state|features|widgets|app)\//.test(readFileSync(new URL(file, import.meta.url), 'utf8'));

// Projects do not inherit the command line's mode, so each is given it.
export default defineConfig(({ mode }) => ({
  cacheDir: '.cache/vitest',
  test: {
    setupFiles: ['tests/support/seedProperties.ts'],
    // With Node's small young generation, a quarter of the run goes on collecting garbage.
    execArgv: ['--min-semi-space-size=32', '--max-semi-space-size=64'],
    testTimeout: 120_000,
    // A stored figure that is missing fails, rather than being written and passing. `-u` writes it.
    update: 'none',
    projects: [
      {
        extends: true,
        mode,
        test: {
          name: 'pure',
          include: [`${FOLDER}/**/*.test.ts`],
          exclude: FILES.filter(needsIsolation),
          isolate: false,
        },
      },
      { extends: true, mode, test: { name: 'stateful', include: FILES.filter(needsIsolation) } },
    ],
  },
}));
