// `npm run build:reference` writes docs/api.md. With `--check`, it fails if that would change it.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { referencePage } from './reference/page.mjs';
import { root } from './root.mjs';

const filepath = join(root, 'docs/api.md');
const text = await format(referencePage(), { ...(await resolveConfig(filepath)), filepath });

if (!process.argv.includes('--check')) writeFileSync(filepath, text);
else if (readFileSync(filepath, 'utf8') !== text) {
  console.error('docs/api.md no longer agrees with src/. Run `npm run build:reference`.');
  process.exitCode = 1;
}
