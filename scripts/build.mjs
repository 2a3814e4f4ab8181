// `npm run build`: writes dist/.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { classicScript, modules } from './build/code.mjs';
import { declarations } from './build/declarations.mjs';
import { manifest } from './build/manifest.mjs';
import { write } from './build/write.mjs';
import { root } from './root.mjs';

// Everything is made before anything is removed, so a failed build leaves the last good one.
const files = [...(await modules()), ...(await classicScript()), ...declarations(), ...manifest()];
rmSync(join(root, 'dist'), { recursive: true, force: true });
write(files);
// Not on stdout, which `npm pack` keeps for the name of the tarball.
console.error(`Built ${files.length} files in dist/.`);
