import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join, sep } from 'node:path';

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.json': 'application/json',
  '.webmanifest': 'application/manifest+json',
  '.wasm': 'application/wasm',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
  '.ttf': 'font/ttf',
};

async function fileAt(folder: string, url: string): Promise<{ path: string; body: Buffer }> {
  const route = decodeURIComponent(url.split('?')[0]!);
  const path = join(folder, route.endsWith('/') ? `${route}index.html` : route);
  if (!path.startsWith(folder + sep)) throw new Error('Outside the folder');
  return { path, body: await readFile(path) };
}

async function respond(folder: string, request: IncomingMessage, response: ServerResponse): Promise<void> {
  if (request.method !== 'GET' && request.method !== 'HEAD')
    return void response.writeHead(405, { Allow: 'GET, HEAD' }).end();
  const file = await fileAt(folder, request.url ?? '/').catch(() => undefined);
  if (!file) return void response.writeHead(404, { 'Content-Type': 'text/plain' }).end('Not found');
  // The names of assets carry a hash of their content.
  const isAsset = file.path.startsWith(join(folder, 'assets', sep));
  response.writeHead(200, {
    'Content-Type': TYPES[extname(file.path)] ?? 'application/octet-stream',
    'Content-Length': file.body.length,
    'Cache-Control': isAsset ? 'max-age=31536000, immutable' : 'no-cache',
    'X-Content-Type-Options': 'nosniff',
  });
  response.end(file.body);
}

/** Serves the files under `folder` to this computer alone. Port 0 takes any free one. */
export async function serveFolder(
  folder: string,
  port: number,
): Promise<{ server: Server; address: string }> {
  const server = createServer((request, response) => void respond(folder, request, response));
  try {
    await once(server.listen(port, '127.0.0.1'), 'listening');
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException;
    if (code !== 'EADDRINUSE' && code !== 'EACCES') throw cause;
    const why = code === 'EACCES' ? 'needs more rights' : 'is taken, perhaps by a Cellwright that is running';
    throw new Error(`Port ${port} ${why}. Choose another with --port.`, { cause });
  }
  return { server, address: `http://localhost:${(server.address() as AddressInfo).port}/` };
}
