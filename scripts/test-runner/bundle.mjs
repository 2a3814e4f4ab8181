// Serves src/ to the tests as one bundle, with each feature still in a file that loads on demand.
// As some 400 modules, it took longer to load for each test file than most files take to run.
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { build } from 'esbuild';
import { root } from '../root.mjs';

const SOURCE_PATH = /(?<=[./]\/|['"]\/)src\/[\w/-]+\.ts/g;
const DYNAMIC_IMPORT = /\bimport\('(\.[^']+)\.js'\)/g;

function filesIn(folder) {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (!entry.isDirectory()) return [path];
    return entry.name === 'node_modules' ? [] : filesIn(path);
  });
}

const matchesIn = (path, pattern) => [...readFileSync(path, 'utf8').matchAll(pattern)];

/** The source files that tests import, such as `src/index.ts`. */
function testedModules() {
  const tests = filesIn(join(root, 'test')).filter((path) => path.endsWith('.js'));
  return [...new Set(tests.flatMap((path) => matchesIn(path, SOURCE_PATH).map(([name]) => name)))];
}

const lazyModules = () =>
  new Set(
    filesIn(join(root, 'src')).flatMap((path) =>
      matchesIn(path, DYNAMIC_IMPORT).map(([, name]) => join(path, '..', `${name}.ts`)),
    ),
  );

/** Every entry imports all tested modules. esbuild then puts those in a single chunk. */
const oneSharedChunk = (tested, lazy) => ({
  name: 'one-shared-chunk',
  setup(build) {
    const module = (contents) => ({ contents, resolveDir: root });
    build.onResolve({ filter: /^(all|entry):/ }, ({ path }) => ({ path, namespace: 'made' }));
    build.onLoad({ filter: /^all:/, namespace: 'made' }, () =>
      module(tested.map((name, at) => `export * as m${at} from './${name}';`).join('\n')),
    );
    build.onLoad({ filter: /^entry:/, namespace: 'made' }, ({ path }) =>
      module(`import 'all:'; export * from './${path.slice('entry:'.length)}';`),
    );
    build.onLoad({ filter: /\.ts$/, namespace: 'file' }, ({ path }) => {
      if (!lazy.has(path)) return undefined;
      return { contents: `${readFileSync(path, 'utf8')}\nimport 'all:';`, loader: 'ts' };
    });
  },
});

export function bundlePlugin() {
  const files = new Map();
  return {
    name: 'bundle',
    async serverStart() {
      const tested = testedModules();
      const { outputFiles } = await build({
        absWorkingDir: root,
        entryPoints: tested.map((name) => ({ in: `entry:${name}`, out: name })),
        chunkNames: 'src/[name]-[hash]',
        outdir: '.',
        write: false,
        bundle: true,
        splitting: true,
        ignoreAnnotations: true,
        packages: 'external',
        format: 'esm',
        target: 'es2022',
        sourcemap: 'linked',
        plugins: [oneSharedChunk(tested, lazyModules())],
      });
      for (const { path, text } of outputFiles) {
        const address = `/${relative(root, path).replaceAll(sep, '/')}`;
        files.set(address.replace(/\.ts\.js$/, '.ts'), text);
      }
    },
    serve({ path }) {
      if (files.has(path))
        return { body: files.get(path), type: path.endsWith('.map') ? 'json' : 'js' };
      return undefined;
    },
  };
}
