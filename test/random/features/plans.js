import fc from 'fast-check';
import { AXES } from '../naive-matrix.js';
import { below } from '../property.js';
import { OPERATIONS } from './operations.js';
import { SWITCHES } from './switches.js';

const anyOf = (...values) => fc.noBias(fc.constantFrom(...values));
const between = (min, max) => fc.noBias(fc.integer({ min, max }));

/** The features that others meet most are switched, and used, more often. */
const FREQUENT =
  `sections merged pinnedRows pinnedColumns collapse collapse scroll scroll focus keys
  enter transpose sortByHeader filterByHeader find`.split(/\s+/);

const step = fc.record({
  name: anyOf(...Object.keys(OPERATIONS), ...FREQUENT),
  axis: anyOf(...AXES),
  a: below(1000),
  b: below(1000),
  hurried: anyOf(false, false, true),
});

/** About a third of the switches are on at first. Zoom hides much else, so it is on less often. */
const start = fc
  .tuple(...Object.keys(SWITCHES).map((name) => below(name.startsWith('zoom') ? 80 : 36)))
  .map((numbers) =>
    Object.fromEntries(
      Object.keys(SWITCHES)
        .map((name, at) => [name, numbers[at]])
        .filter(([name, number]) => number >= (name.startsWith('zoom') ? 68 : 24)),
    ),
  );

const COUNTS = {
  small: fc.record({ rows: between(1, 30), columns: between(1, 10) }),
  windowed: fc.record({ rows: between(70, 120), columns: between(30, 38) }),
};

export const SIZES = Object.keys(COUNTS);

/** The cases for some kinds of data, at one size. */
export const plans = (size, kinds) =>
  fc.record(
    {
      kind: anyOf(...kinds),
      counts: COUNTS[size],
      depths: fc.record({ rows: anyOf(0, 1, 2, 2), columns: anyOf(0, 1, 2) }),
      fixed: anyOf(false, true),
      start,
      steps: fc.noBias(fc.array(step, { maxLength: 24, size: 'max' })),
      ending: anyOf('reload', 'switchOff'),
    },
    { noNullPrototype: true },
  );
