import { isSameValue } from '../../model/compare.js';
import { isPromiseLike } from '../../model/promise.js';
import { textOf } from '../../model/text.js';
import { isSilent } from '../../views/live.js';
import { emit } from '../events.js';
import type { FeatureHost } from '../feature.js';
import { lockOn, type Cell } from './cell.js';
import type { Draft, Ledger } from './ledger.js';
import { MESSAGES } from './messages.js';

/** One write to one cell. */
export interface Edit {
  readonly cell: Cell;
  /** Gives the new value, when the cell's turn has come. What it throws is a refusal. */
  readonly make: (previous: unknown) => unknown;
  /** Shown at once, and kept if it is refused. */
  readonly draft?: Draft;
  /** Set once the source has accepted it. */
  replaced?: { readonly value: unknown };
  ended?: boolean;
}

/** Goes on at once unless there is something to wait for, so a quick source is written in step. */
export const after = <T>(result: unknown, next: (value: unknown) => T): T | Promise<T> =>
  isPromiseLike(result) ? Promise.resolve(result).then(next) : next(result);

/** Takes edits to the source, one at a time for each cell, and tells what became of them. */
export class Writer {
  readonly #host: FeatureHost;
  readonly #ledger: Ledger;

  constructor(host: FeatureHost, ledger: Ledger) {
    this.#host = host;
    this.#ledger = ledger;
  }

  /** Writes one action's edits. `quiet` ones are the page's own: they fire no edit events. */
  write(edits: readonly Edit[], quiet = false): void {
    const host = this.#host;
    const ledger = this.#ledger;
    for (const entry of ledger.entries) if (!entry.draft) ledger.dismiss(entry);
    let left = edits.length;
    let refusal: string | undefined;

    for (const edit of edits) {
      const entry = ledger.open(edit.cell);
      const start = (): unknown => this.#attempt(edit, quiet);
      let pending: Promise<void> | undefined;
      const end = (reason?: string): void => {
        edit.ended = true;
        refusal ??= reason;
        // A later write to the same cell has the last word on what it shows.
        if (entry.pending === pending) {
          // A tick that stayed after a refusal would lie, and is no work to make again.
          const keeps = reason !== undefined && typeof edit.draft?.value !== 'boolean';
          ledger.update(entry, {
            pending: undefined,
            reason,
            draft: keeps ? edit.draft : undefined,
          });
        }
        if (--left || quiet) return;
        if (refusal) host.announce(refusal);
        else if (edits.some((one) => one.replaced)) host.announce(host.messages(MESSAGES).saved);
      };
      const refuse = (error: unknown): void => end(this.#report(edit, error));

      let result;
      try {
        // The earlier write may have moved lines, which the element must take in first.
        result = entry.pending?.then(() => host.element.updateComplete).then(start) ?? start();
      } catch (error) {
        refuse(error);
        continue;
      }
      if (isPromiseLike(result)) {
        pending = Promise.resolve(result).then(() => end(), refuse);
        ledger.update(entry, { pending, draft: edit.draft, reason: undefined });
      } else end();
    }
  }

  #attempt(edit: Edit, quiet: boolean): unknown {
    const host = this.#host;
    const { cell } = edit;
    const lock = !quiet && lockOn(host, cell.position);
    if (lock) throw new TypeError(lock);

    return after(cell.read(), (previous) => {
      const value = edit.make(previous);
      if (isSameValue(value, previous)) return;
      const asked = { item: cell.item(previous), value, previous };
      if (!quiet && !emit(host.element, 'matrix-edit', asked, true)) return;
      const [row, column, ...indexes] = cell.position;
      return after(host.base.source.setCell?.(row, column, value, ...indexes), () => {
        edit.replaced = { value: previous };
        if (isSilent(host.base.source)) host.redraw(true);
        if (quiet) return;
        const change = { item: cell.item(value), value, previous };
        host.each('written', change);
        emit(host.element, 'matrix-change', change);
      });
    });
  }

  /** Not through the host, which would tell equal reasons only once. Gives the reason. */
  #report({ cell, draft }: Edit, thrown: unknown): string {
    const reason = textOf(thrown) || this.#host.grid.look.messages.cellError;
    const error = thrown instanceof Error ? thrown : new Error(reason, { cause: thrown });
    const item = cell.item(draft?.text ?? draft?.value);
    if (emit(this.#host.element, 'matrix-error', { error, item }, true)) console.error(error);
    return reason;
  }
}
