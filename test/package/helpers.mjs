import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { after } from 'node:test';
import { launchBrowser } from '../../scripts/browser.mjs';
import { root } from '../../scripts/root.mjs';

/** A folder outside the checkout, removed after the test or suite that asked for it. */
export function temporaryFolder(context = { after }) {
  const folder = mkdtempSync(join(tmpdir(), 'data-matrix-'));
  context.after(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function writeFiles(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
}

/** Makes `folder` what a clone would be if the work tree were committed now. */
export function freshClone(folder) {
  const git = (cwd, ...args) => execFileSync('git', args, { cwd, encoding: 'utf8', stdio: 'pipe' });
  const names = git(root, 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  for (const name of names.split('\0').filter((name) => name && existsSync(join(root, name)))) {
    cpSync(join(root, name), join(folder, name));
  }
  const settings = ['user.name=Test', 'user.email=test@example.invalid', 'commit.gpgsign=false'];
  git(folder, 'init');
  git(folder, 'add', '.');
  git(folder, ...settings.flatMap((setting) => ['-c', setting]), 'commit', '-m', 'Copy');
  return folder;
}

/** Opens each page and gives the texts of its matrix's cells. An error in a page is a failure. */
export async function drawnCells(...urls) {
  const browser = await launchBrowser();
  try {
    const pages = [];
    for (const url of urls) pages.push(await cellsOf(await browser.newPage(), url));
    return pages;
  } finally {
    await browser.close();
  }
}

async function cellsOf(page, url) {
  const cell = 'data-matrix >>> [role=gridcell]';
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  await page.goto(url);
  await page.waitForSelector(cell, { visible: true }).catch((error) => errors.push(error.message));
  assert.deepEqual(errors, []);
  return page.$$eval(cell, (cells) => cells.map(({ textContent }) => textContent.trim()));
}
