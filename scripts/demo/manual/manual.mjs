// The manual on the site, from README.md and docs/*.md.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { manualPage } from './layout.mjs';
import { examplePage } from './live.mjs';
import { navigationOf } from './navigation.mjs';
import { renderMarkdown } from './render.mjs';
import { pathOfPage, Repository } from './repository.mjs';

/**
 * The `pages` of the manual of the repository in `folder`, and the `files` that they add to the
 * site, by path. `isOnSite` tells whether the site already has a path.
 */
export function buildManual(folder, isOnSite) {
  const read = (file) => readFileSync(join(folder, file), 'utf8');
  const docs = readdirSync(join(folder, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`);
  const repository = new Repository(folder, isOnSite);

  const pages = navigationOf(read('README.md'), docs).map((listed) => {
    const page = { ...listed, path: pathOfPage(listed.file) };
    const resolve = (address) => repository.resolve(address, page.file);
    return { ...page, ...renderMarkdown(read(page.file), page, resolve) };
  });
  const files = new Map([
    ...repository.files,
    ...pages.map(({ path }, index) => [path, manualPage(pages, index)]),
    ...pages.flatMap(({ examples }) => examples.map((one) => [one.path, examplePage(one)])),
  ]);
  return { pages, files };
}
