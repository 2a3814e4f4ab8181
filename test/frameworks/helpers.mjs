import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { after, before } from 'node:test';
import { launchBrowser } from '../../scripts/browser.mjs';
import { root } from '../../scripts/root.mjs';
import { serve } from '../../scripts/serve.mjs';

export const folderOf = (app) => join(root, 'demo/frameworks', app);

/** Runs a command in an app. Only development builds have strict mode and warnings. */
export function run(app, command) {
  const env = { ...process.env, NODE_ENV: 'development', NG_CLI_ANALYTICS: 'false' };
  const options = { cwd: folderOf(app), env, shell: true, encoding: 'utf8' };
  const { status, stdout, stderr } = spawnSync(command, options);
  assert.equal(status, 0, stdout + stderr);
  return stdout;
}

/** Serves an app's `dist/`, and gives what opens a page of it. A warning fails the test. */
export function visitor(app) {
  let browser, server;
  before(async () => {
    [browser, server] = await Promise.all([launchBrowser(), serve(folderOf(app), ['dist'])]);
  });
  after(() => Promise.all([browser.close(), server.close()]));

  return async (path, steps) => {
    const page = await browser.newPage();
    const complaints = [];
    page.on('pageerror', (error) => complaints.push(error.message));
    page.on('console', (message) => {
      const isComplaint = ['error', 'warn'].includes(message.type());
      if (isComplaint && !message.text().startsWith('Lit is in dev'))
        complaints.push(message.text());
    });
    page.setDefaultTimeout(30_000);
    try {
      await page.goto(`${server.url}dist/${path}`);
      await steps(page);
    } catch (error) {
      complaints.push(error.stack);
    }
    await page.close();
    assert.deepEqual(complaints, []);
  };
}
