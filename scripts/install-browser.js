import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { findBrowser, HEADLESS_SHELLS } from './find-browser.js';

const hasOwnDownload = existsSync(chromium.executablePath());
const canUseApt = process.getuid?.() === 0 && existsSync('/etc/debian_version');

/** @param {string} name */
function aptInstall(name) {
  try {
    execSync(`apt-get update -qq && apt-get install -y -qq ${name}`, { stdio: 'inherit' });
  } catch {
    console.warn(`Debian's ${name} package could not be installed.`);
  }
}

// Playwright's own download has a headless shell, but a browser on PATH comes before that.
if (canUseApt && !findBrowser(HEADLESS_SHELLS) && (findBrowser() || !hasOwnDownload))
  aptInstall('chromium-headless-shell');
if (!findBrowser() && !hasOwnDownload) {
  if (canUseApt) aptInstall('chromium');
  if (!findBrowser()) execSync('npx playwright install chromium', { stdio: 'inherit' });
}
