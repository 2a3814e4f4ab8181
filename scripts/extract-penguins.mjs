// Writes demo/data/penguins.csv and .js from penguins.json in vega-datasets, which is no dependency:
//
//   npm install --no-save vega-datasets
//   node scripts/extract-penguins.mjs [path/to/penguins.json]
import { readFile, writeFile } from 'node:fs/promises';
import { csvFormat } from 'd3-dsv';

const INPUT = new URL('../node_modules/vega-datasets/data/penguins.json', import.meta.url);
const output = (name) => new URL(`../demo/data/${name}`, import.meta.url);

const json = await readFile(process.argv[2] ?? INPUT, 'utf8').catch((cause) => {
  throw new Error('There is no JSON. First run: npm install --no-save vega-datasets', { cause });
});
const csv = `${csvFormat(JSON.parse(json))}\n`;
if (/[`$\\]/.test(csv)) throw new Error('The data cannot stand in a template literal.');

await writeFile(output('penguins.csv'), csv);
// A page opened from file:// may load a script, but may not fetch the CSV.
await writeFile(
  output('penguins.js'),
  `// Palmer Archipelago penguins, by Kristen Gorman and Palmer Station LTER (CC0), by way of
// penguins.json in vega-datasets. Written by scripts/extract-penguins.mjs.
globalThis.penguinsCsv = \`${csv}\`;\n`,
);
