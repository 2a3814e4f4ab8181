import { esbuildPlugin } from '@web/dev-server-esbuild';
import { defaultReporter } from '@web/test-runner';
import { a11ySnapshotPlugin } from '@web/test-runner-commands/plugins';
import { bundlePlugin } from './scripts/test-runner/bundle.mjs';
import { cacheModules } from './scripts/test-runner/cache.mjs';
import { launcherFor } from './scripts/test-runner/engines.mjs';
import { filesPlugin } from './scripts/test-runner/files.mjs';
import { loopbackPlugin } from './scripts/test-runner/loopback.mjs';
import { rectangles } from './scripts/test-runner/rectangles.mjs';
import { tallyReporter } from './scripts/test-runner/tally.mjs';

// Set by `npm run test:browsers`.
const engine = process.env.TEST_ENGINE ?? 'chromium';
// While files are being edited, each is served as it is now.
const isLive = process.argv.some((word) => ['--watch', '--manual'].includes(word));

export default {
  // Tests that run in Node are named *.node.mjs.
  files: ['test/**/*.test.js', '!**/node_modules/**', '!test/bench/**'],
  nodeResolve: true,
  hostname: '127.0.0.1',
  // One file at a time in each browser: real keys and the mouse reach only the page in front.
  concurrency: 1,
  // Only there to end a hang: no test is a race, even on a busy machine.
  testFramework: { config: { timeout: 120_000 } },
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 600_000,
  browsers: [await launcherFor(engine)],
  middleware: isLive ? [rectangles()] : [cacheModules, rectangles()],
  plugins: [
    loopbackPlugin,
    filesPlugin(),
    isLive
      ? esbuildPlugin({ ts: true, target: 'es2022', tsconfig: 'tsconfig.json' })
      : bundlePlugin(),
    a11ySnapshotPlugin(),
  ],
  reporters: [defaultReporter(), tallyReporter(engine)],
  filterBrowserLogs: ({ args }) => !String(args[0]).startsWith('Lit is in dev mode'),
};
