import type { CellItem } from '../../model/item.js';
import type { ItemView } from '../../render/item-view.js';
import type { FeatureHost } from '../feature.js';
import { Cell } from './cell.js';
import { controlsIn, MODEL, type Control } from './controls.js';
import { openEditor } from './editor.js';
import { Entering } from './entering.js';
import type { History } from './history.js';
import type { Ledger } from './ledger.js';
import { after } from './writer.js';

/** The one value that is being entered: how that begins, and every way in which it ends. */
export class Drafts {
  current: Entering | undefined;
  readonly #host: FeatureHost;
  readonly #ledger: Ledger;
  readonly #history: History;

  constructor(host: FeatureHost, ledger: Ledger, history: History) {
    this.#host = host;
    this.#ledger = ledger;
    this.#history = history;
  }

  get #focused(): Element | null {
    return (this.#host.element.renderRoot as ShadowRoot).activeElement;
  }

  /** Opens a cell's editor. If typing is about to replace the value, it need not be loaded. */
  open(view: ItemView, replacing = false): void {
    this.save();
    const host = this.#host;
    const cell = Cell.of(host, view.item as CellItem);
    const entry = this.#ledger.of(cell);
    const draft = entry?.draft;
    const show = (value: unknown): void => {
      const entering = (this.current = new Entering(host, view, value));
      openEditor(host, entering, { value, ...draft });
      const [control] = controlsIn(entering.box as Element);
      if (replacing) control?.select?.();
      // A refused draft is offered again even if it is left as it is.
      if (draft && entry.reason) entering.control = control;
    };
    if (replacing || draft) return show(view.item?.value);

    const load = async (): Promise<void> =>
      after(cell.read(), (value) => {
        const { rowIndex, columnIndex } = cell.item(value);
        const isThere = view.item?.rowIndex === rowIndex && view.item.columnIndex === columnIndex;
        if (isThere && !this.current && this.#focused === view.element) show(value);
      });
    view.mark('pending', true);
    void load()
      .catch((error) => host.report(error))
      .finally(() => host.grid.painter.refill(view));
  }

  /** Takes note of a change in an in-place control. Returns whether the event was one. */
  touch({ target }: Event, view: ItemView | undefined): boolean {
    const control = target as Control;
    if (view?.kind !== 'cell' || !control.matches(MODEL)) return false;
    // A control fires `change` as it loses the focus, even as it is being closed or taken away.
    if (control.closest('.dm-editor') !== (this.current?.box ?? null)) return false;
    if (this.current?.isStranded) return false;
    if (this.current?.view !== view) this.save();
    this.current ??= new Entering(this.#host, view, view.item?.value);
    this.current.control = control;
    return !this.current.box;
  }

  /** With `stayIfRefused`, an editor whose draft is refused at once stays open. */
  save(stayIfRefused = false): void {
    const entering = this.current;
    if (!entering) return;
    const { edit } = entering;
    // Listeners run during the write, and may come back here.
    this.current = undefined;
    if (edit) this.#history.perform([edit]);
    const isRefused = edit && this.#ledger.of(entering.cell)?.reason;
    if (stayIfRefused && isRefused && !entering.isStranded) this.current = entering;
    else this.#close(entering);
  }

  cancel(): void {
    const entering = this.current;
    if (!entering) return;
    this.current = undefined;
    this.#ledger.dismiss(this.#ledger.of(entering.cell));
    this.#close(entering);
  }

  /** Saves when the focus has gone elsewhere, but not when the whole window has lost it. */
  leave({ relatedTarget }: FocusEvent): void {
    const entering = this.current;
    const holder = entering?.box ?? entering?.control;
    if (!holder || holder.contains(relatedTarget as Node | null)) return;
    // A draw that removes the focused node must end before anything is written.
    queueMicrotask(() => {
      if (this.current === entering && !holder.contains(this.#focused)) this.save();
    });
  }

  /** Saves a draft whose cell a draw has taken away. */
  rescue(): void {
    const entering = this.current;
    if (entering?.isStranded) queueMicrotask(() => this.current === entering && this.save());
  }

  #close({ view, box }: Entering): void {
    if (box?.contains(this.#focused)) view.element.focus({ preventScroll: true });
    box?.remove();
    view.mark('editing', false);
    const { rows, columns } = view.place;
    this.#host.grid.invalidate({ type: 'cell', rowIndex: rows, columnIndex: columns });
  }
}
