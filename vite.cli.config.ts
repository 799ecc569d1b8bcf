import { readFileSync } from 'node:fs';
import { defineConfig } from 'vite';

const SOLVER = new URL('node_modules/highs/build/highs.wasm', import.meta.url);

// Everything is bundled, so that the installed package depends on nothing.
export default defineConfig({
  cacheDir: '.cache/vite',
  publicDir: false,
  plugins: [
    {
      // The solver looks for its WebAssembly beside its own script.
      name: 'solver',
      generateBundle() {
        this.emitFile({ type: 'asset', fileName: 'highs.wasm', source: readFileSync(SOLVER) });
      },
    },
  ],
  ssr: { noExternal: true },
  build: {
    ssr: 'src/cli/main.ts',
    ssrEmitAssets: true,
    outDir: 'dist/cli',
    target: 'node20',
    license: { fileName: 'licences.md' },
    rolldownOptions: { output: { chunkFileNames: '[name].js' } },
  },
});
