import { emit } from '../../api/events.js';
import { isSameValue } from '../../model/compare.js';
import { AXES, pair } from '../../model/pair.js';
import { isPromiseLike } from '../../model/promise.js';
import { textOf } from '../../model/text.js';
import { isSilent } from '../../views/live.js';
import type { FeatureHost } from '../feature.js';
import type { CellStates, Draft } from './cell-states.js';
import { readOnlyReason, type Cell } from './cell.js';
import type { Changes } from './changes.js';
import { choicesOf, chosen } from './choices.js';
import { MESSAGES } from './messages.js';

/** How often a cell is read before a write, if its lines move each time while the answer comes. */
const READ_ATTEMPTS = 3;

/** One write to one cell. */
export interface Edit {
  readonly cell: Cell;
  /** Gives the new value, when the cell's turn has come. What it throws is a refusal. */
  readonly make: (previous: unknown) => unknown;
  /** What was typed or pasted. It may be the label of one of the cell's choices. */
  readonly text?: string;
  /** Shown at once, and kept if it is refused. */
  readonly draft?: Draft;
  /** What the cell is believed to hold. It counts where a remote line is no longer loaded. */
  readonly lastKnown?: () => unknown;
  /** Set once the source has accepted it. */
  written?: { readonly previous: unknown; readonly value: unknown };
  /** Set if it was refused. It is `overtaken` if a later write to its cell was waiting by then. */
  refusal?: { readonly reason: string; readonly overtaken: boolean };
  ended?: boolean;
}

/** Who asks for a write. A reset is the page's own: it fires no edit events, and ignores locks. */
export type Origin = 'user' | 'undo' | 'redo' | 'reset';

/** Goes on at once unless there is something to wait for, so a quick source is written in step. */
export const after = <T>(result: unknown, next: (value: unknown) => T): T | Promise<T> =>
  isPromiseLike(result) ? Promise.resolve(result).then(next) : next(result);

/** Takes edits to the source, one at a time for each cell, and tells what became of them. */
export class Writer {
  /** Goes up with each refusal. */
  refusals = 0;
  readonly #host: FeatureHost;
  readonly #states: CellStates;
  readonly #changes: Changes;

  constructor(host: FeatureHost, states: CellStates, changes: Changes) {
    this.#host = host;
    this.#states = states;
    this.#changes = changes;
  }

  /** Writes the edits of one action. `done` is called when the last of them has ended. */
  write(edits: readonly Edit[], origin: Origin, done?: () => void): void {
    let left = edits.length;
    this.#states.dismissThoseWithoutDraft();
    for (const edit of edits) {
      this.#enqueue(edit, origin, () => {
        if (--left) return;
        this.#announce(edits, origin);
        done?.();
      });
    }
  }

  #enqueue(edit: Edit, origin: Origin, done: () => void): void {
    const states = this.#states;
    const state = states.open(edit.cell);
    const start = (): unknown => this.#attempt(edit, origin);

    /** `own` is the promise of this write, if it had to wait. */
    const end = (own: Promise<void> | undefined, reason?: string): void => {
      // A later write to the same cell has the last word on what it shows.
      const isLast = state.pending === own;
      edit.ended = true;
      if (reason !== undefined) edit.refusal = { reason, overtaken: !isLast };
      // A tick that stayed after a refusal would lie, and is no work to make again.
      const keepsDraft = reason !== undefined && typeof edit.draft?.value !== 'boolean';
      const draft = keepsDraft ? edit.draft : undefined;
      if (isLast) states.update(state, { pending: undefined, reason, draft });
      done();
    };

    let result;
    try {
      result = state.pending ? state.pending.then(() => this.#whenCurrent(start)) : start();
    } catch (error) {
      return end(undefined, this.#report(edit, error));
    }
    if (!isPromiseLike(result)) return end(undefined);
    const pending: Promise<void> = Promise.resolve(result).then(
      () => end(pending),
      (error) => end(pending, this.#report(edit, error)),
    );
    states.update(state, { pending, draft: edit.draft, reason: undefined });
  }

  /** Lines may have moved during a wait, which the element must take in first. */
  #whenCurrent(next: () => unknown): unknown {
    const { element } = this.#host;
    return element.isUpdatePending ? element.updateComplete.then(next) : next();
  }

  #attempt(edit: Edit, origin: Origin): unknown {
    const host = this.#host;
    const { cell } = edit;
    const isQuiet = origin === 'reset';
    const reason = !isQuiet && readOnlyReason(host, cell.position);
    if (reason) throw new TypeError(reason);

    return after(this.#readPrevious(edit, READ_ATTEMPTS), (previous) => {
      // An undo puts back what the cell had, whether or not that is among its choices.
      const choices = origin === 'user' && choicesOf(host, cell);
      const value = choices ? chosen(host, choices, edit, previous) : edit.make(previous);
      if (isSameValue(value, previous)) return this.#changes.confirm(cell, value);
      const asked = { item: cell.item(previous), value, previous };
      if (!isQuiet && !emit(host.element, 'matrix-edit', asked, true)) return;

      const [row, column, ...indexes] = cell.position;
      const { source, lines } = host.base;
      const keys = pair((axis) => lines[axis].keyOf(cell.bookmarks[axis].header));
      if (!source.setCell) throw new TypeError(host.messages(MESSAGES).notEditable);
      return after(source.setCell(row, column, value, ...indexes), () => {
        edit.written = { previous, value };
        if (isSilent(host.base.source)) host.redraw(true);
        this.#changes.record(cell, keys, previous, value);
        if (isQuiet) return;
        emit(host.element, 'matrix-change', { item: cell.item(value), value, previous });
      });
    });
  }

  /** A source may read by index, so an answer counts only if the cell has not moved meanwhile. */
  #readPrevious(edit: Edit, attempts: number): unknown {
    const { cell, lastKnown } = edit;
    const at = cell.find();
    if (!attempts || AXES.some((axis) => at[axis] < 0)) {
      if (lastKnown && cell.exists) return lastKnown();
      throw new RangeError(this.#host.messages(MESSAGES).cellGone);
    }
    const answer = cell.read();
    if (!isPromiseLike(answer)) return answer;
    return Promise.resolve(answer).then((value) =>
      this.#whenCurrent(() => {
        const now = cell.find();
        const hasMoved = AXES.some((axis) => now[axis] !== at[axis]);
        return hasMoved ? this.#readPrevious(edit, attempts - 1) : value;
      }),
    );
  }

  /** Not through the host, which would tell equal reasons only once. Gives the reason. */
  #report({ cell, draft }: Edit, thrown: unknown): string {
    const reason = textOf(thrown) || this.#host.grid.appearance.messages.cellError;
    const error = thrown instanceof Error ? thrown : new Error(reason, { cause: thrown });
    const item = cell.item(draft?.text ?? draft?.value);
    this.refusals++;
    if (emit(this.#host.element, 'matrix-error', { error, item }, true)) console.error(error);
    return reason;
  }

  #announce(edits: readonly Edit[], origin: Origin): void {
    const host = this.#host;
    const messages = host.messages(MESSAGES);
    const refusal = edits.find((edit) => edit.refusal)?.refusal;
    const written = edits.flatMap((edit) => edit.written ?? []);
    if (refusal) return host.announce(refusal.reason);
    if (!written.length || origin === 'reset') return;
    if (origin !== 'user') return host.announce(messages[origin === 'undo' ? 'undone' : 'redone']);
    const tick = written.length === 1 ? written[0].value : undefined;
    if (typeof tick === 'boolean') host.announce(tick ? messages.checked : messages.unchecked);
    else host.announce(messages.saved);
  }
}
