// npm runs this to pack the package or to install it from git, and also after every install in a checkout.
import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join, sep } from 'node:path';

const { npm_command: command, npm_config_global: isGlobal, INIT_CWD: startedIn = '.' } = process.env;

const isInCheckout = (realpathSync(startedIn) + sep).startsWith(realpathSync('.') + sep);
const isPacking = command === 'pack' || command === 'publish';
// From git, npm first installs in its clone with this variable set, and then asks again.
const isFirstRound = '_PACOTE_NO_PREPARE_' in process.env && isInCheckout;

/** Installing globally from git, npm's first round leaves a link to its passing clone where the package is to go. */
function replaceLinkToClone() {
  const clone = realpathSync('.');
  const prefix = process.env['npm_config_global_prefix'] ?? '';
  const place = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', 'cellwright');
  if (!basename(clone).startsWith('git-clone') || !existsSync(place) || realpathSync(place) !== clone) return;
  unlinkSync(place);
  mkdirSync(place);
}

if (isPacking || (!isFirstRound && (!isInCheckout || isGlobal === 'true'))) {
  // These settings are meant for the package itself, not for the tools that build it.
  const outer = /^npm_config_(global|location|prefix|dry_run|omit)$/i;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !outer.test(name)));
  // Standard output stays clean: `npm pack` prints the name of the archive there.
  execSync('node scripts/install-packages.js && npm run -s build', { env, stdio: ['ignore', 2, 2] });
  if (isGlobal === 'true') replaceLinkToClone();
}
