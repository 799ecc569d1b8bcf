import { defineConfig } from 'vitest/config';

export default defineConfig({
  cacheDir: '.cache/vitest',
  test: {
    include: ['tests/unit/**/*.test.ts'],
    setupFiles: ['tests/support/seedProperties.ts'],
    testTimeout: 120_000,
  },
});
