// Lets every npm script work on a fresh clone, and after a pull that changed the lock file.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

/** @type {(path: string) => Record<string, { version?: string, optional?: boolean }>} */
const packagesIn = (path) => (existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')).packages : {});

const installed = packagesIn('node_modules/.package-lock.json');
const isOutdated = Object.entries(packagesIn('package-lock.json')).some(
  ([path, wanted]) => path !== '' && !wanted.optional && installed[path]?.version !== wanted.version,
);

// Standard output stays clean: `npm run -s cli` is read by other programs.
if (isOutdated) execSync('npm ci --include=dev --ignore-scripts', { stdio: ['ignore', 2, 2] });
