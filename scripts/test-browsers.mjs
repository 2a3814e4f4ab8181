// Runs the browser tests in each engine in turn: `[ENGINE...] [options of web-test-runner]`.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { root } from './root.mjs';
import { ENGINES, launcherFor } from './test-runner/engines.mjs';

const RUNNER = [process.execPath, join(root, 'node_modules/@web/test-runner/dist/bin.js')];
// WebKitGTK has no headless mode, so it gets a display of its own.
const DISPLAY = ['xvfb-run', '--auto-servernum', '--server-args=-screen 0 1280x1024x24'];

const words = process.argv.slice(2);
const firstOption = words.findIndex((word) => word.startsWith('-'));
const options = firstOption < 0 ? [] : words.splice(firstOption);

const failed = [];
for (const engine of words.length ? words : ENGINES) {
  if (!(await passesIn(engine))) failed.push(engine);
}
if (failed.length) {
  console.error(`Failed in ${failed.join(', ')}.`);
  process.exitCode = 1;
}

async function passesIn(engine) {
  try {
    await launcherFor(engine);
  } catch (error) {
    console.error(error.message);
    console.log(`${engine}: 0 passed, 1 failed, 0 skipped`);
    return false;
  }
  const [command, ...args] = [...(engine === 'webkit' ? DISPLAY : []), ...RUNNER, ...options];
  const env = { ...process.env, TEST_ENGINE: engine };
  const [status] = await once(spawn(command, args, { cwd: root, env, stdio: 'inherit' }), 'exit');
  return status === 0;
}
