// Reads the command line.
import { parseArgs } from 'node:util';
import { HEAT_SCENARIOS } from '../heat/race.mjs';
import { CONTESTANTS, SCENARIOS } from './plan.mjs';

/** The `known` names in a list with commas, where a name may end in `*`. */
function pick(list, known, what) {
  const picked = list.split(',').flatMap((wanted) => {
    const found = known.filter((name) =>
      wanted.endsWith('*') ? name.startsWith(wanted.slice(0, -1)) : name === wanted,
    );
    if (found.length === 0)
      throw new Error(`Unknown ${what} "${wanted}". Known: ${known.join(', ')}`);
    return found;
  });
  return [...new Set(picked)];
}

export function readOptions() {
  const { values } = parseArgs({
    options: {
      only: { type: 'string' },
      scenario: { type: 'string' },
      runs: { type: 'string', default: '7' },
      json: { type: 'boolean' },
      out: { type: 'string' },
      shots: { type: 'boolean' },
      list: { type: 'boolean' },
    },
  });
  const runs = Number(values.runs);
  if (!Number.isInteger(runs) || runs < 1) throw new Error('--runs takes a whole number above 0.');
  const names = CONTESTANTS.map(({ name }) => name);
  const contestants = values.only
    ? pick(values.only, names, 'contestant').map((name) => CONTESTANTS[names.indexOf(name)])
    : CONTESTANTS.filter(({ onlyIfNamed }) => !onlyIfNamed);
  const known = [...SCENARIOS, ...HEAT_SCENARIOS];
  const wanted = values.scenario
    ? pick(values.scenario, known, 'scenario')
    : values.only
      ? SCENARIOS
      : known;
  const [scenarios, heatmaps] = [SCENARIOS, HEAT_SCENARIOS].map((names) =>
    wanted.filter((name) => names.includes(name)),
  );
  return { ...values, runs, contestants: scenarios.length ? contestants : [], scenarios, heatmaps };
}
