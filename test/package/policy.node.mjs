import assert from 'node:assert/strict';
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { root } from '../../scripts/root.mjs';
import { serve } from '../../scripts/serve.mjs';
import { drawnCells, temporaryFolder, writeFiles } from './helpers.mjs';

const POLICY = "default-src 'self'; require-trusted-types-for 'script'; trusted-types lit-html";

// A violation is an error in the console, which fails `drawnCells`.
test('a matrix with templates and features draws under the policy of docs/limits.md', async (t) => {
  const folder = temporaryFolder(t);
  writeFiles(folder, {
    'site/icon.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
    'site/data.csv': 'name,a,b\nx,1,2\ny,3,4\n',
    'site/index.html': `<!doctype html>
      <meta http-equiv="Content-Security-Policy" content="${POLICY}">
      <link rel="icon" href="icon.svg">
      <script src="data-matrix.min.js"></script>
      <data-matrix src="data.csv" page-size="1" sortable selectable editable resizable reorderable>
        <template slot="cell" dm-style-background="value | heat(0, 4)">[[ value * 10 ]]</template>
      </data-matrix>`,
  });
  copyFileSync(join(root, 'dist/data-matrix.min.js'), join(folder, 'site/data-matrix.min.js'));
  const { url, close } = await serve(folder, ['site']);
  t.after(close);
  assert.deepEqual(await drawnCells(`${url}site/`), [['10', '20']]);
});
