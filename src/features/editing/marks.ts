import type { CellItem } from '../../model/item.js';
import type { ItemView } from '../../render/item-view.js';
import type { FeatureHost } from '../feature.js';
import { lockOn, positionOf } from './cell.js';
import { controlsIn, showIn, type Control } from './controls.js';
import type { Entry, Ledger } from './ledger.js';

/** Shows in each drawn cell how its editing stands, and gives in-place controls their values. */
export class Marks {
  readonly #host: FeatureHost;
  readonly #ledger: Ledger;
  readonly #reasons = new WeakMap<ItemView, HTMLElement>();
  /** The controls that were disabled here, rather than by their template. */
  readonly #disabled = new WeakSet<Control>();

  constructor(host: FeatureHost, ledger: Ledger) {
    this.#host = host;
    this.#ledger = ledger;
  }

  /** Puts a draft in place of the value. Returns true if that has filled the cell. */
  fill(view: ItemView): boolean {
    const item = view.item as CellItem;
    const readOnly = lockOn(this.#host, positionOf(item)) ? 'true' : null;
    if (view.element.ariaReadOnly !== readOnly) view.element.ariaReadOnly = readOnly;
    const draft = this.#entryOf(view)?.draft;
    if (!draft) return false;
    if (draft.text === undefined) Object.assign(item, draft);
    // A template cannot show what is not a value, but an in-place control can.
    else if (!this.#host.element.editable || controlsIn(view.element).length) return false;
    else view.content.showText(draft.text);
    return draft.text !== undefined;
  }

  /** `busy` is the control that the user is changing. */
  filled(view: ItemView, busy: Element | undefined): void {
    const entry = this.#entryOf(view);
    if (entry || view.element.matches('.dm-pending, .dm-refused')) this.#showState(view, entry);
    if (!view.content.stateful) return;
    const isLocked = !!view.element.ariaReadOnly && !!this.#host.base.source.setCell;
    for (const control of controlsIn(view.element)) {
      if (busy?.contains(control)) continue;
      showIn(this.#host, control, entry?.draft?.text ?? view.item?.value);
      if (isLocked && !control.disabled) this.#disabled.add(control);
      if (isLocked || this.#disabled.delete(control)) control.disabled = isLocked;
    }
  }

  erase(view: ItemView): void {
    this.#showState(view, undefined);
    view.element.ariaReadOnly = null;
    view.element.removeAttribute('contenteditable');
  }

  #entryOf({ item }: ItemView): Entry | undefined {
    return item && this.#ledger.at(item.rowIndex, item.columnIndex);
  }

  #showState(view: ItemView, entry: Entry | undefined): void {
    const { element } = view;
    const reason = entry?.reason;
    view.mark('pending', !!entry?.pending);
    view.mark('refused', !!reason);
    element.ariaBusy = entry?.pending || view.awaited ? 'true' : null;
    element.ariaInvalid = reason ? 'true' : null;
    this.#reasons.get(view)?.remove();
    if (!reason) return;
    const note = element.appendChild(document.createElement('span'));
    Object.assign(note, { className: 'dm-reason', textContent: reason, title: reason });
    note.part.add('reason');
    this.#reasons.set(view, note);
  }
}
