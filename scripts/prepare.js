// npm runs this to pack the package or to install it from git, and also after every install in a checkout.
import { execSync } from 'node:child_process';
import { realpathSync } from 'node:fs';
import { sep } from 'node:path';

const { npm_command: command, npm_config_global: isGlobal, INIT_CWD: startedIn = '.' } = process.env;

const isInCheckout = (realpathSync(startedIn) + sep).startsWith(realpathSync('.') + sep);
const isPacking = command === 'pack' || command === 'publish';
// From git, npm first installs in its clone with this variable set, and then asks again.
const isFirstRound = '_PACOTE_NO_PREPARE_' in process.env && isInCheckout;

if (isPacking || (!isFirstRound && (!isInCheckout || isGlobal === 'true'))) {
  // These settings are meant for the package itself, not for the tools that build it.
  const outer = /^npm_config_(global|location|prefix|dry_run|omit)$/i;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !outer.test(name)));
  // Standard output stays clean: `npm pack` prints the name of the archive there.
  execSync('node scripts/install-packages.js && npm run -s build', { env, stdio: ['ignore', 2, 2] });
}
