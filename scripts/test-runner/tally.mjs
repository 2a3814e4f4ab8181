/** A reporter that ends a run with `name: N passed, N failed, N skipped`, for CI to add up. */
export const tallyReporter = (name) => ({
  stop({ sessions }) {
    const { passed, failed, skipped } = tally(sessions);
    // On a line of its own: the runner leaves cursor movements at the start of the current one.
    console.log(`\n${name}: ${passed} passed, ${failed} failed, ${skipped} skipped`);
  },
});

/** A file that fails outside its tests (on import, in a hook, by timing out) is one failure. */
export function tally(sessions) {
  const total = { passed: 0, failed: 0, skipped: 0 };
  for (const session of sessions) {
    const tests = session.testResults ? testsOf(session.testResults) : [];
    const passed = tests.filter((test) => test.passed).length;
    const skipped = tests.filter((test) => test.skipped).length;
    total.passed += passed;
    total.skipped += skipped;
    total.failed += Math.max(tests.length - passed - skipped, session.passed ? 0 : 1);
  }
  return total;
}

function testsOf(suite) {
  return [...suite.tests, ...suite.suites.flatMap(testsOf)];
}
