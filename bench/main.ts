// npm run bench -- [LITERATURE_FOLDER] [--only SUITE,…] [--slow] [--search-seconds 300]
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { readLiterature } from './literature';
import type { BenchContext, Suite } from './suite';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: 'string' },
    slow: { type: 'boolean', default: false },
    'search-seconds': { type: 'string', default: '300' },
  },
});

const searchSeconds = Number(values['search-seconds']);
if (!(searchSeconds > 0)) throw new Error('--search-seconds must be a number above 0.');

const context: BenchContext = {
  literature: positionals[0] ? readLiterature(positionals[0]) : [],
  slow: values.slow,
  searchSeconds,
  report(name, measured, target) {
    const verdict = target ? `  (${target.met ? 'meets' : 'MISSES'} ${target.text})` : '';
    console.log(`  ${name}: ${measured}${verdict}`);
    if (target && !target.met) process.exitCode = 1;
  },
};

const suites = readdirSync(new URL('suites', import.meta.url)).map((file) => file.replace(/\.ts$/, ''));
const chosen = values.only?.split(',') ?? suites;
const unknown = chosen.find((name) => !suites.includes(name));
if (unknown) throw new Error(`There is no suite "${unknown}". Choose ${suites.join(', ')}.`);

if (process.send) {
  const suite = (await import(`./suites/${chosen[0]}.ts`)) as { default: Suite };
  await suite.default(context);
} else {
  console.log(`${cpus()[0]?.model ?? 'Unknown processor'}, ${cpus().length} cores, Node ${process.version}`);
  if (context.literature.length === 0)
    console.log('No literature folder was given, so its benchmarks are left out.');
  for (const name of chosen) {
    console.log(`\n${name}`);
    // Each suite has a process of its own, so that its peak memory is its own.
    const args = [
      ...positionals,
      '--only',
      name,
      `--search-seconds=${searchSeconds}`,
      ...(values.slow ? ['--slow'] : []),
    ];
    const [status] = await once(fork(new URL(import.meta.url), args), 'exit');
    if (status !== 0) process.exitCode = 1;
  }
}
