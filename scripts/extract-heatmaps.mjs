// Writes demo/data/seattle.js and demo/data/employment.js from vega-datasets, which is no dependency:
//
//   npm install --no-save vega-datasets
//   node scripts/extract-heatmaps.mjs [path/to/vega-datasets/data]
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { csvParse } from 'd3-dsv';
import { root } from './root.mjs';

const folder = process.argv[2] ?? join(root, 'node_modules/vega-datasets/data');
const read = async (name) => csvParse(await readFile(join(folder, name), 'utf8'));

/** One line for each list, where Prettier would give one to a few numbers. */
const write = (name, credit, lists) =>
  writeFile(
    join(root, `demo/data/${name}.js`),
    `// ${credit}
// By way of vega-datasets. Written by scripts/extract-heatmaps.mjs.
// prettier-ignore
globalThis.${name} = {
${lists.map(([key, list]) => `  ${JSON.stringify(key)}: ${JSON.stringify(list)},`).join('\n')}
};
`,
  );

const days = {};
for (const { date, temperature } of await read('seattle-weather-hourly-normals.csv')) {
  (days[date.slice(0, 10)] ??= Array(24).fill(null))[Number(date.slice(11, 13))] = +temperature;
}
await write(
  'seattle',
  'Normal temperatures in Seattle by day and hour, in Celsius, from NOAA (public domain).',
  Object.entries(days),
);

const INDUSTRIES = {
  mining_and_logging: 'Mining and logging',
  construction: 'Construction',
  durable_goods: 'Durable goods',
  nondurable_goods: 'Nondurable goods',
  wholesale_trade: 'Wholesale',
  retail_trade: 'Retail',
  transportation_and_warehousing: 'Transport',
  utilities: 'Utilities',
  information: 'Information',
  financial_activities: 'Finance',
  professional_and_business_services: 'Business services',
  education_and_health_services: 'Education, health',
  leisure_and_hospitality: 'Leisure',
  other_services: 'Other services',
  government: 'Government',
};
const months = await read('us-employment.csv');
const changesIn = (field) =>
  months
    .slice(1)
    .map((month, before) => Math.round((month[field] - months[before][field]) * 10) / 10);
await write(
  'employment',
  'Monthly change in jobs, in thousands, 2006 to 2015, from the U.S. Bureau of Labor Statistics.',
  Object.entries(INDUSTRIES).map(([field, name]) => [name, changesIn(field)]),
);
