import type { MatrixCellEdit } from '../../api/events.js';
import { createNotifier } from '../../model/notifier.js';
import type { ItemView } from '../../render/item-view.js';
import type { RenderObserver } from '../../render/observer.js';
import type { EditService, Feature, FeatureHost } from '../feature.js';
import { CellStates } from './cell-states.js';
import { Cell } from './cell.js';
import { Changes } from './changes.js';
import { Editor } from './editor.js';
import { gestures } from './gestures.js';
import { History } from './history.js';
import { Marks } from './marks.js';
import { editsIn } from './ranges.js';
import { Writer } from './writer.js';

export { styles } from './styles.js';

/** Every way in which a cell is changed. docs/architecture.md follows one edit through it. */
class Editing implements EditService, RenderObserver {
  readonly states: CellStates;
  readonly history: History;
  readonly editor: Editor;
  readonly marks: Marks;
  readonly #host: FeatureHost;
  readonly #notifier = createNotifier<'changes' | 'problems'>();
  readonly #changes: Changes;
  readonly #writer: Writer;
  #wasOn = false;

  readonly subscribe = this.#notifier.subscribe;

  constructor(host: FeatureHost) {
    this.#host = host;
    this.states = new CellStates(host, () => this.#notifier.tell('problems'));
    this.#changes = new Changes(host, () => this.#notifier.tell('changes'));
    this.#writer = new Writer(host, this.states, this.#changes);
    this.history = new History(host, this.#writer);
    this.editor = new Editor(host, this.states, this.history);
    this.marks = new Marks(host, this.states, this.editor);
  }

  /** Off, it runs only so that a form keeps the edits that were made. */
  get isOn(): boolean {
    return this.#host.element.editable || this.#host.hasModel;
  }

  get isEditable(): boolean {
    return this.#host.element.editable && !this.#host.disabled;
  }

  edit(edits: readonly MatrixCellEdit[]): void {
    if (!this.isOn) return;
    const { rows, columns } = this.#host.base.lines;
    const step = edits.map(({ rowIndex, columnIndex, value }) => {
      const hasRow = rowIndex >= 0 && rowIndex < rows.length;
      if (!hasRow || !(columnIndex >= 0 && columnIndex < columns.length)) {
        throw new RangeError(`The source has no cell at ${rowIndex}, ${columnIndex}.`);
      }
      const cell = Cell.inSource(this.#host, { rows: rowIndex, columns: columnIndex });
      return { cell, make: () => value };
    });
    this.editor.save();
    this.history.perform(step);
  }

  fill(...[ranges, inputAt]: Parameters<EditService['fill']>): void {
    this.history.perform(editsIn(this.#host, ranges, inputAt));
  }

  undo(): void {
    this.editor.save();
    this.history.reverse('undo');
  }

  redo(): void {
    this.editor.save();
    this.history.reverse('redo');
  }

  changes(): ReturnType<EditService['changes']> {
    return this.#changes.present();
  }

  problems(): string[] {
    return this.states.problems();
  }

  finish(): Promise<boolean> | undefined {
    const { refusals } = this.#writer;
    this.editor.save();
    const pending = this.states.all().flatMap((state) => state.pending ?? []);
    const isAccepted = (): boolean => this.#writer.refusals === refusals;
    return pending.length || !isAccepted() ? Promise.all(pending).then(isAccepted) : undefined;
  }

  reset(): void {
    const changes = this.#changes;
    this.#discardUnsaved();
    changes.forgetAbsent();
    // A write that is under way is taken back too, once it has ended.
    const underWay = this.states.all().filter(({ cell, pending }) => pending && !changes.of(cell));
    const edits = [...changes.present(), ...underWay].map(({ cell }) => ({
      cell,
      make: (current: unknown) => (changes.of(cell) ?? { original: current }).original,
      lastKnown: () => changes.of(cell)?.value,
    }));
    this.#writer.write(edits, 'reset');
  }

  willShow(): void {
    if (this.#wasOn && !this.isOn) this.switchOff();
    this.#wasOn = this.isOn;
  }

  fillItem(view: ItemView): boolean {
    if (!this.#wasOn) return false;
    const { session } = this.editor;
    // What lies under an editor stays as it is, since filling it again may remove the editor.
    const isCovered = session?.view === view && !!session.box && !session.hasLostCell;
    return isCovered || (view.kind === 'cell' && this.marks.fill(view));
  }

  itemFilled(view: ItemView): void {
    if (this.#wasOn && view.kind === 'cell') this.marks.filled(view);
    if (this.editor.session?.view === view) this.editor.saveIfCellLost();
  }

  windowDrawn(): void {
    this.editor.saveIfCellLost();
  }

  switchOff(): void {
    // What has been typed is not lost, though the attribute has gone.
    this.editor.save();
    this.#discardUnsaved();
    for (const view of this.#host.grid.views()) this.marks.erase(view);
  }

  #discardUnsaved(): void {
    this.editor.cancel();
    this.history.clear();
    for (const state of this.states.all()) this.states.dismiss(state);
  }
}

export function create(host: FeatureHost): Feature {
  const editing = new Editing(host);
  return {
    ...gestures(host, editing),
    observer: editing,
    services: { edits: editing },
    connect: () => () => editing.editor.save(),
    dispose: () => editing.switchOff(),
  };
}
