// Serves one page for each adapter, on loopback.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { HEIGHT, WIDTH } from '../page/content.js';
import { bundlePage } from './bundle.mjs';

const HEADERS = {
  // Nothing leaves this server.
  'content-security-policy': `default-src 'self' 'unsafe-inline' 'unsafe-eval' data: blob:`,
  // An isolated page has fine-grained timers.
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
};

const markup = (adapter) => `<!doctype html><meta charset=utf-8><link rel=icon href="data:,">
<link rel=stylesheet href=/${adapter}.css>
<body style="margin:0;overflow:hidden;font:13px sans-serif">
<div id=box style="position:relative;width:${WIDTH}px;height:${HEIGHT}px"></div>
<script type=module src=/${adapter}.js></script>`;

export async function servePages(adapters) {
  const files = new Map();
  for (const adapter of new Set(adapters)) {
    const { js, css } = await bundlePage(adapter);
    files.set(`/${adapter}`, ['text/html', markup(adapter)]);
    files.set(`/${adapter}.js`, ['text/javascript', js]);
    files.set(`/${adapter}.css`, ['text/css', css]);
  }
  const server = createServer((request, response) => {
    const [type = 'text/plain', body] = files.get(request.url) ?? [];
    response
      .writeHead(body === undefined ? 404 : 200, {
        ...HEADERS,
        'content-type': `${type}; charset=utf-8`,
      })
      .end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}/`,
    close: () => server.close().closeAllConnections(),
  };
}
