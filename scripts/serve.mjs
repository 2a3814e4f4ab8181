import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';

const HOST = '127.0.0.1';
const PORTS_TO_TRY = 20;
const TYPES = {
  '.css': 'text/css; charset=utf-8',
  '.csv': 'text/csv',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.mjs': 'text/javascript; charset=utf-8',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.txt': 'text/plain; charset=utf-8',
  '.webp': 'image/webp',
  '.woff2': 'font/woff2',
};

/**
 * Serves the named `folders` of `base` on loopback, and nothing else; `/` leads to the first.
 * A port that is taken gives way to the next, and port 0 is any free one. An answer waits for
 * the promise that `delay` gives for its address.
 */
export async function serve(base, folders, port = 0, delay = undefined) {
  const server = createServer(async (request, response) => {
    await delay?.(request.url);
    const { status, headers, body } = await answer(base, folders, request.url);
    response.writeHead(status, { 'cache-control': 'no-store', ...headers }).end(body);
  });
  await listen(server, port);
  return {
    url: `http://${HOST}:${server.address().port}/`,
    close: () => server.close().closeAllConnections(),
  };
}

async function listen(server, firstPort) {
  for (let port = firstPort; port < firstPort + PORTS_TO_TRY; port++) {
    try {
      return await once(server.listen(port, HOST), 'listening');
    } catch (error) {
      if (error.code !== 'EADDRINUSE') throw error;
    }
  }
  throw new Error(`The ${PORTS_TO_TRY} ports from ${firstPort} are taken. Set PORT to a free one.`);
}

async function answer(base, folders, url) {
  const notFound = { status: 404, body: 'Not found' };
  const [path] = url.split('?');
  if (path === '/') return { status: 302, headers: { location: `/${folders[0]}/` } };
  try {
    const steps = decodeURIComponent(path).replace(/\/$/, '/index.html').split(/[/\\]/).slice(1);
    if (!folders.includes(steps[0]) || steps.some((step) => step.startsWith('.'))) return notFound;
    const file = join(base, ...steps);
    const type = TYPES[extname(file)] ?? 'application/octet-stream';
    const body = await readFile(file);
    return { status: 200, headers: { 'content-type': type, 'content-length': body.length }, body };
  } catch (error) {
    return error.code === 'EISDIR' ? { status: 302, headers: { location: `${path}/` } } : notFound;
  }
}
