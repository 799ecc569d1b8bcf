import { defineConfig } from 'vite';

export default defineConfig({
  cacheDir: '.cache/vite',
  publicDir: false,
  // The solver finds its WebAssembly beside its own script, so it alone stays a package.
  ssr: { noExternal: true, external: ['highs'] },
  build: { ssr: 'src/cli/main.ts', outDir: 'dist/cli', target: 'node20' },
});
