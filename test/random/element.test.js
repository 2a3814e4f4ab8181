import fc from 'fast-check';
import { AXES } from './naive-matrix.js';
import { OPERATIONS, play } from './operations.js';
import { below, itAlways, tell } from './property.js';

const step = fc.record({
  name: fc.noBias(fc.constantFrom(...Object.keys(OPERATIONS))),
  axis: fc.constantFrom(...AXES),
  a: below(1000),
  b: below(1000),
  hurried: fc.boolean(),
});

const sized = (rows, columns) =>
  fc.record({ rows: fc.noBias(fc.integer(rows)), columns: fc.noBias(fc.integer(columns)) });
const depth = fc.constantFrom(0, 1, 2);

/** Filters and collapsing take some of the large ones below the size that needs a window. */
const COUNTS = {
  small: sized({ min: 0, max: 16 }, { min: 0, max: 10 }),
  windowed: sized({ min: 70, max: 200 }, { min: 30, max: 60 }),
};

describe('the element under random operations', () => {
  let steps = 0;
  after(() => tell(`${steps} operations`));

  for (const [size, counts] of Object.entries(COUNTS)) {
    for (const fixed of [true, false]) {
      const plan = fc.record({
        fixed: fc.constant(fixed),
        counts,
        depths: fc.record({ rows: depth, columns: depth }),
        steps: fc.noBias(fc.array(step, { maxLength: 30, size: 'max' })),
      });
      itAlways(
        `shows what a naive model gives (${size}, ${fixed ? 'fixed' : 'content-sized'})`,
        4,
        fc.asyncProperty(plan, (one) => {
          steps += one.steps.length;
          return play(one);
        }),
      );
    }
  }
});
