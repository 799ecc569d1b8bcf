import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { serveFolder } from '../../../src/cli/server';

const root = mkdtempSync(join(tmpdir(), 'cellwright-'));
const folder = join(root, 'app');
mkdirSync(join(folder, 'assets'), { recursive: true });
writeFileSync(join(folder, 'index.html'), 'page');
writeFileSync(join(folder, 'assets', 'solver.wasm'), 'solver');
writeFileSync(join(root, 'app-notes.txt'), 'private');

const { server } = await serveFolder(folder, 0);
const { address, port } = server.address();
const get = (path, options = {}) => fetch(`http://${address}:${port}${path}`, options);

afterAll(() => {
  server.close();
  rmSync(root, { recursive: true });
});

test('only this computer can reach it', () => expect(address).toBe('127.0.0.1'));

test('the page is always checked for a newer one, and an asset has its type', async () => {
  const page = await get('/?from=class');
  expect([await page.text(), page.headers.get('cache-control')]).toEqual(['page', 'no-cache']);
  expect((await get('/assets/solver.wasm')).headers.get('content-type')).toBe('application/wasm');
});

test.each(['/absent.js', '/assets', '/..%2fapp-notes.txt', '/%', '/%00'])('%s is not found', async (path) => {
  expect((await get(path)).status).toBe(404);
});

test('nothing can be sent to it', async () => expect((await get('/', { method: 'POST' })).status).toBe(405));

test('a port that is taken is named, with the way out', async () => {
  await expect(serveFolder(folder, port)).rejects.toThrow(new RegExp(`Port ${port} is taken.*--port`));
});
