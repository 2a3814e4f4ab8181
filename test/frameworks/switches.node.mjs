// Each framework writes a boolean its own way, on the server and in the browser.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { build } from 'esbuild';
import { folderOf, run, visitor } from './helpers.mjs';

const MATRICES = `import 'data-matrix-element';
  const matrices = () => h('div', null, ...[true, false].map((on) =>
    h('data-matrix', { sortable: on, editable: on, slotted: on ? 'cell' : undefined,
      merged: on, heat: on, 'page-scroll': on, 'pivot-controls': on })));`;

const APPS = {
  react: {
    shared: `import { createElement as h } from 'react';`,
    server: `import { renderToString } from 'react-dom/server';
      console.log(renderToString(matrices()));`,
    client: `import { createRoot, hydrateRoot } from 'react-dom/client';
      hydrateRoot(hydrated, matrices());
      createRoot(mounted).render(matrices());`,
  },
  vue: {
    shared: `import { createApp, createSSRApp, h } from 'vue';`,
    server: `import { renderToString } from 'vue/server-renderer';
      console.log(await renderToString(createSSRApp(matrices)));`,
    client: `createSSRApp(matrices).mount(hydrated); createApp(matrices).mount(mounted);`,
  },
};

for (const [app, { shared, server, client }] of Object.entries(APPS)) {
  describe(app, () => {
    const visit = visitor(app);

    test('true and false arrive as such, mounted or hydrated', async () => {
      const file = (name) => join(folderOf(app), 'dist', name);
      await build({
        stdin: { contents: shared + MATRICES + client, resolveDir: folderOf(app) },
        outfile: file('switches.js'),
        bundle: true,
        define: {
          __VUE_OPTIONS_API__: 'false',
          __VUE_PROD_DEVTOOLS__: 'false',
          __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'true',
        },
      });
      writeFileSync(file('switches.mjs'), shared + MATRICES + server);
      const markup = run(app, 'node dist/switches.mjs').trim();
      writeFileSync(
        file('switches.html'),
        `<!doctype html><link rel="icon" href="data:,">
        <div id="hydrated">${markup}</div><div id="mounted"></div><script src="switches.js"></script>`,
      );
      await visit('switches.html', async (page) => {
        await page.waitForSelector('#mounted data-matrix');
        const seen = await page.$$eval('data-matrix', (all) =>
          all.map((one) => [
            one.slotted || null,
            ...[one.sortable, one.editable, one.merged, one.pageScroll, one.pivotControls],
            // As an attribute, it is on with no value.
            one.heat === '' || (one.heat ?? false),
          ]),
        );
        const expected = [
          ['cell', ...Array(6).fill(true)],
          [null, ...Array(6).fill(false)],
        ];
        assert.deepEqual(seen, [...expected, ...expected]);
      });
    });
  });
}
