// `npm run build`: writes dist/.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { toAscii } from './build/ascii.mjs';
import { browserModule } from './build/browser-module.mjs';
import { classicScripts, modules } from './build/code.mjs';
import { declarations } from './build/declarations.mjs';
import { manifest } from './build/manifest.mjs';
import { root } from './root.mjs';

// Everything is made before anything is removed, so a failed build leaves the last good one.
const code = await modules();
const files = [
  ...code,
  ...(await browserModule(code)),
  ...(await classicScripts()),
  ...declarations(),
  ...manifest(),
];
rmSync(join(root, 'dist'), { recursive: true, force: true });
for (const { path, text } of files) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, toAscii(text));
}
// Not on stdout, which `npm pack` keeps for the name of the tarball.
console.error(`Built ${files.length} files in dist/.`);
