import type { CellItem } from '../../model/item.js';
import type { ItemView } from '../../render/item-view.js';
import type { FeatureHost, Handlers } from '../feature.js';
import { isTab } from '../keys.js';
import { isInWidget, widgetsIn } from '../widgets.js';
import { Cell, lockOn, positionOf } from './cell.js';
import { controlsIn } from './controls.js';
import type { Drafts } from './drafts.js';
import type { History } from './history.js';
import type { Ledger } from './ledger.js';
import { clear } from './ranges.js';

/** The key code of a key that an input method has taken. Safari gives no other sign of its Enter. */
const IME_KEY = 229;

/** What keys and the pointer do to cells. */
export function gestures(
  host: FeatureHost,
  ledger: Ledger,
  history: History,
  drafts: Drafts,
): Handlers {
  /** Whether an event is the matrix's own to edit with. */
  const isOurs = (event: Event, view: ItemView | undefined): view is ItemView =>
    host.element.editable && !host.disabled && !!view && !isInWidget(event, view.element);

  /** Returns whether it has taken the gesture. */
  function begin(view: ItemView, replacing: boolean): boolean {
    if (view.kind !== 'cell') return false;
    const lock = lockOn(host, positionOf(view.item as CellItem));
    const [inPlace] = controlsIn(view.element);
    if (lock && widgetsIn(view.element).length) return false;
    if (lock && host.base.source.setCell) host.announce(lock);
    else if (lock) host.report(new TypeError(lock));
    else if (inPlace) inPlace.focus();
    else drafts.open(view, replacing);
    if (replacing && !lock) inPlace?.select?.();
    return true;
  }

  function onEditorKey(event: KeyboardEvent, view: ItemView, box: Element): boolean {
    const { key, shiftKey } = event;
    const target = event.target as HTMLElement;
    const step = shiftKey ? -1 : 1;
    if (key === 'Enter') {
      if (target.matches(shiftKey ? 'textarea, button' : 'button')) return false;
      drafts.save(true);
    } else if (isTab(event)) {
      const widgets = widgetsIn(box);
      const next = widgets[widgets.indexOf(target) + step];
      if (next) next.focus();
      else drafts.save(true);
      const to = { ...view.place, columns: Math.max(0, view.column.index + step) };
      if (!drafts.current) host.each('focusItem', to);
    } else return false;
    return true;
  }

  function onEscape(view: ItemView): boolean {
    const hasDraft = !!drafts.current;
    const entry = view.item && ledger.at(view.item.rowIndex, view.item.columnIndex);
    const isRefused = !!entry?.reason;
    drafts.cancel();
    for (const one of ledger.entries) if (one === entry || !one.draft) ledger.dismiss(one);
    return hasDraft || isRefused;
  }

  function onKey(event: KeyboardEvent, view: ItemView | undefined): boolean {
    const { key, shiftKey, altKey } = event;
    if (!view) return false;
    if (event.isComposing || event.keyCode === IME_KEY) return false;
    if (key === 'Escape') return onEscape(view);
    const box = drafts.current?.box;
    if (box) return onEditorKey(event, view, box);

    // AltGr, which types letters, counts as Ctrl and Alt on Windows.
    const isCommand = (event.ctrlKey || event.metaKey) && !altKey;
    const letter = key.toLowerCase();
    if (isCommand && (letter === 'z' || letter === 'y')) {
      // Text that is being typed has the browser's own undo.
      const inControl = !drafts.current && (event.target as Element).matches('[dm-model]');
      if (host.disabled || (isInWidget(event, view.element) && !inControl)) return false;
      history[letter === 'y' || shiftKey ? 'redo' : 'undo']();
      return true;
    }
    if (isCommand || !isOurs(event, view)) return false;
    if (key === 'Delete' || key === 'Backspace') return clear(host, history);
    const hasWidgets = widgetsIn(view.element).length > 0;
    if (key === 'Enter' || (key === 'F2' && !hasWidgets)) return begin(view, false);
    if (key === ' ') {
      const item = view.item as CellItem;
      if (shiftKey || hasWidgets || item.kind !== 'cell' || typeof item.value !== 'boolean') {
        return false;
      }
      history.perform([{ cell: Cell.of(host, item), make: (old) => !old }]);
      return true;
    }
    // The browser goes on to type the letter, into the editor that now has the focus.
    if ([...key].length === 1) begin(view, true);
    return false;
  }

  return {
    keydown: onKey,
    dblclick: (event, view) => isOurs(event, view) && begin(view, false),
    input: (event, view) => void drafts.touch(event, view),
    change: (event, view) => void (drafts.touch(event, view) && drafts.save()),

    // Input methods work only in what is editable, so the focused cell poses as that.
    focusin: ({ target }, view) => {
      const element = view?.element;
      if (target !== element || view?.kind !== 'cell' || !host.element.editable) return;
      if (element.ariaReadOnly || widgetsIn(element).some((w) => !w.matches('.dm-editor'))) return;
      Object.assign(element, { contentEditable: 'true', inputMode: 'none', spellcheck: false });
      getSelection()?.collapse(element);
    },
    focusout: (event, view) => {
      if (!view?.element.matches(':focus')) view?.element.removeAttribute('contenteditable');
      drafts.leave(event);
    },
    compositionstart: (event, view) => void (isOurs(event, view) && begin(view, true)),
    beforeinput: (event, view) => {
      if (event.target !== view?.element) return false;
      if (event.data && isOurs(event, view) && begin(view, true) && drafts.current) {
        const [control] = controlsIn(drafts.current.box as Element);
        if (control) Object.assign((drafts.current.control = control), { value: event.data });
      }
      return true;
    },
  };
}
