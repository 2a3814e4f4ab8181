// ESLint rules for the shape of src/: imports point down, and never circle.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import ts from 'typescript';
import { root } from '../root.mjs';

const src = join(root, 'src');

/** From the bottom up. A room may import from itself and from any lower floor. */
const FLOORS = [
  ['model'],
  ['table'],
  ['sources', 'pivot', 'views', 'layout', 'template'],
  ['model.ts'],
  ['render'],
  ['features'],
  ['element'],
  ['element.ts'],
  ['index.ts', 'react.ts', 'vue.ts'],
];

const roomOf = (file) => relative(src, file).split(sep)[0];
const floorOf = (room) => FLOORS.findIndex((rooms) => rooms.includes(room));

function fileOf(specifier, importer) {
  if (!specifier.startsWith('.')) return undefined;
  return resolve(dirname(importer), specifier.replace(/\.js$/, '.ts'));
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
  const [from, to] = [roomOf(importer), roomOf(imported)];
  const unplaced = [from, to].find((room) => floorOf(room) < 0);
  if (unplaced) return `${unplaced} has no floor in scripts/lint/imports.mjs.`;
  if (from === to || floorOf(to) < floorOf(from)) return undefined;
  return `Imports point down: ${from} may not import from ${to}.`;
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
  rules: { 'point-down': importRule(checkDirection), 'no-circle': importRule(checkCircle) },
};
