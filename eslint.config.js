import { fileURLToPath } from 'node:url';
import js from '@eslint/js';
import boundaries from 'eslint-plugin-boundaries';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { findImportCircles } from './scripts/import-circles.js';

const HOST_GLOBALS = { ...globals.browser, ...globals.node };

const MAY_IMPORT = {
  app: ['features', 'widgets', 'state', 'figures', 'ui', 'workers', 'io', 'core'],
  cli: ['io', 'core'],
  features: ['widgets', 'state', 'figures', 'ui', 'io', 'core'],
  widgets: ['state', 'figures', 'ui', 'io', 'core'],
  state: ['workers', 'io', 'core'],
  figures: ['core'],
  ui: ['core'],
  workers: ['io', 'core'],
  io: ['core'],
  core: [],
};

// Part of the configuration, so that a circle made or broken in one file outdates the cached results of the others.
const NO_IMPORT_CIRCLES = findImportCircles(fileURLToPath(new URL('src', import.meta.url))).map(
  ({ file, specifier, circle }) => ({
    files: [`src/${file.replaceAll('\\', '/')}`],
    rules: {
      'no-restricted-syntax': [
        'error',
        { selector: `Literal.source[value="${specifier}"]`, message: `Import circle: ${circle.join(' → ')}` },
      ],
    },
  }),
);

export default defineConfig(
  { ignores: ['dist', 'dist-single', '.cache', 'test-results'] },
  js.configs.recommended,
  typescript.configs.strict,
  {
    languageOptions: { globals: HOST_GLOBALS },
    rules: {
      // Indexing is checked by the compiler; `!` marks the indices that are in range by construction.
      '@typescript-eslint/no-non-null-assertion': 'off',
      eqeqeq: 'error',
    },
  },
  {
    files: ['src/**/*.{ts,tsx}'],
    plugins: { boundaries, 'react-hooks': reactHooks },
    settings: {
      'import/resolver': { node: { extensions: ['.ts', '.tsx'] } },
      'boundaries/elements': Object.keys(MAY_IMPORT).map((type) => ({
        type,
        pattern: type === 'features' ? 'src/features/*' : `src/${type}`,
      })),
    },
    rules: {
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': 'error',
      'boundaries/dependencies': [
        'error',
        {
          default: 'disallow',
          policies: Object.entries(MAY_IMPORT).flatMap(([from, targets]) =>
            targets.map((to) => ({
              from: { element: { type: from } },
              allow: { to: { element: { type: to } } },
            })),
          ),
        },
      ],
    },
  },
  {
    files: ['src/core/**'],
    rules: {
      'no-restricted-globals': ['error', 'Date', 'globalThis', ...Object.keys(HOST_GLOBALS)],
      'no-restricted-properties': ['error', { object: 'Math', property: 'random' }],
      'no-restricted-imports': ['error', { patterns: ['node:*', 'react', 'react-dom', 'zustand'] }],
    },
  },
  {
    files: ['src/ui/**'],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              regex: '/core/(?!(arrays|clipboardRange|format|typedNumber)$)',
              message: 'ui knows nothing of plants. Put this control in src/widgets.',
            },
          ],
        },
      ],
    },
  },
  NO_IMPORT_CIRCLES,
  // tsc does not read the tests.
  { files: ['tests/**'], rules: { 'no-undef': 'error' } },
);
