import type { ItemView } from '../../render/item-view.js';
import type { Feature, FeatureHost, Handlers, Hooks } from '../feature.js';
import { Cell } from './cell.js';
import { Drafts } from './drafts.js';
import { gestures } from './gestures.js';
import { History } from './history.js';
import { Ledger } from './ledger.js';
import { Marks } from './marks.js';
import { serveClipboard } from './ranges.js';
import { Writer } from './writer.js';

export { styles } from './styles.js';

/** Editors, `dm-model`, paste and undo: every way in which the user changes a cell. */
class Editing implements Feature {
  readonly on: Handlers;
  readonly #host: FeatureHost;
  readonly #ledger: Ledger;
  readonly #writer: Writer;
  readonly #history: History;
  readonly #drafts: Drafts;
  readonly #marks: Marks;
  #stopClipboard: (() => void) | undefined;

  constructor(host: FeatureHost) {
    this.#host = host;
    this.#ledger = new Ledger(host);
    this.#writer = new Writer(host, this.#ledger);
    this.#history = new History(this.#writer);
    this.#drafts = new Drafts(host, this.#ledger, this.#history);
    this.#marks = new Marks(host, this.#ledger);
    this.on = gestures(host, this.#ledger, this.#history, this.#drafts);
  }

  undo(): void {
    this.#drafts.save();
    this.#history.undo();
  }

  redo(): void {
    this.#drafts.save();
    this.#history.redo();
  }

  reset(): void {
    this.#drafts.cancel();
    this.#history.clear();
    for (const entry of this.#ledger.entries) this.#ledger.dismiss(entry);
  }

  problems(): string[] {
    return this.#ledger.problems();
  }

  edit(edits: Parameters<Hooks['edit']>[0]): void {
    const { rows, columns } = this.#host.base.lines;
    const step = edits.map(({ rowIndex, columnIndex, value }) => {
      if (!(
        rowIndex >= 0 &&
        rowIndex < rows.length &&
        columnIndex >= 0 &&
        columnIndex < columns.length
      )) {
        throw new RangeError(`The source has no cell at ${rowIndex}, ${columnIndex}.`);
      }
      const [row, column] = [rows.at(rowIndex), columns.at(columnIndex)];
      return {
        cell: new Cell(this.#host, [row, column, rowIndex, columnIndex]),
        make: () => value,
      };
    });
    this.#drafts.save();
    this.#history.perform(step);
  }

  write(changes: Parameters<Hooks['write']>[0]): void {
    const edits = changes.map(({ item, value }) => ({
      cell: Cell.of(this.#host, item),
      make: () => value,
    }));
    this.#writer.write(edits, true);
  }

  fillItem(view: ItemView): boolean {
    const entering = this.#drafts.current;
    // What lies under an editor stays as it is, since filling it anew may remove the editor.
    const isCovered = entering?.view === view && !!entering.box && !entering.isStranded;
    return isCovered || (view.kind === 'cell' && this.#marks.fill(view));
  }

  itemFilled(view: ItemView): void {
    const entering = this.#drafts.current;
    if (view.kind === 'cell') this.#marks.filled(view, entering?.box ?? entering?.control);
    if (entering?.view === view) this.#drafts.rescue();
  }

  windowDrawn(): void {
    this.#drafts.rescue();
  }

  hostConnected(): void {
    this.#stopClipboard = serveClipboard(this.#host, this.#history);
  }

  hostDisconnected(): void {
    this.#stopClipboard?.();
    this.#drafts.save();
  }

  end(): void {
    this.reset();
    for (const view of this.#host.grid.table?.views() ?? []) {
      this.#marks.erase(view);
    }
  }
}

export const create = (host: FeatureHost): Feature => new Editing(host);
