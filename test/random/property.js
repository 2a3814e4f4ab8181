import fc from 'fast-check';

/** `npm run test:long` sets these. */
const { seed = 1, times = 1 } = globalThis.randomRuns ?? {};

/** Ends the shrinking of a failure in time to report it. */
const TIME_LIMIT = 90_000 * times;

/** Asserts a fast-check property. `runs` is the number of cases in a quick run. */
export const check = (property, runs) =>
  fc.assert(property, {
    seed,
    numRuns: runs * times,
    interruptAfterTimeLimit: TIME_LIMIT,
    markInterruptAsFailure: true,
    includeErrorInReport: true,
  });

/** A test that is one property. */
export function itAlways(title, runs, property) {
  it(title, async () => {
    await check(property, runs);
    tell(`${title}: ${runs * times} cases`);
  }).timeout(0);
}

/** Prints a count in a long run. */
export function tell(text) {
  if (globalThis.randomRuns) console.log(text);
}

/** Like `fc.nat`, but as likely to be anywhere in the range in every run. */
export const below = (limit) => fc.noBias(fc.nat(limit - 1));

/** Any text, and more often than not one made of these pieces. */
export const textFrom = (pieces, maxLength) =>
  fc.oneof(
    { arbitrary: fc.string({ unit: fc.constantFrom(...pieces), maxLength }), weight: 3 },
    fc.string({ unit: 'grapheme', maxLength }),
  );
