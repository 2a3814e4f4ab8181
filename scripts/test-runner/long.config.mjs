import config from '../../web-test-runner.config.mjs';

function setting(name, fallback) {
  const value = Number(process.env[name] || fallback);
  if (Number.isInteger(value) && value > 0) return value;
  throw new RangeError(`${name} must be a whole number above 0, not "${process.env[name]}".`);
}

const seed = setting('SEED', 1 + Math.floor(Math.random() * 1e9));
const times = setting('TIMES', 20);
console.log(`SEED=${seed} TIMES=${times}`);

export default {
  ...config,
  files: ['test/random/*.test.js', 'test/views/views.test.js', 'test/render/grid.test.js'],
  testsFinishTimeout: Math.min(600_000 * times, 2 ** 31 - 1),
  testRunnerHtml: (framework) => `<!doctype html>
    <body>
      <script>globalThis.randomRuns = ${JSON.stringify({ seed, times })};</script>
      <script type="module" src="${framework}"></script>
    </body>`,
};
