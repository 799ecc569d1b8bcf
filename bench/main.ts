// npm run bench -- [LITERATURE_FOLDER] [--only SUITE,…] [--slow]
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { readLiterature } from './literature';
import type { BenchContext, Suite } from './suite';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { only: { type: 'string' }, slow: { type: 'boolean', default: false } },
});

const context: BenchContext = {
  literature: positionals[0] ? readLiterature(positionals[0]) : [],
  slow: values.slow,
  report(name, measured, target) {
    const verdict = target ? `  (${target.met ? 'meets' : 'MISSES'} ${target.text})` : '';
    console.log(`  ${name}: ${measured}${verdict}`);
    if (target && !target.met) process.exitCode = 1;
  },
};

console.log(`${cpus()[0]?.model ?? 'Unknown processor'}, ${cpus().length} cores, Node ${process.version}`);
if (context.literature.length === 0)
  console.log('No literature folder was given, so its benchmarks are left out.');

const suites = readdirSync(new URL('suites', import.meta.url)).map((file) => file.replace(/\.ts$/, ''));
for (const name of values.only?.split(',') ?? suites) {
  if (!suites.includes(name)) throw new Error(`There is no suite "${name}". Choose ${suites.join(', ')}.`);
  console.log(`\n${name}`);
  const suite = (await import(`./suites/${name}.ts`)) as { default: Suite };
  await suite.default(context);
}
