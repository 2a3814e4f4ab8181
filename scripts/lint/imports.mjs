// ESLint rules for the shape of src/: imports point down, never circle, and keep features apart.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import ts from 'typescript';
import { root } from '../root.mjs';

const src = join(root, 'src');

/** From the bottom up. A folder may import from itself and from any lower layer. */
const LAYERS = [
  ['model', 'dom'],
  ['table', 'api'],
  ['sources', 'views', 'layout', 'template'],
  ['pivot'],
  ['model.ts', 'sql.ts'],
  ['render'],
  ['input'],
  ['features'],
  ['element'],
  ['element.ts'],
  ['index.ts', 'react.ts', 'vue.ts'],
];

const CONTRACT = join(src, 'features/feature.ts');
const REGISTRY = join(src, 'features/registry.ts');

/** The one import that points up: the type of the class, on which properties are declared. */
const isElementType = (importer, imported) =>
  importer === CONTRACT && imported === join(src, 'element/data-matrix.ts');

const stepsTo = (file) => relative(src, file).split(sep);
const layerOf = (folder) => LAYERS.findIndex((folders) => folders.includes(folder));

/** The feature that a file belongs to, if it does. */
function featureOf(file) {
  const [folder, feature, ...rest] = stepsTo(file);
  return folder === 'features' && rest.length > 0 ? feature : undefined;
}

function fileOf(specifier, importer) {
  if (!specifier.startsWith('.')) return undefined;
  const imported = resolve(dirname(importer), specifier.replace(/\.js$/, '.ts'));
  return isElementType(importer, imported) ? undefined : imported;
}

/** A rule from `check(importer, imported)`, which gives a complaint or nothing. */
function importRule(check) {
  return {
    meta: { type: 'problem', schema: [] },
    create: (context) => ({
      // Any node that names a module: imports, re-exports and import(), of types too.
      '[source.value]'({ source }) {
        const imported = fileOf(source.value, context.filename);
        const message = imported && check(context.filename, imported);
        if (message) context.report({ node: source, message });
      },
    }),
  };
}

function checkDirection(importer, imported) {
  const [[from], [to]] = [stepsTo(importer), stepsTo(imported)];
  const unplaced = [from, to].find((folder) => layerOf(folder) < 0);
  if (unplaced) return `${unplaced} has no layer in scripts/lint/imports.mjs.`;
  if (from === to || layerOf(to) < layerOf(from)) return undefined;
  return `Imports point down: ${from} may not import from ${to}.`;
}

function checkFeatures(importer, imported) {
  const [from, to] = [featureOf(importer), featureOf(imported)];
  if (stepsTo(imported)[0] !== 'features' || imported === CONTRACT) return undefined;
  if (imported === REGISTRY) return from && 'A feature may not import the registry.';
  if (!to) return 'Only the contract and the registry lie beside the folders of the features.';
  if (from === to || importer === REGISTRY) return undefined;
  return `Only the registry may import from the feature "${to}". Use a service of the host.`;
}

function checkCircle(importer, imported) {
  const trail = trailTo(importer, imported, new Set());
  return trail && `Imports circle: ${trail.map((file) => relative(src, file)).join(' > ')}.`;
}

function trailTo(goal, file, seen) {
  if (file === goal) return [file];
  if (seen.has(file) || !existsSync(file)) return undefined;
  seen.add(file);
  for (const { fileName } of ts.preProcessFile(readFileSync(file, 'utf8')).importedFiles) {
    const next = fileOf(fileName, file);
    const trail = next && trailTo(goal, next, seen);
    if (trail) return [file, ...trail];
  }
  return undefined;
}

export const importsPlugin = {
  rules: {
    'point-down': importRule(checkDirection),
    'no-circle': importRule(checkCircle),
    'separate-features': importRule(checkFeatures),
  },
};
