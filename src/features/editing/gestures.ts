import { activeElementNear } from '../../dom/window.js';
import type { Handlers, InputReceiver } from '../../input/dispatcher.js';
import { hasCommandKey, isComposing, isTab, shortcutOf, typesCharacter } from '../../input/keys.js';
import { widgetsIn } from '../../input/widgets.js';
import type { CellItem } from '../../model/item.js';
import { decimalMarkOf } from '../../model/meaning/locale.js';
import type { ItemView } from '../../render/item-view.js';
import type { EditService, FeatureHost } from '../feature.js';
import type { CellStates } from './cell-states.js';
import { Cell, positionOf, readOnlyReason } from './cell.js';
import { changesWhileTyped, controlsIn, MODEL, type Control } from './controls.js';
import type { Editor } from './editor.js';
import type { History } from './history.js';
import type { Marks } from './marks.js';

interface Editing extends EditService {
  readonly isOn: boolean;
  readonly states: CellStates;
  readonly history: History;
  readonly editor: Editor;
  readonly marks: Marks;
}

/** Whether a key changes the value of a date or a closed list, rather than opening its picker. */
const isTypingKey = ({ key, altKey }: KeyboardEvent): boolean =>
  !altKey && (/^(Arrow|Page|Home|End|Backspace|Delete)/.test(key) || /^\S$/u.test(key));

