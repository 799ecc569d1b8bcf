import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { findBrowser } from './find-browser.js';

if (!findBrowser() && !existsSync(chromium.executablePath())) {
  const canUseApt = process.getuid?.() === 0 && existsSync('/etc/debian_version');
  try {
    if (canUseApt) execSync('apt-get update -qq && apt-get install -y -qq chromium', { stdio: 'inherit' });
  } catch {
    console.warn("Debian's chromium package could not be installed; trying Playwright's own download.");
  }
  if (!findBrowser()) execSync('npx playwright install chromium', { stdio: 'inherit' });
}
