// Writes docs/images/ from the README's own markup. Run `npm run build` first.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { launchBrowser } from './browser.mjs';
import { showExample } from './example-page.mjs';
import { root } from './root.mjs';
import { serve } from './serve.mjs';

const VIEWPORT = { width: 580, height: 480 };
/** Each picture shows the HTML example above it. */
const EXAMPLE_AND_PICTURE = /^```html\n([^`]*)```[^`]*?!\[[^\]]*\]\(([^)]+)\)/gm;

const readme = readFileSync(join(root, 'README.md'), 'utf8');
const server = await serve(root, ['dist', 'demo']);
const browser = await launchBrowser({ defaultViewport: VIEWPORT });
try {
  for (const [, markup, file] of readme.matchAll(EXAMPLE_AND_PICTURE)) {
    const matrix = await showExample(await browser.newPage(), server.url, markup);
    await matrix.screenshot({ path: join(root, file) });
    console.log(`Wrote ${file}.`);
  }
} finally {
  await browser.close();
  server.close();
}
