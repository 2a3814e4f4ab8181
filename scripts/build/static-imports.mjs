/**
 * Turns each `() => import('x')` into a static import. One script has nothing to load later, and
 * the wrappers that esbuild would put around such modules cost kilobytes.
 */
export function makeImportsStatic(source, path) {
  // The registry takes a module as it is, which saves a draw without the features.
  const wrap = (name) => (path.endsWith('registry.ts') ? name : `Promise.resolve(${name})`);
  const imports = [];
  const body = source.replace(/=>\s*import\(('.+?')\)/g, (_, specifier) => {
    const name = `onDemand${imports.length}`;
    imports.push(`import * as ${name} from ${specifier};`);
    return `=> ${wrap(name)}`;
  });
  return imports.join('') + body;
}
