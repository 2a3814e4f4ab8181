import type { Floating } from '../../dom/floating.js';
import { isEmpty } from '../../model/compare.js';
import type { ItemView } from '../../render/item-view.js';
import type { FeatureHost } from '../feature.js';
import { Cell } from './cell.js';
import type { ChoiceList } from './choice-list.js';
import { readFrom, type Control } from './controls.js';
import { kindOf, parse, type Kind } from './values.js';
import type { Edit } from './writer.js';

/** A value that the user is entering, in an editor or in place, and the cell that it is for. */
export class Session {
  readonly view: ItemView;
  readonly cell: Cell;
  readonly kind: Kind;
  /** The control that was last changed. Without one there is nothing to save. */
  control: Control | undefined;
  /** Holds the editor, and floats over the cell. A control that edits in place has none. */
  box: HTMLElement | undefined;
  floating: Floating | undefined;
  /** The built-in editor, if the cell has choices. */
  list: ChoiceList | undefined;
  readonly #host: FeatureHost;
  readonly #covered: readonly Cell[];
  readonly #old: unknown;
  readonly #generation: number;

  constructor(host: FeatureHost, view: ItemView, old: unknown) {
    this.#host = host;
    this.#old = old;
    this.#generation = view.generation;
    this.view = view;
    this.cell = Cell.of(host, view);
    this.#covered = Cell.coveredBy(host, view);
    this.kind = kindOf(host, this.cell, old);
  }

  /** Whether a draw has removed its nodes, or has given them to another cell. */
  get hasLostCell(): boolean {
    return this.view.generation !== this.#generation || !(this.box ?? this.control)?.isConnected;
  }

  /** The first is that of its own cell. A merged item adds one for each cell that it covers. */
  get edits(): Edit[] {
    const { cell, control } = this;
    if (!control) return [];
    const lastKnown = (): unknown => this.#old;
    if (this.list) {
      const { draft } = this.list;
      const make = (): unknown => draft.text ?? draft.value;
      const others =
        draft.text === undefined ? this.#covered.map((other) => ({ cell: other, make })) : [];
      return [{ cell, draft, make, lastKnown }, ...others];
    }
    try {
      const value = readFrom(this.#host, control, this.kind, this.#old);
      // The cell may not have loaded when the typing began, so only now is its kind certain.
      const make = (previous: unknown): unknown =>
        typeof value === 'string' && !isEmpty(previous)
          ? parse(this.#host, value, kindOf(this.#host, cell, previous))
          : value;
      const others = this.#covered.map((other) => ({ cell: other, make }));
      return [{ cell, draft: { value }, make, lastKnown }, ...others];
    } catch (error) {
      const make = (): never => {
        throw error;
      };
      return [{ cell, draft: { text: control.value }, text: control.value, make, lastKnown }];
    }
  }
}
