import { join } from 'node:path';
import ts from 'typescript';
import { root } from '../root.mjs';

/** The `.d.ts` files. Checking the types is left to `npm run check:types`. */
export function declarations() {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, root, {
    noEmit: false,
    noCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
    outDir: join(root, 'dist'),
  });
  const files = [];
  const { diagnostics } = ts
    .createProgram(fileNames, options)
    .emit(undefined, (path, text) => files.push({ path, text }));
  if (diagnostics.length > 0) {
    throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
  }
  return files;
}
