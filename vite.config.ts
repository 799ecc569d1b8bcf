import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import tailwindcss from '@tailwindcss/vite';
import react from '@vitejs/plugin-react';
import { defineConfig, mergeConfig, type UserConfig } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { viteSingleFile } from 'vite-plugin-singlefile';

/** The build's own list of licences misses what only a worker or a style sheet brings in. */
const OTHER_LICENCES = { 'licence-highs.txt': 'highs/LICENSE', 'licence-inter.txt': 'inter-ui/LICENSE.txt' };

const hosted = (): UserConfig => ({
  plugins: [
    {
      name: 'other-licences',
      generateBundle() {
        for (const [fileName, path] of Object.entries(OTHER_LICENCES))
          this.emitFile({
            type: 'asset',
            fileName,
            source: readFileSync(new URL(`node_modules/${path}`, import.meta.url)),
          });
      },
    },
    VitePWA({
      // A new version waits until the user asks for it, or until every tab is closed.
      registerType: 'prompt',
      injectRegister: false,
      manifest: {
        name: 'Cellwright',
        short_name: 'Cellwright',
        theme_color: '#ffffff',
        icons: [{ src: 'icon.png', sizes: '512x512', type: 'image/png' }],
      },
      strategies: 'injectManifest',
      srcDir: 'src/app',
      filename: 'sw.ts',
      injectManifest: {
        globPatterns: ['**/*.{html,js,css,svg,wasm,woff2,ttf}'],
        // The solver's WebAssembly is above the default.
        maximumFileSizeToCacheInBytes: 10_000_000,
        rollupFormat: 'iife',
        buildPlugins: { vite: [{ name: 'quiet', config: () => ({ logLevel: 'warn' }) }] },
      },
    }),
  ],
  // WebKit runs a worker's entry a second time if a chunk imports from it, so what both use stands apart.
  worker: {
    format: 'es',
    rolldownOptions: {
      output: { codeSplitting: { groups: [{ name: 'format', test: /core[\\/]format\.ts/ }] } },
    },
  },
  build: { outDir: 'dist/app' },
});

const singleFile = (): UserConfig => ({
  plugins: [viteSingleFile()],
  // From file:// only an inline, classic worker starts.
  resolve: {
    alias: {
      './worker?worker': './worker?worker&inline',
      './importWorker?worker': './importWorker?worker&inline',
    },
  },
  worker: { format: 'iife', rolldownOptions: { output: { codeSplitting: false } } },
  publicDir: false,
  build: { outDir: 'dist-single' },
});

export default defineConfig(({ mode }) =>
  mergeConfig(
    {
      // Relative addresses let the build be hosted under any path.
      base: './',
      cacheDir: '.cache/vite',
      plugins: [react(), tailwindcss()],
      resolve: {
        alias: {
          '../zip/zipToArrayBuffer.js': fileURLToPath(
            new URL('src/io/export/zipWithoutWorker.ts', import.meta.url),
          ),
        },
      },
      // The solver finds its WebAssembly beside its own file, and asks for this module only under Node.
      optimizeDeps: { exclude: ['highs'] },
      worker: { rolldownOptions: { external: ['node:module'] } },
      build: {
        chunkSizeWarningLimit: 800,
        license: { fileName: 'licences.md' },
        // jsPDF would load these only for features that the app never calls.
        rolldownOptions: { external: ['html2canvas', 'dompurify', 'canvg'] },
      },
    } satisfies UserConfig,
    mode === 'single' ? singleFile() : hosted(),
  ),
);
