// Runs before the npm scripts that need dependencies, so that they work on a fresh clone.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { npm } from './npm.mjs';
import { root } from './root.mjs';

const readJson = (path) => JSON.parse(readFileSync(join(root, path), 'utf8'));
const { packages } = readJson('package-lock.json');
const { dependencies, devDependencies } = readJson('package.json');

function isInstalled(name) {
  const folder = `node_modules/${name}`;
  return (
    existsSync(join(root, folder, 'package.json')) &&
    readJson(`${folder}/package.json`).version === packages[folder]?.version
  );
}

if (!Object.keys({ ...dependencies, ...devDependencies }).every(isInstalled)) {
  console.error('Installing dependencies...');
  // Without scripts, since `prepare` would build, and the caller builds what it needs.
  await npm(['install', '--include=dev', '--ignore-scripts', '--no-save'], root);
}
