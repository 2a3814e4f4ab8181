// The peers are this folder's own dependencies, so that the project's install stays small.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { npm } from '../../../scripts/npm.mjs';
import { root } from '../../../scripts/root.mjs';

export const benchFolder = join(root, 'test/bench');

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));
export const versions = readJson(join(benchFolder, 'package.json')).devDependencies;

function isInstalled([name, version]) {
  const path = join(benchFolder, 'node_modules', name, 'package.json');
  return existsSync(path) && readJson(path).version === version;
}

export async function installPeers() {
  if (Object.entries(versions).every(isInstalled)) return;
  console.error('Installing the peers...');
  await npm(['install', '--include=dev', '--ignore-scripts'], benchFolder);
}
