import fc from 'fast-check';
import { plans, SIZES } from './features/plans.js';
import { play } from './features/run.js';
import { itAlways } from './property.js';

const KINDS = {
  'live data': ['listed', 'listed', 'listed', 'promised'],
  'a pivot': ['pivot', 'pivot', 'measures'],
};

describe('every feature, switched on and off among the others', () => {
  for (const [data, kinds] of Object.entries(KINDS)) {
    for (const size of SIZES) {
      itAlways(
        `shows what a naive model gives (${data}, ${size})`,
        2,
        fc.asyncProperty(plans(size, kinds), play),
      );
    }
  }
});
