// What the reference says that a custom elements manifest has no place for, read from src/.
import { join } from 'node:path';
import ts from 'typescript';
import { root } from '../root.mjs';

/** The main entry's functions, classes and types, and the `messages` with their defaults. */
export function readSource() {
  const entry = join(root, 'src/index.ts');
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const program = ts.createProgram([entry], options);
  const checker = program.getTypeChecker();
  const symbols = checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry)))
    .map((one) => (one.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(one) : one))
    .sort((a, b) => a.name.localeCompare(b.name, 'en'));
  const commentOf = (symbol) => ts.displayPartsToString(symbol.getDocumentationComment(checker));
  const membersOf = (name) =>
    checker.getDeclaredTypeOfSymbol(symbols.find((one) => one.name === name)).getProperties();
  const defaults = messageDefaults(program);
  const isValue = ({ flags }) => flags & ts.SymbolFlags.Value;

  return {
    values: symbols
      .filter(isValue)
      .map((symbol) => ({ call: callOf(symbol, checker), description: commentOf(symbol) })),
    types: symbols.filter((symbol) => !isValue(symbol)).map(({ name }) => name),
    fieldsOf: (type) => membersOf(type).map(({ name }) => name),
    messages: membersOf('MatrixMessages').map((symbol) => {
      const given = defaults.get(symbol.name);
      if (!given) throw new Error(`No MESSAGES in src/ has a default for "${symbol.name}".`);
      return {
        call: callOf(symbol, checker),
        text: (given.body ?? given).getText().slice(1, -1),
        description: commentOf(symbol),
      };
    }),
  };
}

/** `name(a, b?)` over all overloads, or the name alone of what cannot be called. */
function callOf(symbol, checker) {
  const overloads = checker
    .getTypeOfSymbol(symbol)
    .getNonNullableType()
    .getCallSignatures()
    .map(({ parameters }) => parameters.map(({ valueDeclaration }) => valueDeclaration))
    .sort((a, b) => b.length - a.length);
  if (!overloads.length) return symbol.name;
  const isOptional = (at) =>
    overloads.some((list) => !list[at] || checker.isOptionalParameter(list[at]));
  const names = overloads[0].map(
    ({ name }, at) => `${name.text ?? 'options'}${isOptional(at) ? '?' : ''}`,
  );
  return `${symbol.name}(${names.join(', ')})`;
}

/** Each feature keeps its own texts, in a constant named `MESSAGES`. */
function messageDefaults(program) {
  return new Map(
    program
      .getSourceFiles()
      .filter((file) => !file.isDeclarationFile)
      .flatMap((file) => file.statements.filter(ts.isVariableStatement))
      .flatMap(({ declarationList }) => declarationList.declarations)
      .filter(({ name }) => name.text === 'MESSAGES')
      .flatMap(({ initializer }) => initializer.properties)
      .map(({ name, initializer }) => [name.text, initializer]),
  );
}
