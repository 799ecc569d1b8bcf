import { defineConfig } from '@playwright/test';
import { findBrowser, HEADLESS_FIRST } from './scripts/find-browser.js';

const port = Number(process.env['TEST_PORT'] ?? 4180);
// Served from a sub-path, so that every test also shows that the build works under one.
const baseURL = `http://localhost:${port}/course/cellwright/`;

// An ordinary Firefox, driven through WebDriver BiDi.
const firefox = process.env['FIREFOX_PATH'];

// Emulating a graphics card costs more than painting without one.
const NO_GPU = ['--disable-gpu', '--disable-software-rasterizer'];

export default defineConfig({
  testDir: 'tests/browser',
  globalSetup: './tests/browser/host.ts',
  timeout: 90_000,
  expect: { timeout: 15_000 },
  // One more than two cores, as a test spends part of its time waiting.
  workers: Number(process.env['TEST_WORKERS'] ?? 3),
  fullyParallel: true,
  reporter: 'line',
  use: {
    baseURL,
    actionTimeout: 20_000,
    viewport: { width: 1366, height: 768 },
    reducedMotion: 'reduce',
    serviceWorkers: 'block',
    ...(firefox
      ? { browserName: 'firefox', channel: 'moz-firefox', launchOptions: { executablePath: firefox } }
      : { launchOptions: { executablePath: findBrowser(HEADLESS_FIRST), args: NO_GPU } }),
  },
});
