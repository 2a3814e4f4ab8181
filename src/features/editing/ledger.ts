import type { FeatureHost } from '../feature.js';
import type { Cell } from './cell.js';

/** What the user entered. `text` stands in for what could not be read as a value. */
export interface Draft {
  readonly value?: unknown;
  readonly text?: string;
}

/** What is unsettled about one cell. */
export interface Entry {
  readonly cell: Cell;
  /** Resolves when the last of its writes has ended. */
  pending?: Promise<void>;
  /** Shown in place of the source's value. */
  draft?: Draft;
  /** Why its last write was refused. */
  reason?: string;
}

const idOf = (cell: Cell): string => `${cell.position.slice(2)}`;

/** The cells that are being written or have been refused. They are looked up by source index. */
export class Ledger {
  readonly entries = new Set<Entry>();
  readonly #host: FeatureHost;
  readonly #byIndexes = new Map<string, Entry>();
  #indexedFor: unknown;

  constructor(host: FeatureHost) {
    this.#host = host;
  }

  at(rowIndex: number, columnIndex: number): Entry | undefined {
    return this.entries.size ? this.#index.get(`${rowIndex},${columnIndex}`) : undefined;
  }

  of(cell: Cell): Entry | undefined {
    return cell.exists ? this.#index.get(idOf(cell)) : undefined;
  }

  open(cell: Cell): Entry {
    const entry = this.of(cell) ?? { cell };
    this.entries.add(entry);
    if (cell.exists) this.#index.set(idOf(cell), entry);
    return entry;
  }

  /** Changes an entry and shows that. One with nothing left to say is forgotten. */
  update(entry: Entry, changes: Partial<Entry>): void {
    const { cell } = entry;
    const problem = problemOf(entry);
    Object.assign(entry, changes);
    if (!entry.pending && entry.reason === undefined) {
      if (this.of(cell) === entry) this.#index.delete(idOf(cell));
      this.entries.delete(entry);
    }
    cell.repaint();
    if (problem !== problemOf(entry)) this.#host.each('editsChanged');
  }

  /** Drops a refusal, and the draft that was refused. */
  dismiss(entry: Entry | undefined): void {
    if (entry?.reason !== undefined) this.update(entry, { draft: undefined, reason: undefined });
  }

  problems(): string[] {
    return [...this.entries].flatMap((entry) => (entry.cell.exists && problemOf(entry)) || []);
  }

  get #index(): Map<string, Entry> {
    if (this.#indexedFor !== this.#host.base) {
      this.#indexedFor = this.#host.base;
      this.#byIndexes.clear();
      for (const entry of this.entries) {
        if (entry.cell.exists) this.#byIndexes.set(idOf(entry.cell), entry);
        // Its cell may have come or gone, and the problem with it.
        if (problemOf(entry)) queueMicrotask(() => this.#host.each('editsChanged'));
      }
    }
    return this.#byIndexes;
  }
}

const problemOf = ({ draft, reason }: Entry): string | undefined => draft && reason;
