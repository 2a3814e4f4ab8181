import { createElement, setAttribute } from '../../dom/attributes.js';
import { float, type Floating } from '../../dom/floating.js';
import type { CellItem } from '../../model/item.js';
import type { ItemView } from '../../render/item-view.js';
import type { FeatureHost } from '../feature.js';
import type { CellState, CellStates } from './cell-states.js';
import { positionOf, readOnlyReason } from './cell.js';
import { controlsIn, showIn, type Control } from './controls.js';
import type { Editor } from './editor.js';

let lastReasonId = 0;

/** Shows in each drawn cell how its editing stands, and gives in-place controls their values. */
export class Marks {
  readonly #host: FeatureHost;
  readonly #states: CellStates;
  readonly #editor: Editor;
  readonly #reasons = new WeakMap<ItemView, HTMLElement>();
  /** The controls that were disabled here, rather than by their template. */
  readonly #disabled = new WeakSet<Control>();
  #floatingReason: Floating | undefined;
  #isFloatQueued = false;

  constructor(host: FeatureHost, states: CellStates, editor: Editor) {
    this.#host = host;
    this.#states = states;
    this.#editor = editor;
  }

  /** Puts a draft in place of the value. Returns true if that has filled the cell. */
  fill(view: ItemView): boolean {
    const item = view.item as CellItem;
    const isReadOnly = !!readOnlyReason(this.#host, positionOf(item));
    setAttribute(view.element, 'aria-readonly', isReadOnly || null);
    const draft = this.#states.shownIn(view)?.draft;
    if (!draft) return false;
    if (draft.text === undefined) Object.assign(item, draft);
    // A template cannot show what is not a value, but an in-place control can.
    else if (!this.#host.element.editable || controlsIn(view.element).length) return false;
    else view.content.showText(draft.text);
    return draft.text !== undefined;
  }

  filled(view: ItemView): void {
    const state = this.#states.shownIn(view);
    if (state || view.element.matches('.dm-pending, .dm-refused')) this.#showState(view, state);
    if (!view.content.stateful) return;
    const { session } = this.#editor;
    const inUse = session?.box ?? session?.control;
    const isLocked = view.element.hasAttribute('aria-readonly') && !!this.#host.base.source.setCell;
    for (const control of controlsIn(view.element)) {
      if (inUse?.contains(control)) continue;
      showIn(this.#host, control, state?.draft?.text ?? view.item?.value);
      if (isLocked && !control.disabled) this.#disabled.add(control);
      if (isLocked || this.#disabled.delete(control)) control.disabled = isLocked;
    }
  }

  erase(view: ItemView): void {
    if (view.kind !== 'cell') return;
    this.#showState(view, undefined);
    view.element.removeAttribute('aria-readonly');
    view.element.removeAttribute('contenteditable');
  }

  /**
   * A cell may have no room for its reason, so one reason floats beside its cell: that of the
   * focused cell, or else the newest.
   */
  floatReasonSoon(): void {
    if (this.#isFloatQueued) return;
    this.#isFloatQueued = true;
    queueMicrotask(() => {
      this.#isFloatQueued = false;
      this.#floatReason();
    });
  }

  #floatReason(): void {
    const { grid, focus, scrolling } = this.#host;
    const { session } = this.#editor;
    this.#floatingReason?.stop();
    this.#floatingReason = undefined;
    const candidates = [
      focus.isInside ? grid.active : undefined,
      this.#states.lastRefused?.cell.view(),
    ];
    const view = candidates.find((one) => one && this.#reasons.get(one)?.isConnected);
    if (!view) return;
    const box = session?.view === view ? session.box : undefined;
    this.#floatingReason = float(this.#reasons.get(view) as HTMLElement, {
      anchor: box ?? view.element,
      placement: 'below',
      visibleArea: box ? undefined : () => scrolling.cellBounds(),
    });
  }

  #showState(view: ItemView, state: CellState | undefined): void {
    const { element } = view;
    const reason = state?.reason;
    const old = this.#reasons.get(view);
    view.mark('pending', !!state?.pending);
    view.mark('refused', !!reason);
    setAttribute(element, 'aria-busy', state?.pending || view.awaited ? true : null);
    setAttribute(element, 'aria-invalid', reason ? true : null);
    if (!old && !reason) return;

    old?.remove();
    this.#reasons.delete(view);
    const id = old?.id ?? `dm-reason-${++lastReasonId}`;
    for (const control of controlsIn(element)) {
      setAttribute(control, 'aria-invalid', reason ? true : null);
      const others = control.getAttribute('aria-describedby')?.split(' ') ?? [];
      const ids = [...others.filter((other) => other !== id), ...(reason ? [id] : [])];
      setAttribute(control, 'aria-describedby', ids.join(' ') || null);
    }
    if (reason) {
      const note = createElement('span', { class: 'dm-reason', part: 'reason', id, title: reason });
      note.append(reason);
      this.#reasons.set(view, element.appendChild(note));
    }
    this.floatReasonSoon();
  }
}
