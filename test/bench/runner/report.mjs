// The report, as Markdown or as JSON.
import { shown, table } from './table.mjs';
import { targetsTable } from './targets.mjs';

export const asJson = (report) =>
  JSON.stringify(
    report,
    (_, value) => (typeof value === 'number' ? Number(value.toFixed(3)) : value),
    1,
  );

function failureList(results) {
  const lines = Object.entries(results).flatMap(([name, byScenario]) =>
    Object.entries(byScenario)
      .filter(([, { cannot, failures }]) => cannot || failures)
      .map(
        ([scenario, { cannot, failures }]) =>
          `- ${name} ${scenario}: ${cannot ?? `! ${failures.join('; ')}`}`,
      ),
  );
  return lines.length > 0 ? ['', ...lines] : [];
}

export function asMarkdown({ chromium, runs, load, results }, scenarios) {
  const sizes = scenarios.filter((name) => name === 'size');
  const mounts = scenarios.filter((name) => name.startsWith('mount'));
  const plays = scenarios.filter((name) => !sizes.includes(name) && !mounts.includes(name));
  function figures(title, key, columns) {
    const rows = Object.entries(results).map(([name, byScenario]) => [
      name,
      ...columns.map((scenario) => shown(byScenario[scenario], key)),
    ]);
    return table(title, columns, rows);
  }
  return [
    `Chromium ${chromium}, medians of ${runs}, load average ${load.join(' ')}`,
    ...figures('Main-thread CPU ms per step', 'cpu', plays),
    ...figures('Frames until a step is right on screen', 'frames', plays),
    ...figures('Renderer-process CPU ms per step (adds raster and compositor)', 'process', plays),
    ...figures('Mount: main-thread CPU ms', 'cpu', mounts),
    ...figures('Mount: wall ms to verified paint', 'wall', mounts),
    ...figures('JS heap after mount and GC, MB', 'heapMB', mounts),
    ...figures('Bundle, min+gzip kB, CSS included', 'gzipKB', sizes),
    ...failureList(results),
    ...targetsTable(results),
  ].join('\n');
}
