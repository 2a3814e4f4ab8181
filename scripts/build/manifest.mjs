import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { create, ts } from '@custom-elements-manifest/analyzer';
import { litPlugin } from '@custom-elements-manifest/analyzer/src/features/framework-plugins/lit/lit.js';
import { root } from '../root.mjs';

/** The manifest's paths are those of the package, so the source is named as its built file. */
const PATH = 'dist/element/data-matrix.js';

/** `custom-elements.json`, from the element's class and its doc comments. */
export function manifest() {
  const text = `${JSON.stringify(analyse(), null, 2)}\n`;
  return [{ path: join(root, 'dist/custom-elements.json'), text }];
}

/** What the manifest says of the element. */
export const elementDeclaration = () => analyse().modules[0].declarations[0];

function analyse() {
  const text = readFileSync(join(root, 'src/element/data-matrix.ts'), 'utf8');
  const file = ts.createSourceFile(PATH, text, ts.ScriptTarget.Latest, true, ts.ScriptKind.TS);
  const result = create({ modules: [file], plugins: litPlugin() });
  const [module] = result.modules;
  const element = module.declarations.find(({ customElement }) => customElement);
  module.declarations = [element];
  element.members = element.members.filter(isPublic);
  // Lit's getter: a `@property` tag cannot say so.
  element.members.find(({ name }) => name === 'updateComplete').readonly = true;
  result.modules.push(mainEntry(element));
  return result;
}

function isPublic({ name, privacy = 'public' }) {
  return privacy === 'public' && !name.startsWith('#');
}

/** Tells tools which import registers the tag. */
function mainEntry({ name, tagName }) {
  const declaration = { name, module: PATH };
  const exports = [
    { kind: 'js', name, declaration },
    { kind: 'custom-element-definition', name: tagName, declaration },
  ];
  return { kind: 'javascript-module', path: 'dist/index.js', declarations: [], exports };
}
