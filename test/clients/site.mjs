/* global document */
// A browser with a window on the desktop, and the pages that it shows.
import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { launch } from 'puppeteer-core';
import { launchOptions } from '../../scripts/browser.mjs';
import { firefoxOptions } from '../../scripts/browser/firefox.mjs';
import { root } from '../../scripts/root.mjs';
import { serve } from '../../scripts/serve.mjs';

export const BROWSERS = process.env.CLIENT_BROWSERS?.split(',') ?? ['chromium', 'firefox'];

const TITLE = 'Matrix page';
/** The strictest policy of docs/limits.md. */
const POLICY = "default-src 'self'; require-trusted-types-for 'script'; trusted-types lit-html";

async function launchOn(desktop, name) {
  const options = name === 'firefox' ? firefoxOptions() : await launchOptions();
  if (name !== 'firefox') options.args.push('--force-renderer-accessibility', '--lang=en-US');
  return launch({ ...options, headless: false, defaultViewport: null, env: desktop.env });
}

export async function startSite(desktop, name) {
  const folder = join(desktop.home, 'site');
  mkdirSync(folder);
  copyFileSync(join(root, 'dist/data-matrix.min.js'), join(folder, 'data-matrix.min.js'));
  const [server, browser] = await Promise.all([
    serve(desktop.home, ['site']),
    launchOn(desktop, name),
  ]);
  const [page] = await browser.pages();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));

  /** A real click, which is what gives a page the keyboard. It needs nothing on the screen. */
  async function click(selector) {
    await desktop.activate(TITLE);
    const point = await page.$eval(selector, (node) => {
      const { x, y, width, height } = node.getBoundingClientRect();
      const view = node.ownerDocument.defaultView;
      const left = view.mozInnerScreenX ?? view.screenX + (view.outerWidth - view.innerWidth) / 2;
      const top = view.mozInnerScreenY ?? view.screenY + view.outerHeight - view.innerHeight;
      return [left + x + width / 2, top + y + height / 2].map(Math.round);
    });
    await desktop.xdotool('mousemove', ...point, 'click', 1);
  }

  /**
   * Shows `markup` after a button. `setUp(DataMatrix, matrix, argument)` runs in the page as it
   * loads, so it cannot use the variables around it.
   */
  async function open(markup, setUp, argument) {
    const parameters = `DataMatrix, document.querySelector('data-matrix'), ${JSON.stringify(argument)}`;
    writeFileSync(join(folder, 'page.js'), `(${setUp})(${parameters});`);
    writeFileSync(
      join(folder, 'index.html'),
      `<!doctype html><html lang="en"><meta charset="utf-8"><title>${TITLE}</title>
      <meta http-equiv="Content-Security-Policy" content="${POLICY}">
      <script src="data-matrix.min.js"></script>
      <p><button id="start">Start<br>here</button></p>${markup}<script src="page.js"></script>`,
    );
    await page.goto(`${server.url}site/`);
    await page.evaluate(() => document.querySelector('data-matrix').updateComplete);
  }

  return {
    page,
    errors,
    open,
    click,
    version: await browser.version(),
    /** Runs `action(matrix, ...args)` in the page. */
    matrix: (action, ...args) => page.$eval('data-matrix', action, ...args),
    close: () => Promise.all([browser.close(), server.close()]),
  };
}
