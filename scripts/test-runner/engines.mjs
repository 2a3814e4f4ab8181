import { availableParallelism } from 'node:os';
import { chromeLauncher } from '@web/test-runner-chrome';
import { launchOptions } from '../browser.mjs';
import { firefoxOptions } from '../browser/firefox.mjs';
import { installedCommand } from '../browser/installed.mjs';
import { BrowserPool } from './pool.mjs';
import { WebKitLauncher } from './webkit.mjs';

const WEBKIT_COMMANDS = ['WebKitWebDriver', 'xvfb-run', 'xauth'];

/** Tests spend much of their time waiting for frames, so there is one more browser than cores. */
const BROWSERS = Math.min(availableParallelism() + 1, 6);

const poolOf = (launchOptions) =>
  new BrowserPool(Array.from({ length: BROWSERS }, () => chromeLauncher({ launchOptions })));

const LAUNCHERS = {
  async chromium() {
    const options = await launchOptions();
    // A page that is kept for Back makes the next test file start a new process.
    return poolOf({ ...options, args: [...options.args, '--disable-back-forward-cache'] });
  },
  firefox: () => Object.assign(poolOf(firefoxOptions()), { name: 'Firefox' }),
  webkit() {
    const paths = WEBKIT_COMMANDS.map((name) =>
      installedCommand(name, process.env, process.platform),
    );
    if (paths.every(Boolean)) return new WebKitLauncher(paths[0]);
    throw new Error(
      `WebKit needs Linux, with ${WEBKIT_COMMANDS.join(', ')}. ` +
        'On Debian: apt-get install webkit2gtk-driver xvfb xauth',
    );
  },
};

export const ENGINES = Object.keys(LAUNCHERS);

/** The runner's launcher for an engine. If that is missing, the error says what to install. */
export async function launcherFor(engine) {
  if (ENGINES.includes(engine)) return LAUNCHERS[engine]();
  throw new Error(`There is no engine "${engine}". Choose from ${ENGINES.join(', ')}.`);
}
