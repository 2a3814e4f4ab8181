import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { copyFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { npm } from '../../scripts/npm.mjs';
import { root } from '../../scripts/root.mjs';
import { serve } from '../../scripts/serve.mjs';
import { drawnCells, freshClone, temporaryFolder, writeFiles } from './helpers.mjs';

const page = (scripts) => `<!doctype html>
  <link rel="icon" href="data:,">
  <data-matrix><template slot="cell">#[[ value ]]</template></data-matrix>
  ${scripts}`;
const fill = `document.querySelector('data-matrix').source = fromArray([[1, 2], [3, 4]]);`;

const APP = {
  'package.json': '{ "private": true, "type": "module" }',
  'main.js': `import { fromArray } from 'data-matrix-element'; ${fill}`,
  'typed.ts': `
    import { fromArray } from 'data-matrix-element';
    import { DataMatrixElement } from 'data-matrix-element/element';
    import type { MatrixSource } from 'data-matrix-element/model';
    new DataMatrixElement().source = fromArray([[1]]);
    // @ts-expect-error A source needs its axes.
    export const source: MatrixSource<string, string, number> = { cell: () => 1 };`,
  'site/bundled.html': page('<script type="module" src="main.js"></script>'),
  'site/classic.html': page(`<script src="data-matrix.min.js"></script>
    <script>const { fromArray } = DataMatrix; ${fill}</script>`),
};

test('the tarball of `npm pack` installs, has types and draws a matrix', async (t) => {
  const clone = freshClone(temporaryFolder(t));
  await npm(['ci', '--include=dev', '--ignore-scripts', '--prefer-offline'], clone);
  const tarball = await npm(['pack', '--foreground-scripts=false'], clone);
  await assertUsable(t, join(clone, tarball.trim()));
});

test('a git+file: URL installs, has types and draws a matrix', async (t) => {
  await assertUsable(t, `git+${pathToFileURL(freshClone(temporaryFolder(t)))}`);
});

async function assertUsable(t, specifier) {
  const app = temporaryFolder(t);
  writeFiles(app, APP);
  await npm(['install', '--prefer-offline', specifier], app);
  const installed = join(app, 'node_modules/data-matrix-element');
  const shipped = readdirSync(installed).filter((name) => name !== 'README.md');
  assert.deepEqual(shipped.sort(), ['LICENSE', 'dist', 'package.json']);

  await build({
    absWorkingDir: app,
    entryPoints: ['main.js'],
    outdir: 'site',
    bundle: true,
    splitting: true,
    format: 'esm',
  });
  copyFileSync(join(installed, 'dist/data-matrix.min.js'), join(app, 'site/data-matrix.min.js'));
  const { url, close } = await serve(app, ['site']);
  t.after(close);
  const cells = ['#1', '#2', '#3', '#4'];
  const drawn = await drawnCells(`${url}site/bundled.html`, `${url}site/classic.html`);
  assert.deepEqual(drawn, [cells, cells]);

  const tsc = join(root, 'node_modules/typescript/bin/tsc');
  const options = ['--noEmit', '--strict', '--module', 'nodenext', '--target', 'es2022'];
  execFileSync(process.execPath, [tsc, ...options, 'typed.ts'], { cwd: app, stdio: 'inherit' });
}
