import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { readArguments } from './arguments';
import { serveFolder } from './server';

/** A browser keeps plants by address, so the port stays the same unless another is asked for. */
export const DEFAULT_PORT = 8642;

export async function serve(words: string[]): Promise<void> {
  const given = readArguments(words, { port: 'string' });
  if (given.files.length > 0) throw new Error('The server takes no file. Open it in the app instead.');
  const port = given.number('port', { min: 0, max: 65_535, whole: true }) ?? DEFAULT_PORT;
  // The same steps lead there from src/cli and from dist/cli.
  const folder = fileURLToPath(new URL(/* @vite-ignore */ '../../dist/app', import.meta.url));
  if (!existsSync(join(folder, 'index.html')))
    throw new Error('The app has not been built. Run "npm start", which builds and serves it.');
  const { address } = await serveFolder(folder, port);
  console.log(`Cellwright is at ${address}\nPress Ctrl+C to stop it.`);
}
