import { CellMap, type AtCell } from '../../model/cell-map.js';
import type { ItemView } from '../../render/item-view.js';
import type { FeatureHost } from '../feature.js';
import type { Cell } from './cell.js';

/** What the user entered. `text` stands in for what could not be read as a value. */
export interface Draft {
  readonly value?: unknown;
  readonly text?: string;
}

/** What is unsettled about one cell. */
export interface CellState extends AtCell {
  readonly cell: Cell;
  /** Resolves when the last of its writes has ended. */
  pending?: Promise<void>;
  /** Shown in place of the source's value. */
  draft?: Draft;
  /** Why its last write was refused. */
  reason?: string;
}

const problemOf = ({ draft, reason }: CellState): string | undefined => draft && reason;

/** The cells that are being written, or whose last write was refused. */
export class CellStates {
  /** The state that was refused last. */
  lastRefused: CellState | undefined;
  readonly #host: FeatureHost;
  readonly #states: CellMap<CellState>;
  readonly #onProblemChange: () => void;

  constructor(host: FeatureHost, onProblemChange: () => void) {
    this.#host = host;
    this.#states = new CellMap(() => host.base.lines);
    this.#onProblemChange = onProblemChange;
  }

  all(): CellState[] {
    return this.#states.all();
  }

  of(cell: Cell): CellState | undefined {
    return this.#states.get(cell);
  }

  shownIn({ item }: ItemView): CellState | undefined {
    if (!this.#states.size || item?.kind !== 'cell') return undefined;
    return this.#states.at({ rows: item.rowIndex, columns: item.columnIndex });
  }

  /** The cell's state, which is made if it has none. */
  open(cell: Cell): CellState {
    const state = this.of(cell) ?? { cell, bookmarks: cell.bookmarks };
    this.#states.set(state);
    return state;
  }

  /** Changes a state and shows that. One with nothing left to say is forgotten. */
  update(state: CellState, changes: Partial<CellState>): void {
    const problem = problemOf(state);
    Object.assign(state, changes);
    if (state.pending || state.reason !== undefined) this.#states.set(state);
    else this.#states.delete(state);
    if (changes.reason) this.lastRefused = state;
    const view = state.cell.view();
    if (view) this.#host.grid.repaint(view.place);
    if (problem !== problemOf(state)) this.#onProblemChange();
  }

  /** Drops a refusal, and the draft that was refused. */
  dismiss(state: CellState | undefined): void {
    if (state?.reason !== undefined) this.update(state, { draft: undefined, reason: undefined });
  }

  /** A refused tick, paste or undo has no draft to correct, so its reason lasts only for a while. */
  dismissThoseWithoutDraft(): void {
    for (const state of this.all()) if (!state.draft) this.dismiss(state);
  }

  problems(): string[] {
    return this.#states.present().flatMap((state) => problemOf(state) ?? []);
  }
}
