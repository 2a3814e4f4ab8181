/* What makes a line the same line after a change. `Bookmark` follows lines by it. */
import { KeyIndex } from './key-index.js';
import { textOf } from './text.js';

/** In place of an index: the axis no longer has the line. */
export const GONE = -1;

/** In place of an index: the line is not among those that are loaded, but may still exist. */
export const NOT_LOADED = -2;

/** What an axis knows of its lines beyond their headers. Without it, a line's id is its key. */
export interface Identities {
  idAt(index: number): unknown;
  /**
   * Only for an axis that is partly loaded, whose ids must be texts. Gives the line's index,
   * `GONE` or `NOT_LOADED`.
   */
  indexOf?(id: unknown): number;
}

/** The member under which an axis offers its `Identities`. */
export const IDENTITIES = /* @__PURE__ */ Symbol.for('data-matrix.identities');

/** Gives the axis, with identities that no copy or comparison of it will see. */
export const withIdentities = <T extends object>(axis: T, identities: Identities | undefined): T =>
  identities ? Object.defineProperty(axis, IDENTITIES, { value: identities }) : axis;

/** The lines of an axis that is in memory, by id and by label. */
export interface LineIndex {
  readonly length: number;
  idAt(index: number): unknown;
  readonly byId: KeyIndex;
  readonly byLabel: KeyIndex;
}

export function createLineIndex(
  length: () => number,
  headerAt: (index: number) => unknown,
  idAt: (index: number) => unknown,
): LineIndex {
  return {
    length: length(),
    idAt,
    byId: new KeyIndex(length, idAt),
    byLabel: new KeyIndex(length, (index) => textOf(headerAt(index))),
  };
}
