// `npm run check:size`: holds what pages load to a budget. `--why` says where the bytes are from.
import { posix } from 'node:path';
import { parseArgs } from 'node:util';
import { launchBrowser } from './browser.mjs';
import { PLAIN } from './size/pages.mjs';
import {
  weighBrowserModule,
  weighClassicScript,
  weighFormatsScript,
  weighPage,
} from './size/weigh.mjs';

const CORE_BUDGET = 45_000;
const BROWSER_MODULE_BUDGET = 100_000;
const CLASSIC_BUDGET = 185_000;
const FORMATS_BUDGET = 50_000;

const { why } = parseArgs({ options: { why: { type: 'boolean' } } }).values;
const kB = (bytes) => `${(bytes / 1000).toFixed(2)} kB`;
const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

function folderOf(path) {
  const dependency = path.match(/node_modules\/((?:@[^/]+\/)?[^/]+)/)?.[1];
  const folder = posix.dirname(path).replace(/^dist/, 'src');
  return dependency ?? (folder === '.' ? 'the page' : `${folder}/`);
}

/** Gzip has no bytes by source, so each script's are shared out by minified size. */
function printBreakdown(scripts) {
  const folders = new Map();
  for (const { bytes, inputs } of scripts) {
    const minified = sum(Object.values(inputs).map(({ bytesInOutput }) => bytesInOutput));
    for (const [path, { bytesInOutput }] of Object.entries(inputs)) {
      if (bytesInOutput === 0) continue;
      const folder = folderOf(path);
      folders.set(folder, (folders.get(folder) ?? 0) + (bytes * bytesInOutput) / minified);
    }
  }
  for (const [folder, bytes] of [...folders].sort((a, b) => b[1] - a[1])) {
    console.log(`${kB(bytes).padStart(14)}  ${folder}`);
  }
}

async function check(name, budget, weigh) {
  try {
    const scripts = await weigh();
    const total = sum(scripts.map(({ bytes }) => bytes));
    const fits = total <= budget;
    const files = `${scripts.length} ${scripts.length === 1 ? 'file' : 'files'}`;
    console.log(`${fits ? 'ok  ' : 'OVER'}  ${name}: ${kB(total)} of ${kB(budget)}, in ${files}`);
    if (why) printBreakdown(scripts);
    return fits;
  } catch (error) {
    console.log(`FAIL  ${name}: ${error.message}`);
    return false;
  }
}

const outcomes = [];
const browser = await launchBrowser();
outcomes.push(await check('the core, bundled', CORE_BUDGET, () => weighPage(browser, PLAIN)));
await browser.close();
outcomes.push(await check('the prebuilt module', BROWSER_MODULE_BUDGET, weighBrowserModule));
outcomes.push(await check('the classic script', CLASSIC_BUDGET, weighClassicScript));
outcomes.push(await check('the formats script', FORMATS_BUDGET, weighFormatsScript));

const failed = outcomes.filter((fits) => !fits).length;
console.log(`size: ${outcomes.length - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
