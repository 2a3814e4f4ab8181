// Packs the element once, and installs it with the locked dependencies of each app that is named.
import { renameSync } from 'node:fs';
import { join } from 'node:path';
import { npm } from '../../scripts/npm.mjs';
import { root } from '../../scripts/root.mjs';

const apps = join(root, 'demo/frameworks');
const packed = await npm(['pack', '--foreground-scripts=false', '--pack-destination', apps], root);
renameSync(join(apps, packed.trim()), join(apps, 'data-matrix-element.tgz'));
for (const name of process.argv.slice(2)) {
  await npm(['ci', '--include=dev', '--ignore-scripts', '--prefer-offline'], join(apps, name));
}
