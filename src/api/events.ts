import type { CellItem, MatrixItem } from '../model/item.js';
import type { AxisName, MatrixSort } from '../model/source.js';
import type { MatrixSelection } from './options.js';
import type { MatrixState } from './state.js';

export interface MatrixActivateDetail<R = unknown, C = unknown, V = unknown> {
  readonly item: MatrixItem<R, C, V>;
  readonly originalEvent: MouseEvent | KeyboardEvent;
}

export interface MatrixStateDetail {
  readonly state: MatrixState;
}

export interface MatrixCommandDetail<R = unknown, C = unknown, V = unknown> {
  readonly command: string;
  /** Missing when the command comes from the empty, loading or error state of the whole matrix. */
  readonly item: MatrixItem<R, C, V> | undefined;
  readonly originalEvent: Event;
}

export interface MatrixReorderDetail<R = unknown, C = unknown> {
  /** The source's axis, and the line's header and index in the source. */
  readonly axis: 'rows' | 'columns';
  readonly header: R | C;
  readonly index: number;
  /** Where the line is shown, and where it will be. */
  readonly from: number;
  readonly to: number;
}

export interface MatrixEditDetail<R = unknown, C = unknown, V = unknown> {
  /** The cell, as the source means it. Its grid position is -1 where it is not shown. */
  readonly item: CellItem<R, C, V>;
  readonly value: V;
  readonly previous: V;
}

/** A value for the cell at these indexes of the source. */
export interface MatrixCellEdit<V = unknown> {
  readonly rowIndex: number;
  readonly columnIndex: number;
  readonly value: V;
}

export interface MatrixErrorDetail {
  readonly error: Error;
  /** The cell whose edit was refused. Its value is the draft, if there was one. */
  readonly item?: CellItem;
}

export interface MatrixSortDetail {
  /** What the `sort` property is about to become. */
  readonly sort: MatrixSort;
  /** The source's axis whose keys change. */
  readonly axis: AxisName;
}

export interface MatrixSelectDetail {
  readonly selection: MatrixSelection;
}

/** A drawn item that the page fills: a child of the element with this `slot` shows in it. */
export type SlottedItem<R = unknown, C = unknown, V = unknown> = MatrixItem<R, C, V> & {
  /** Its own for as long as it is drawn, so it also serves as a framework's key. */
  readonly slot: string;
  readonly selected: boolean;
};

export interface MatrixRenderDetail<R = unknown, C = unknown, V = unknown> {
  readonly items: readonly SlottedItem<R, C, V>[];
}

/** The element's events. All bubble and are composed. */
export interface MatrixEventMap<R = unknown, C = unknown, V = unknown> {
  /** Cancel it to stop what the click or the key would do next. */
  'matrix-activate': CustomEvent<MatrixActivateDetail<R, C, V>>;
  'matrix-state': CustomEvent<MatrixStateDetail>;
  'matrix-render': CustomEvent<MatrixRenderDetail<R, C, V>>;
  'matrix-command': CustomEvent<MatrixCommandDetail<R, C, V>>;
  /** Cancel it to leave the line where it is. */
  'matrix-reorder': CustomEvent<MatrixReorderDetail<R, C>>;
  'matrix-select': CustomEvent<MatrixSelectDetail>;
  /** A cell is about to be written. Cancel it to leave the cell as it is. */
  'matrix-edit': CustomEvent<MatrixEditDetail<R, C, V>>;
  /** The source has accepted a write. */
  'matrix-change': CustomEvent<MatrixEditDetail<R, C, V>>;
  /** Cancel it to keep the error out of the console. */
  'matrix-error': CustomEvent<MatrixErrorDetail>;
  /** Cancel it to leave the `sort` property as it is. */
  'matrix-sort': CustomEvent<MatrixSortDetail>;
}

/** Returns false if a listener cancelled the event. */
export function emit<Type extends keyof MatrixEventMap>(
  target: EventTarget,
  type: Type,
  detail: MatrixEventMap[Type]['detail'],
  cancelable = false,
): boolean {
  return target.dispatchEvent(
    new CustomEvent(type, { detail, bubbles: true, composed: true, cancelable }),
  );
}
