import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { folderOf, run } from './helpers.mjs';

const CHECKS = { react: ['tsc', 'react.tsx'], vue: ['vue-tsc', 'vue.vue'] };

for (const [app, [checker, file]] of Object.entries(CHECKS)) {
  test(`the types for ${app} follow the source, and refuse mistakes`, () => {
    const folder = join(folderOf(app), 'dist/types');
    cpSync(new URL(`types/${file}`, import.meta.url), join(folder, file));
    const config = { extends: '../../tsconfig.json', include: [file] };
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config));
    run(app, `npx --no -- ${checker} --project dist/types`);
  });
}
