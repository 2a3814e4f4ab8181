import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { toAscii } from '../build/ascii.mjs';
import { classicScripts } from '../build/code.mjs';
import { root } from '../root.mjs';
import { demosOf, framed } from './frame.mjs';

export const demoFolder = join(root, 'demo');
const LEFT_OUT = ['dist', 'frameworks', 'server'];

/** The files and folders of demo/ that the site is made of. */
export const siteEntries = () =>
  readdirSync(demoFolder, { withFileTypes: true }).filter(
    ({ name }) => !LEFT_OUT.includes(name) && !name.startsWith('.'),
  );

/** Replaces the folder `target` with the site, and gives the names of its pages. */
export async function buildSite(target) {
  const read = (name) => readFileSync(join(demoFolder, name), 'utf8').replaceAll('\r\n', '\n');
  const names = siteEntries().map(({ name }) => name);
  const pages = names.filter((name) => name.endsWith('.html'));
  const demos = demosOf(read('index.html'));
  const documents = [
    ...pages.map((name) => [name, framed(name, demos, read)]),
    ['playground/result.html', read('playground/result.html')],
  ];
  const scripts = await classicScripts();

  // Everything is made before anything is removed, so a failed build leaves the last good one.
  rmSync(target, { recursive: true, force: true });
  mkdirSync(target, { recursive: true });
  for (const name of names) cpSync(join(demoFolder, name), join(target, name), { recursive: true });
  cpSync(join(root, 'LICENSE'), join(target, 'LICENSE.txt'));
  for (const { path, text } of scripts) writeFileSync(join(target, basename(path)), toAscii(text));
  for (const [name, text] of documents) {
    writeFileSync(join(target, name), text.replaceAll('../dist/data-matrix', 'data-matrix'));
  }
  return pages;
}
