// Writes demo/data/flights.js from flights-airport.csv in vega-datasets, which is no dependency:
//
//   npm install --no-save vega-datasets
//   node scripts/extract-flights.mjs [path/to/flights-airport.csv]
import { readFile, writeFile } from 'node:fs/promises';
import { format, resolveConfig } from 'prettier';

const INPUT = new URL('../node_modules/vega-datasets/data/flights-airport.csv', import.meta.url);
const OUTPUT = new URL('../demo/data/flights.js', import.meta.url);

const csv = await readFile(process.argv[2] ?? INPUT, 'utf8').catch((cause) => {
  throw new Error('There is no CSV. First run: npm install --no-save vega-datasets', { cause });
});
const [header, ...lines] = csv.trim().split(/\r?\n/);
if (header !== 'origin,destination,count') throw new Error(`Unexpected columns: ${header}`);

const routes = {};
const arrivals = {};
const departures = {};
for (const line of lines) {
  const [, origin, destination, digits] = line.match(/^(\w+),(\w+),(\d+)$/) ?? [];
  if (!origin || routes[origin]?.[destination]) throw new Error(`Bad or repeated route: ${line}`);
  const count = Number(digits);
  (routes[origin] ??= {})[destination] = count;
  departures[origin] = (departures[origin] ?? 0) + count;
  arrivals[destination] = (arrivals[destination] ?? 0) + count;
}

const busiestFirst = (totals) => Object.keys(totals).sort((a, b) => totals[b] - totals[a]);
const origins = busiestFirst(departures);
const destinations = busiestFirst(arrivals);

// One line for each origin, where Prettier would give one to each route.
const script = `// Flights by route in 2008, from the U.S. Bureau of Transportation Statistics (public domain),
// by way of flights-airport.csv in vega-datasets. Written by scripts/extract-flights.mjs.
globalThis.flights = {
  origins: '${origins.join(' ')}'.split(' '),
  destinations: '${destinations.join(' ')}'.split(' '),
  // prettier-ignore
  routes: {
${origins.map((origin) => `    ${origin}: ${JSON.stringify(routes[origin])},`).join('\n')}
  },
};`;

await writeFile(
  OUTPUT,
  await format(script, { ...(await resolveConfig(OUTPUT)), parser: 'babel' }),
);
const total = Object.values(departures).reduce((sum, count) => sum + count);
console.log(`${origins.length} origins, ${destinations.length} destinations, ${total} flights.`);
