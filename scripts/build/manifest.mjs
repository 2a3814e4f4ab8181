import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { create, ts } from '@custom-elements-manifest/analyzer';
import { litPlugin } from '@custom-elements-manifest/analyzer/src/features/framework-plugins/lit/lit.js';
import { root } from '../root.mjs';

/** `custom-elements.json`, from the element's class and its doc comments. */
export function manifest() {
  const modules = readdirSync(join(root, 'src'), { recursive: true })
    .map((name) => name.replaceAll('\\', '/'))
    .filter((name) => /^element\/.+\.ts$/.test(name))
    .sort()
    .map(parse);
  const result = create({ modules, plugins: litPlugin() });
  // The element's helpers are no part of the public contract.
  result.modules = result.modules.filter(hasElement);
  for (const declaration of result.modules.flatMap((module) => module.declarations)) {
    declaration.members &&= declaration.members.filter(isPublic);
  }
  const text = `${JSON.stringify(result, null, 2)}\n`;
  return [{ path: join(root, 'dist/custom-elements.json'), text }];
}

/** Names the source as its built file, since the manifest's paths are those of the package. */
function parse(name) {
  return ts.createSourceFile(
    `dist/${name.replace(/\.ts$/, '.js')}`,
    readFileSync(join(root, 'src', name), 'utf8'),
    ts.ScriptTarget.Latest,
    true,
    ts.ScriptKind.TS,
  );
}

function hasElement({ declarations }) {
  return declarations.some(({ customElement }) => customElement);
}

function isPublic({ name, privacy = 'public' }) {
  return privacy === 'public' && !name.startsWith('#');
}
