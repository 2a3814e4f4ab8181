import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { test } from 'node:test';
import { ESLint } from 'eslint';
import { launchOptions } from '../../scripts/browser.mjs';
import { firefoxOptions } from '../../scripts/browser/firefox.mjs';
import { minifyCssLiterals } from '../../scripts/build/minify-css.mjs';
import { root } from '../../scripts/root.mjs';
import { tally } from '../../scripts/test-runner/tally.mjs';
import { temporaryFolder, writeFiles } from './helpers.mjs';

/** Runs CI steps, and gives the exit status and the closing line. */
function runSteps(steps) {
  const script = `source .ci/steps.sh; ${steps}; finish`;
  const { status, stdout } = spawnSync('bash', ['-c', script], { cwd: root, encoding: 'utf8' });
  return [status, stdout.trim().split('\n').at(-1)];
}

test('css literals are minified, and nothing else is', () => {
  const minify = (source) => minifyCssLiterals(source, 'styles.ts');
  assert.equal(minify('[css`a { top: 0px; }`, css` b { } `];'), '[css`a{top:0}`, css``];');
  assert.equal(minify('css`.a\\\\:b { top: 0 }`'), 'css`.a\\\\:b{top:0}`');
  for (const kept of ['css`a { top: ${top} }`', '// css`a { top: 0 }`', 'scss`a { top: 0 }`']) {
    assert.equal(minify(kept), kept);
  }
});

test('CHROME_PATH comes before an installed browser, and must exist', async (t) => {
  const folder = temporaryFolder(t);
  writeFiles(folder, { chromium: '', mine: '' });
  const find = async (CHROME_PATH) =>
    (await launchOptions({ env: { PATH: folder, CHROME_PATH }, platform: 'linux' })).executablePath;
  assert.equal(await find(), join(folder, 'chromium'));
  assert.equal(await find(join(folder, 'mine')), join(folder, 'mine'));
  await assert.rejects(find(join(folder, 'gone')), /CHROME_PATH is ".*gone"/);
});

test('with no browser to find or fetch, the error says what to install', async () => {
  await assert.rejects(launchOptions({ env: {}, platform: 'win32' }), /Install Chrome/);
});

test('a missing or unknown engine fails, and says what to install or choose', () => {
  const args = ['scripts/test-browsers.mjs', 'webkit', 'lynx'];
  const run = spawnSync(process.execPath, args, { cwd: root, encoding: 'utf8', env: { PATH: '' } });
  assert.equal(run.status, 1);
  assert.match(run.stdout, /^webkit: 0 passed, 1 failed.*\nlynx: 0 passed, 1 failed/);
  assert.match(run.stderr, /install webkit2gtk-driver.*\n.*Choose from chromium, firefox, webkit/);
  assert.throws(() => firefoxOptions({ env: {}, platform: 'linux' }), /install firefox-esr/);
});

test('a test file that fails to import counts as a failure', () => {
  const inner = { tests: [{ passed: false }, { skipped: true }], suites: [] };
  const ran = { passed: false, testResults: { tests: [{ passed: true }], suites: [inner] } };
  assert.deepEqual(tally([ran, { passed: false }]), { passed: 1, failed: 2, skipped: 1 });
});

test('CI runs every step, adds up the runners and counts a failed step', () => {
  assert.deepEqual(runSteps(`step true; step echo 'ℹ pass 2'`), [0, '2 passed, 0 failed']);
  assert.deepEqual(
    runSteps(`step false; step echo 'web: 3 passed, 2 failed'; step echo 'ℹ pass 2'`),
    [1, '5 passed, 3 failed'],
  );
});

test('CI reads the count of a real browser run', (t) => {
  // Inside the checkout, since the runner serves nothing else.
  const folder = mkdtempSync(join(root, 'node_modules/.tally-'));
  t.after(() => rmSync(folder, { recursive: true }));
  writeFiles(folder, {
    'good.js': `it('one', () => {}); it('two', () => {});`,
    'wrong.js': `it('throws', () => { throw new Error('No'); });`,
    'broken.js': `import './missing.js';`,
  });
  const step = `step npm test -- --files 'node_modules/${basename(folder)}/*.js'`;
  assert.deepEqual(runSteps(step), [1, '2 passed, 2 failed']);
});

for (const [filePath, code, rule] of [
  ['src/model/a.ts', `export * from '../render/grid.js';`, 'imports/point-down'],
  ['src/sources/a.ts', `await import('../template/text.js');`, 'imports/point-down'],
  ['src/model/pair.ts', `export * from '../model.js';`, 'imports/no-circle'],
  ['src/features/sort/a.ts', `export * from '../pager/index.js';`, 'imports/separate-features'],
  ['src/element/a.ts', `export * from '../features/sort/keys.js';`, 'imports/separate-features'],
  ['src/features/sort/a.ts', `export * from '../loose.js';`, 'imports/separate-features'],
  ['src/layout/a.ts', `export const { title } = document;`, 'no-restricted-globals'],
]) {
  test(`the linter refuses ${code} in ${filePath}`, async () => {
    const [{ messages }] = await new ESLint({ cwd: root }).lintText(code, { filePath });
    assert.ok(messages.some(({ ruleId }) => ruleId === rule));
  });
}
