// Writes demo/data/browser-support.js from MDN's browser-compat-data, which is no dependency:
//
//   npm install --no-save @mdn/browser-compat-data
//   node scripts/extract-compat.mjs [path/to/data.json]
import { readFile, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { format, resolveConfig } from 'prettier';

const PACKAGE = '@mdn/browser-compat-data';
const OUTPUT = new URL('../demo/data/browser-support.js', import.meta.url);

const BROWSERS = [
  'chrome',
  'edge',
  'firefox',
  'safari',
  'chrome_android',
  'firefox_android',
  'safari_ios',
];

/** Each feature's name, and its path under `css`. */
const FEATURES = {
  '::marker': 'selectors.marker',
  ':autofill': 'selectors.autofill',
  ':has()': 'selectors.has',
  '@container': 'at-rules.container',
  '@scope': 'at-rules.scope',
  'accent-color': 'properties.accent-color',
  'anchor-name': 'properties.anchor-name',
  'animation-timeline': 'properties.animation-timeline',
  'box-decoration-break': 'properties.box-decoration-break',
  'corner-shape': 'properties.corner-shape',
  'field-sizing': 'properties.field-sizing',
  'hanging-punctuation': 'properties.hanging-punctuation',
  'initial-letter': 'properties.initial-letter',
  'interpolate-size': 'properties.interpolate-size',
  'overflow-clip-margin': 'properties.overflow-clip-margin',
  'overscroll-behavior': 'properties.overscroll-behavior',
  'text-size-adjust': 'properties.text-size-adjust',
  'transition-behavior': 'properties.transition-behavior',
};

function dataPath() {
  try {
    return process.argv[2] ?? createRequire(import.meta.url).resolve(PACKAGE);
  } catch (cause) {
    throw new Error(`First run: npm install --no-save ${PACKAGE}`, { cause });
  }
}

/** Sums up one browser's support statements, as of its current stable release. */
function summarise(statements, browser) {
  const isReleased = (version) =>
    ['current', 'esr', 'retired'].includes(
      browser.releases[String(version).replace('≤', '')]?.status,
    );
  const usable = [statements]
    .flat()
    .filter(
      (statement) =>
        isReleased(statement.version_added) &&
        !isReleased(statement.version_removed) &&
        !statement.flags,
    );
  const full = usable.find((statement) => !limitOf(statement));
  if (full) return { level: 'full', since: full.version_added };
  if (usable.length === 0) return { level: 'none' };
  return { level: 'partial', since: usable[0].version_added, limit: limitOf(usable[0]) };
}

function limitOf(statement) {
  if (statement.prefix) return 'prefixed';
  if (statement.alternative_name) return 'other name';
  return statement.partial_implementation ? 'partial' : undefined;
}

const data = JSON.parse(await readFile(dataPath(), 'utf8'));

const extract = {
  version: data.__meta.version,
  date: data.__meta.timestamp.slice(0, 10),
  browsers: BROWSERS.map((id) => ({ id, name: data.browsers[id].name })),
  features: Object.entries(FEATURES).map(([name, path]) => {
    const [group, key] = path.split('.');
    const compat = data.css[group][key]?.__compat;
    if (!compat) throw new Error(`${PACKAGE} has no feature css.${path}.`);
    const support = BROWSERS.map((id) => [id, summarise(compat.support[id], data.browsers[id])]);
    return { name, support: Object.fromEntries(support) };
  }),
};

const script = `// An extract of ${PACKAGE} by the MDN contributors, under CC0 1.0.
// Written by scripts/extract-compat.mjs.
globalThis.compat = ${JSON.stringify(extract)};`;

await writeFile(
  OUTPUT,
  await format(script, { ...(await resolveConfig(OUTPUT)), parser: 'babel' }),
);
