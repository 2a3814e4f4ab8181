import { activeElementNear } from '../../dom/window.js';
import type { ItemView } from '../../render/item-view.js';
import type { FeatureHost } from '../feature.js';
import type { CellStates } from './cell-states.js';
import { Cell } from './cell.js';
import { choicesOf } from './choices.js';
import { controlsIn, MODEL, type Control } from './controls.js';
import { openEditorBox } from './editor-box.js';
import type { History } from './history.js';
import { Session } from './session.js';
import { after } from './writer.js';

/** The one value that is being entered: how that begins, and every way in which it ends. */
export class Editor {
  session: Session | undefined;
  readonly #host: FeatureHost;
  readonly #states: CellStates;
  readonly #history: History;

  constructor(host: FeatureHost, states: CellStates, history: History) {
    this.#host = host;
    this.#states = states;
    this.#history = history;
  }

  get #focused(): Element | null {
    return activeElementNear(this.#host.grid.element);
  }

  /** Opens a cell's editor. If typing is about to replace the value, it need not be loaded. */
  open(view: ItemView, replacing = false): void {
    this.save();
    const host = this.#host;
    const cell = Cell.of(host, view);
    const state = this.#states.of(cell);
    const draft = state?.draft;
    const choices = choicesOf(host, cell);
    const show = (value: unknown): void => {
      const session = (this.session = new Session(host, view, value));
      openEditorBox(host, session, { value, ...draft }, replacing, choices);
      const [control] = controlsIn(session.box as Element);
      if (replacing) control?.select?.();
      // A refused draft is offered again even if it is left as it is.
      if (draft && state.reason) session.control = control;
      if (state) host.grid.repaint(view.place);
    };
    if (replacing || draft) return show(view.item?.value);

    const load = async (): Promise<void> =>
      after(cell.read(), (value) => {
        if (cell.view() === view && !this.session && this.#focused === view.element) show(value);
      });
    view.mark('pending', true);
    void load()
      .catch((error) => host.report(error))
      .finally(() => host.grid.refill(view));
  }

  /** Takes note of an `input` or `change` event. Returns its control, if that has `dm-model`. */
  noteInput({ target }: Event, view: ItemView | undefined): Control | undefined {
    const control = target as Control;
    if (view?.kind !== 'cell' || !control.matches(MODEL)) return undefined;
    // A control fires `change` as it loses the focus, even as it is being closed or taken away.
    if (control.closest('.dm-editor') !== (this.session?.box ?? null)) return undefined;
    if (this.session?.hasLostCell) return undefined;
    if (this.session?.view !== view) this.save();
    this.session ??= new Session(this.#host, view, view.item?.value);
    return (this.session.control = control);
  }

  /** With `stayIfRefused`, an editor whose draft is refused at once stays open. */
  save({ stayIfRefused = false } = {}): void {
    const { session } = this;
    if (!session) return;
    const { edits } = session;
    // Listeners run during the write, and may come back here.
    this.session = undefined;
    if (edits.length) this.#history.perform(edits);
    if (stayIfRefused && edits[0]?.refusal && !session.hasLostCell) this.session = session;
    else this.#close(session);
  }

  cancel(): void {
    const { session } = this;
    if (!session) return;
    this.session = undefined;
    this.#states.dismiss(this.#states.of(session.cell));
    this.#close(session);
  }

  /** Saves when the focus has gone elsewhere, but not when the whole window has lost it. */
  onFocusOut({ relatedTarget }: FocusEvent): void {
    const { session } = this;
    const holder = session?.box ?? session?.control;
    if (!holder || holder.contains(relatedTarget as Node | null)) return;
    // A draw that removes the focused node must end before anything is written.
    queueMicrotask(() => {
      if (this.session === session && !holder.contains(this.#focused)) this.save();
    });
  }

  saveIfCellLost(): void {
    const { session } = this;
    if (session?.hasLostCell) queueMicrotask(() => this.session === session && this.save());
  }

  #close({ view, box, floating }: Session): void {
    if (box?.contains(this.#focused)) view.element.focus({ preventScroll: true });
    floating?.stop();
    box?.remove();
    view.mark('editing', false);
    this.#host.grid.repaint(view.place);
  }
}
