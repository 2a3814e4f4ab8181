// One measurement, in a process of its own so that no trial inherits another's heap.
import { JOBS } from './jobs.mjs';

const [job, name, path, warmUpPath] = process.argv.slice(2);
const { input = (given) => given, prepare, answer } = JOBS[job][name];

const run = await prepare();
await run(await input(warmUpPath));
const given = await input(path);
globalThis.gc();
const before = process.memoryUsage.rss();
const start = process.cpuUsage();
const built = await run(given);
const { user, system } = process.cpuUsage(start);
const megabytes = (process.resourceUsage().maxRSS * 1024 - before) / 1e6;
console.log(JSON.stringify({ ms: (user + system) / 1000, megabytes, answer: await answer(built) }));
