// One measurement, in a process of its own so that no trial inherits another's heap.
import { JOBS } from './jobs.mjs';

const [job, name, size] = process.argv.slice(2);
const { input, contestants } = JOBS[job];

function memory() {
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

contestants[name](input(20_000));
// On the global object, neither the input nor the result can be collected before it is weighed.
globalThis.given = input(Number(size));
const before = memory();
const start = process.cpuUsage();
globalThis.result = contestants[name](globalThis.given);
const { user, system } = process.cpuUsage(start);
const megabytes = (memory() - before) / 1e6;
console.log(
  JSON.stringify({ ms: (user + system) / 1000, megabytes, answer: globalThis.result.answer }),
);
