// The site has no repository to link to, so it holds each file that the manual links to.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import { framed } from '../frame.mjs';
import { escapeHtml, htmlDocument, isAbsolute, rootFrom } from '../html.mjs';
import { listing } from '../listing.mjs';

const PICTURE = /\.(png|jpe?g|gif|webp|avif|svg)$/;
const NOT_SOURCE = /^(\.|node_modules$|dist$|package-lock\.json$)/;

/** Where a Markdown file of the manual is on the site. */
export const pathOfPage = (file) =>
  file === 'README.md' ? 'docs/index.html' : file.replace(/\.md$/, '.html');

function sourcePage(path, file, content) {
  const body = `<main class="source"><h1>${escapeHtml(file)}</h1>\n${content}</main>`;
  return framed(path, htmlDocument({ path, title: file, body }));
}

export class Repository {
  /** What the links have added to the site, by path. */
  files = new Map();
  #folder;
  #isOnSite;

  /** `isOnSite` tells whether the site already has a path, from demo/. */
  constructor(folder, isOnSite) {
    this.#folder = folder;
    this.#isOnSite = isOnSite;
  }

  /** The address on the site for one that is written in the Markdown file `from`. */
  resolve(address, from) {
    if (isAbsolute(address) || address.startsWith('#')) return address;
    const [, name, rest] = address.match(/^([^?#]*)(.*)$/s);
    const file = posix.join(posix.dirname(from), decodeURIComponent(name)).replace(/\/$/, '');
    if (file.startsWith('..') || !this.#stat(file)) {
      throw new Error(`In ${from}, "${address}" leads to no file of the repository.`);
    }
    return encodeURI(posix.relative(posix.dirname(pathOfPage(from)), this.#add(file))) + rest;
  }

  #stat(file) {
    return statSync(join(this.#folder, file), { throwIfNoEntry: false });
  }

  /** Puts a file or a folder on the site if it is not there, and gives its path. */
  #add(file) {
    if (/^(README|docs\/[^/]+)\.md$/.test(file)) return pathOfPage(file);
    const inDemo = file.match(/^demo\/([^/]+\.html|data\/.+)$/)?.[1];
    if (inDemo && this.#isOnSite(inDemo)) return inDemo;

    // Many static hosts hide a name that starts with a dot.
    const copy = `source/${file.replaceAll(/(?<=^|\/)\./g, 'dot-')}`;
    const path = `${copy}.html`;
    if (this.#stat(file).isDirectory()) {
      this.files.set(path, sourcePage(path, `${file}/`, this.#list(file, path)));
      return path;
    }
    const bytes = readFileSync(join(this.#folder, file));
    if (PICTURE.test(file) || bytes.includes(0)) {
      this.files.set(copy, bytes);
      return copy;
    }
    this.files.set(path, sourcePage(path, file, listing(posix.basename(file), String(bytes))));
    return path;
  }

  #list(folder, path) {
    const items = readdirSync(join(this.#folder, folder))
      .filter((name) => !NOT_SOURCE.test(name))
      .map((name) => {
        const address = rootFrom(path) + encodeURI(this.#add(posix.join(folder, name)));
        return `<li><a href="${address}">${escapeHtml(name)}</a></li>`;
      });
    return `<ul>${items.join('\n')}</ul>`;
  }
}
