import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, test } from 'node:test';
import { folderOf, run, visitor } from './helpers.mjs';
import { situations } from './situations.mjs';

/** For each app that is also rendered in Node: its root component, and what prints it. */
const ON_SERVER = {
  react: [
    'App.tsx',
    `import { createElement } from 'react';
    import { renderToString } from 'react-dom/server';
    import { App } from './App.js';
    process.stdout.write(renderToString(createElement(App)));`,
  ],
  vue: [
    'App.vue',
    `import { createSSRApp } from 'vue';
    import { renderToString } from 'vue/server-renderer';
    import App from './App.js';
    process.stdout.write(await renderToString(createSSRApp(App)));`,
  ],
};

/** APPS=react,vue picks some. */
const APPS = (process.env.APPS ?? 'react,vue,angular').split(',');

function renderOnServer(app) {
  const [component, script] = ON_SERVER[app];
  const file = (name) => join(folderOf(app), 'dist', name);
  run(app, `npx --no -- vite build --ssr src/${component} --outDir dist/server`);
  writeFileSync(file('server/render.js'), script);
  const markup = run(app, 'node dist/server/render.js');
  const page = readFileSync(file('index.html'), 'utf8');
  writeFileSync(
    file('hydrated.html'),
    page.replace('<main id="app">', (tag) => tag + markup),
  );
  return markup;
}

for (const app of APPS) {
  describe(app, () => {
    before(() => run(app, 'npm run build'));
    const visit = visitor(app);

    test('the lockfile names no host or machine, and suits any build of the tarball', () => {
      const { packages } = JSON.parse(readFileSync(join(folderOf(app), 'package-lock.json')));
      const places = Object.values(packages).flatMap(({ resolved }) => resolved ?? []);
      assert.deepEqual(places, ['file:../data-matrix-element.tgz']);
      assert.equal(packages['node_modules/data-matrix-element'].integrity, undefined);
    });

    for (const [name, steps] of Object.entries(situations)) {
      test(name, () => visit('index.html', steps));
    }

    if (!ON_SERVER[app]) return;
    describe('rendered on a server', () => {
      let markup;
      before(() => (markup = renderOnServer(app)));

      test('the app imports the element and renders in Node', () => {
        assert.match(markup, /<output>5193000<\/output>/);
      });

      test('hydration brings it to life, with no mismatch', () =>
        visit('hydrated.html', Object.values(situations)[0]));
    });
  });
}
