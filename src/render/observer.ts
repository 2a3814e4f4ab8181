import type { MatrixItem } from '../model/item.js';
import type { ItemView } from './item-view.js';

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
}
