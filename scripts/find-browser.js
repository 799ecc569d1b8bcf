import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const BROWSERS = ['chromium', 'chromium-browser', 'google-chrome'];
/** Chromium without its windows and toolbars, which opens a page in far less time. */
export const HEADLESS_SHELLS = ['chromium-headless-shell', 'chrome-headless-shell'];
export const HEADLESS_FIRST = [...HEADLESS_SHELLS, ...BROWSERS];

/** The Chromium named by CHROMIUM_PATH or found on PATH. Undefined leaves the choice to Playwright. */
export function findBrowser(names = [...BROWSERS, ...HEADLESS_SHELLS]) {
  const folders = (process.env['PATH'] ?? '').split(delimiter);
  const candidates = names.flatMap((name) => folders.map((folder) => join(folder, name)));
  return process.env['CHROMIUM_PATH'] ?? candidates.find((path) => existsSync(path));
}
