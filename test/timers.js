// Follows the page's timers, so that a test can show that nothing more happens without sleeping.
const { setTimeout: start, clearTimeout: stop } = window;
const pending = new Map();

/** Timers of this many ms or more are the time limits of the tests themselves. */
const TIME_LIMIT = 1000;

function finish(id) {
  pending.get(id)?.resolve();
  pending.delete(id);
}

window.setTimeout = (callback, delay, ...rest) => {
  const id = start(() => {
    finish(id);
    callback(...rest);
  }, delay);
  if (!(delay >= TIME_LIMIT)) pending.set(id, Promise.withResolvers());
  return id;
};

window.clearTimeout = (id) => {
  stop(id);
  finish(id);
};

/** Waits until no timer is left, also of those that the present ones set. */
export async function timersDone() {
  while (pending.size > 0) await Promise.all([...pending.values()].map(({ promise }) => promise));
}
