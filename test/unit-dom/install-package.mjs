// Copies the built package into node_modules. A link would not do: test runners transform linked
// code, and load installed code as it is.
import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/root.mjs';

const target = join(import.meta.dirname, 'node_modules/data-matrix-element');
rmSync(target, { recursive: true, force: true });
for (const name of ['package.json', 'dist']) {
  cpSync(join(root, name), join(target, name), { recursive: true });
}
