// Lists the public names of the built package. As a script, it prints them as JSON.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { runInNewContext } from 'node:vm';
import ts from 'typescript';
import { root } from '../../scripts/root.mjs';

const read = (path) => readFileSync(join(root, path), 'utf8');
const namesOf = (entries) => entries.map(({ name }) => name).sort();

/** The names that each entry declares, values and types alike, and the keys of `messages`. */
function declaredNames(exports) {
  const typed = Object.entries(exports).filter(([, target]) => target.types);
  const files = typed.map(([, { types }]) => join(root, types));
  const program = ts.createProgram(files, { module: ts.ModuleKind.NodeNext, types: [] });
  const checker = program.getTypeChecker();
  const symbols = files.map((file) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file))),
  );
  const messages = checker.getAliasedSymbol(
    symbols.flat().find(({ name }) => name === 'MatrixMessages'),
  );
  return {
    declarations: typed.flatMap(([entry], at) =>
      namesOf(symbols[at]).map((name) => `${entry} ${name}`),
    ),
    messages: namesOf(checker.getDeclaredTypeOfSymbol(messages).getProperties()),
  };
}

async function exportedValues(exports) {
  const values = [];
  for (const entry of Object.keys(exports).filter((name) => exports[name].types)) {
    const module = await import(`data-matrix-element${entry.slice(1)}`);
    values.push(...Object.keys(module).map((name) => `${entry} ${name}`));
  }
  return values;
}

/** The members of the global `DataMatrix`. The script runs against the least that Lit needs. */
function classicGlobals() {
  const document = { createTreeWalker() {} };
  const context = { document, HTMLElement: Object, TextDecoder, TextEncoder };
  return Object.keys(runInNewContext(`${read('dist/data-matrix.min.js')};DataMatrix`, context));
}

/** Each kind of public name, and the names of that kind. */
export async function publicSurface() {
  const { exports } = JSON.parse(read('package.json'));
  const [element] = JSON.parse(read('dist/custom-elements.json')).modules[0].declarations;
  const members = (kind) => namesOf(element.members.filter((member) => member.kind === kind));
  return {
    entries: Object.keys(exports),
    exports: await exportedValues(exports),
    globals: classicGlobals().sort(),
    ...declaredNames(exports),
    attributes: namesOf(element.attributes),
    properties: members('field'),
    methods: members('method'),
    events: namesOf(element.events),
    slots: namesOf(element.slots),
    parts: namesOf(element.cssParts),
    customProperties: namesOf(element.cssProperties),
  };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  console.log(JSON.stringify(await publicSurface(), null, 2));
}
