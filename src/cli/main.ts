import { version } from '../../package.json';
import { convert } from './convert';
import { flow } from './flow';
import { help } from './help';
import { refuse } from './output';
import { serve } from './serve';
import { simulate } from './simulate';
import { solve } from './solve';

async function run(words: string[]): Promise<void> {
  const [command, ...rest] = words;
  if (command === 'help' || words.includes('--help') || words.includes('-h')) return console.log(help());
  if (command === '--version' || command === '-v') return console.log(version);
  if (command === 'convert') return convert(rest);
  if (command === 'solve') return solve(rest);
  if (command === 'flow') return flow(rest);
  if (command === 'simulate') return simulate(rest);
  if (command === 'serve') return serve(rest);
  if (command === undefined || command.startsWith('-')) return serve(words);
  throw new Error(
    `There is no command "${command}". Choose serve, convert, solve, flow or simulate, or see --help.`,
  );
}

// A reader such as `head` may close the pipe once it has had enough.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') refuse(error);
  process.exit();
});

run(process.argv.slice(2)).catch(refuse);
