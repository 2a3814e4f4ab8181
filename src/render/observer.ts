import type { ExactChange } from '../model/change.js';
import type { MatrixItem } from '../model/item.js';
import type { Content } from './content.js';
import type { ItemView } from './item-view.js';
import type { Shown } from './shown.js';

/** The matrix as it is printed. */
export interface PrintedTable {
  readonly shown: Shown;
  readonly table: HTMLTableElement;
  /** The items row by row, each in a `<td>`. The headers are the first row and column. */
  readonly views: readonly (readonly ItemView[])[];
  /** What others add to the table goes in here too, to be cleared with it. */
  readonly contents: Content[];
}

/** The points at which others take part in drawing. */
export interface RenderObserver {
  /** Everything is about to be drawn anew. The old scene is still in the DOM. */
  willShow?(): void;
  /**
   * An item has its value and is about to be filled. `previous` is what it showed before, unless
   * it stood for other data then. Return true to have filled it yourself; later
   * observers get that as `filled`.
   */
  fillItem?(
    view: ItemView,
    previous: MatrixItem | undefined,
    filled?: boolean,
  ): boolean | undefined;
  /** An item has been filled. */
  itemFilled?(view: ItemView): void;
  /** The lines of the window have changed, and are about to be measured. */
  windowDrawn?(): void;
  /** The view has been scrolled, or has changed its size. */
  viewMoved?(): void;
  /** A cell or a line has changed, whether or not it is drawn. Its indexes are as shown. */
  changed?(change: ExactChange): void;
  /** The item that an event is meant for, where it has come through no item's box. */
  viewUnder?(event: Event): ItemView | undefined;
  /** A table has been made for printing, and may still be changed. */
  willPrint?(printout: PrintedTable): void;
}
