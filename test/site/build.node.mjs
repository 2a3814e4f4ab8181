// The build's own rules, on a small manual that each test writes.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { checkLinks } from '../../scripts/demo/links.mjs';
import { buildManual } from '../../scripts/demo/manual/manual.mjs';
import { temporaryFolder, writeFiles } from '../package/helpers.mjs';

const README = '# Home\n\n## Manual\n\n[One](docs/one.md)\n';

function manualOf(t, files) {
  const folder = temporaryFolder(t);
  writeFiles(folder, { 'README.md': README, 'docs/one.md': '# One', ...files });
  return buildManual(folder, (path) => path === 'report.html');
}

const linksOf = ({ html }) => [...html.matchAll(/(?:href|src)="([^"]+)"/g)].map(([, to]) => to);

test('the README orders the pages, and groups them by subheading or by table row', (t) => {
  const { pages } = manualOf(t, {
    'README.md': [
      '# Home\n\nSee [the last](docs/three.md).\n\n## Manual',
      '### Start\n\n- [Two](docs/two.md), with [a part](docs/three.md#three)',
      '| Topic | Pages |\n| - | - |\n| More | [one](docs/one.md), [`Three`](docs/three.md) |',
    ].join('\n\n'),
    'docs/two.md': '# Two',
    'docs/three.md': '# Three',
  });
  assert.deepEqual(
    pages.map(({ group, title }) => `${group}/${title}`),
    ['/Introduction', 'Start/Two', 'More/One', 'More/Three'],
  );
});

test('a page that the "Manual" section leaves out fails the build', (t) => {
  const files = {
    'README.md': `${README}\n## Other\n\n[Two](docs/two.md)`,
    'docs/two.md': '# Two',
  };
  assert.throws(() => manualOf(t, files), /needs a link to docs\/two\.md/);
});

test('links lead to pages, to demos, and to copies of the files of the repository', (t) => {
  const { pages, files } = manualOf(t, {
    'docs/one.md': `# One\n\n[a](../README.md#home) [b](../demo/report.html) [c](../src/a.ts)
[d](../src/) ![e](e.png) <a href="../.ci/run">f</a>`,
    'demo/report.html': '',
    'src/a.ts': 'const tag = "<b>";',
    'docs/e.png': 'picture',
    '.ci/run': 'true',
  });
  assert.deepEqual(linksOf(pages[1]), [
    'index.html#home',
    '../report.html',
    '../source/src/a.ts.html',
    '../source/src.html',
    '../source/docs/e.png',
    '../source/dot-ci/run.html',
  ]);
  assert.match(files.get('source/src/a.ts.html'), /"&lt;b>"/);
  assert.match(files.get('source/src.html'), /href="..\/source\/src\/a.ts.html"/);
});

test('a link to a file that the repository does not have fails the build', (t) => {
  for (const address of ['two.md', '../src/none.ts', '../..']) {
    const files = { 'docs/one.md': `# One\n\n[a](${address})` };
    assert.throws(() => manualOf(t, files), { message: /^In docs\/one.md, .* leads to no file/ });
  }
});

test('an address that would not work on the site fails the build', () => {
  const check = (markup) =>
    checkLinks(
      new Map([
        ['docs/a.html', markup],
        ['b.html', '<h2 id="é">'],
      ]),
    );
  check('<a href="../b.html#%C3%A9"> <a href="https://example.org/">');
  assert.throws(() => check('<a href="b.html">'), /In docs\/a.html, "b.html" leads to no file/);
  assert.throws(() => check('<a href="../b.html#e">'), /leads to no heading/);
  assert.throws(() => check('<a href="#é">'), /leads to no heading/);
  assert.throws(() => check('<a href="/b.html">'), /sub-path/);
  assert.throws(() => check('<img src="https://example.org/a.png">'), /another host/);
  assert.throws(() => check('<data-matrix src="sales.csv">'), /leads to no file/);
});

test('headings have the anchors that they have on GitHub, and rows of names have their own', (t) => {
  const { pages } = manualOf(t, {
    'docs/one.md': `# One\n\n## A line's \`key\`\n\n## Notes\n\n## Notes\n
| Method | Does |\n| - | - |\n| \`find(text)\` | Finds. |\n| Other | Prose. |`,
  });
  assert.deepEqual(
    pages[1].entries.map(({ id }) => id),
    ['one', 'a-lines-key', 'notes', 'notes-1', 'notes-1.find'],
  );
});
