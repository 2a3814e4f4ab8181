import { isIndex, isObject } from '../../api/slices.js';
import type { MatrixState } from '../../api/state.js';
import { kindOf } from '../../model/check.js';

const VERSION = 1;

export const isNewer = (state: unknown): boolean =>
  isObject(state) && isIndex(state.version) && state.version > VERSION;

/** Gives a copy that shares nothing with the page. Each feature checks its own slice. */
export function checkState(state: unknown): MatrixState {
  if (!isObject(state)) throw new TypeError(`A state must be an object, not ${kindOf(state)}.`);
  if (state.version === VERSION) return JSON.parse(JSON.stringify(state));
  throw new RangeError(
    isNewer(state)
      ? `It has version ${state.version}, and this release knows only version ${VERSION}.`
      : `Its "version" must be ${VERSION}, not ${JSON.stringify(state.version)}.`,
  );
}
