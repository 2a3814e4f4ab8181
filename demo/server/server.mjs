import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { readPivot } from './sales.mjs';
import { BadRequest, readRectangle, writeCell } from './stock.mjs';

/** A pivot's filter may list a thousand values. */
const MAX_BODY = 100_000;
const FILES = {
  'GET /': ['index.html', 'text/html'],
  'GET /client.js': ['client.js', 'text/javascript'],
  'GET /pivot.html': ['pivot.html', 'text/html'],
  'GET /pivot-client.js': ['pivot-client.js', 'text/javascript'],
  'GET /site.css': ['../site.css', 'text/css'],
  'GET /icon.svg': ['../icon.svg', 'image/svg+xml'],
  'GET /dist/data-matrix.min.js': ['../../dist/data-matrix.min.js', 'text/javascript'],
  'GET /dist/data-matrix-formats.min.js': [
    '../../dist/data-matrix-formats.min.js',
    'text/javascript',
  ],
};

async function readJson(request) {
  // Another site's page cannot send this type without permission, which is never given.
  if (!request.headers['content-type']?.startsWith('application/json')) {
    throw new BadRequest('The content type must be application/json.');
  }
  let text = '';
  for await (const chunk of request.setEncoding('utf8')) if (text.length <= MAX_BODY) text += chunk;
  if (text.length > MAX_BODY) throw new BadRequest(`The body exceeds ${MAX_BODY} characters.`);
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw new BadRequest(`The body is not JSON: ${cause.message}`, { cause });
  }
}

export function createStockServer(database) {
  const listeners = new Set();

  async function answer(request, response) {
    const route = `${request.method} ${request.url.split('?')[0]}`;
    const send = (type, body) =>
      response.writeHead(200, { 'content-type': `${type}; charset=utf-8` }).end(body);

    if (route === 'POST /rectangle') {
      const reply = await readRectangle(database, await readJson(request));
      send('application/json', JSON.stringify(reply));
    } else if (route === 'POST /cell') {
      const change = JSON.stringify(await writeCell(database, await readJson(request)));
      for (const listener of listeners) listener.write(`data: ${change}\n\n`);
      send('application/json', change);
    } else if (route === 'POST /pivot') {
      send('application/json', JSON.stringify(await readPivot(database, await readJson(request))));
    } else if (route === 'GET /changes') {
      response.writeHead(200, { 'content-type': 'text/event-stream' }).flushHeaders();
      listeners.add(response.on('close', () => listeners.delete(response)));
    } else if (route in FILES) {
      const [path, type] = FILES[route];
      send(type, await readFile(new URL(path, import.meta.url)));
    } else {
      response.writeHead(404).end('Not found');
    }
  }

  return createServer((request, response) =>
    answer(request, response).catch((error) => {
      const refused = error instanceof BadRequest;
      if (!refused) console.error(error);
      response.writeHead(refused ? 400 : 500, { 'content-type': 'text/plain; charset=utf-8' });
      response.end(refused ? error.message : 'The server failed. Its log has the cause.');
    }),
  );
}