/** What keys and the pointer do to cells. */
export function gestures(host: FeatureHost, editing: Editing): InputReceiver {
  const { states, history, editor, marks } = editing;
  /** A key that changes a control's value is down. */
  let isTyping = false;

  /** Starts editing a cell. Returns whether it has taken the gesture. */
  function begin(view: ItemView | undefined, replacing: boolean): boolean {
    if (view?.kind !== 'cell' || !editing.isEditable) return false;
    const reason = readOnlyReason(host, positionOf(view.item as CellItem));
    const [inPlace] = controlsIn(view.element);
    if (reason && widgetsIn(view.element).length) return false;
    if (reason && host.base.source.setCell) host.announce(reason);
    else if (reason) host.report(new TypeError(reason));
    else if (inPlace) inPlace.focus();
    else editor.open(view, replacing);
    if (replacing && !reason) inPlace?.select?.();
    return true;
  }

  function onEscape(view: ItemView): boolean {
    const state = states.shownIn(view);
    const hasEffect = !!editor.session || !!state?.reason;
    editor.cancel();
    states.dismiss(state);
    states.dismissThoseWithoutDraft();
    return hasEffect;
  }

  function onHistoryKey(event: KeyboardEvent): boolean {
    const letter = shortcutOf(event);
    if ((letter !== 'z' && letter !== 'y') || !editing.isOn || host.disabled) return false;
    history.reverse(letter === 'y' || event.shiftKey ? 'redo' : 'undo');
    return true;
  }

  function onEditorKey(event: KeyboardEvent, view: ItemView, box: Element): boolean {
    const { key, shiftKey } = event;
    const target = event.target as HTMLElement;
    const step = shiftKey ? -1 : 1;
    if (key === 'Enter') {
      if (target.matches(shiftKey ? 'textarea, button' : 'button')) return false;
      editor.save({ stayIfRefused: true });
    } else if (isTab(event)) {
      const widgets = widgetsIn(box);
      const next = widgets[widgets.indexOf(target) + step];
      if (next) next.focus();
      else editor.save({ stayIfRefused: true });
      const to = { ...view.place, columns: Math.max(0, view.column.index + step) };
      if (!editor.session) host.focus.moveTo(to);
    } else return false;
    return true;
  }

  function onWidgetKey(event: KeyboardEvent, view: ItemView | undefined): boolean {
    if (!view || isComposing(event)) return false;
    const control = event.target as Control;
    const { session } = editor;
    isTyping = isTypingKey(event);
    if (event.key === 'Escape') return onEscape(view);
    if (typeDecimalMark(event, view)) return true;
    if (session?.box) return onEditorKey(event, view, session.box);
    // A date that is being typed is saved by Enter. Text has the browser's own undo.
    if (session && event.key === 'Enter' && changesWhileTyped(control)) editor.save();
    return !session && control.matches(MODEL) && onHistoryKey(event);
  }

  function onKey(event: KeyboardEvent, view: ItemView | undefined): boolean {
    const { key } = event;
    if (!view || isComposing(event)) return false;
    if (key === 'Escape') return onEscape(view);
    if (hasCommandKey(event)) return onHistoryKey(event);
    if (!editing.isEditable) return false;
    if (key === 'Delete' || key === 'Backspace') {
      const ranges = host.targetRanges();
      if (ranges.length) event.preventDefault();
      editing.fill(ranges, () => ({ text: '' }));
      return ranges.length > 0;
    }
    const hasWidgets = widgetsIn(view.element).length > 0;
    if (key === 'Enter' || (key === 'F2' && !hasWidgets)) return begin(view, false);
    if (key === ' ') {
      const isBoolean = view.kind === 'cell' && typeof view.item?.value === 'boolean';
      if (event.shiftKey || hasWidgets || !isBoolean) return false;
      const cells = [Cell.of(host, view), ...Cell.coveredBy(host, view)];
      history.perform(cells.map((cell) => ({ cell, make: (old) => !old })));
      return true;
    }
    if (!typesCharacter(event) || !begin(view, true)) return false;
    isTyping = true;
    if (typeAhead(key)) return true;
    // Unless it is typed here, the browser types it into the control that now has the focus.
    return typeDecimalMark(event, view);
  }

  /** Hands the letters that opened a list of choices on to it. Returns whether there is one. */
  function typeAhead(letters: string): boolean {
    const list = editor.session?.list;
    list?.type(letters);
    return !!list;
  }

  /** The number pad's key gives the keyboard's mark, which may group thousands in the language. */
  function typeDecimalMark({ code, key }: KeyboardEvent, view: ItemView): boolean {
    const control = activeElementNear(view.element) as Control | null;
    const isNumber = editor.session ? /^(number|open)$/.test(editor.session.kind) : view.numeric;
    if (code !== 'NumpadDecimal' || !/^[.,]$/.test(key) || !isNumber) return false;
    if (control?.type !== 'text' || !control.matches(MODEL)) return false;
    const { selectionStart, selectionEnd } = control;
    control.setRangeText(decimalMarkOf(host.locale), selectionStart ?? 0, selectionEnd ?? 0, 'end');
    control.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
    return true;
  }

  function onChange(event: Event, view: ItemView | undefined): void {
    const control = editor.noteInput(event, view);
    const box = editor.session?.box;
    if (!control) return;
    if (!box && !(isTyping && changesWhileTyped(control))) editor.save();
    // A pick from an editor that is just a list is the whole edit.
    const isPick = control.type === 'select-one' && !isTyping;
    if (box && isPick && widgetsIn(box).length === 1) editor.save({ stayIfRefused: true });
  }

  /** Input methods work only in what is editable, so the focused cell poses as that. */
  function acceptInputMethods(view: ItemView | undefined): void {
    if (view?.kind !== 'cell' || !host.element.editable) return;
    const { element } = view;
    const hasWidgets = widgetsIn(element).some((widget) => !widget.matches('.dm-editor'));
    if (hasWidgets || element.hasAttribute('aria-readonly')) return;
    element.setAttribute('contenteditable', 'true');
    element.setAttribute('inputmode', 'none');
    element.setAttribute('spellcheck', 'false');
    element.ownerDocument.getSelection()?.collapse(element);
  }

  const shared: Handlers = {
    keyup: () => void (isTyping = false),
    pointerdown: () => void (isTyping = false),
    focusout(event, view) {
      const element = view?.element;
      if (element && activeElementNear(element) !== element)
        element.removeAttribute('contenteditable');
      editor.onFocusOut(event);
      marks.floatReasonSoon();
    },
  };

  /** The user has moved on, so only the reason of the focused cell floats from now on. */
  function onFocusIn(): void {
    marks.floatReasonSoon();
    states.lastRefused = undefined;
  }

  return {
    on: {
      ...shared,
      keydown: onKey,
      dblclick(_, view) {
        const isTaken = begin(view, false);
        editor.session?.list?.showPicker();
        return isTaken;
      },
      focusin(_, view) {
        acceptInputMethods(view);
        onFocusIn();
      },
      compositionstart: (_, view) => void begin(view, true),
      beforeinput({ data, target }, view) {
        if (target !== view?.element) return false;
        const box = data && begin(view, true) && editor.session?.box;
        const [control] = box && !typeAhead(data) ? controlsIn(box) : [];
        if (control && editor.session)
          editor.session.control = Object.assign(control, { value: data });
        return true;
      },
    },
    onWidget: {
      ...shared,
      keydown: onWidgetKey,
      focusin: onFocusIn,
      input: (event, view) => void editor.noteInput(event, view),
      change: onChange,
    },
  };
}
