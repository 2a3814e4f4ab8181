import type { Bookmark } from '../model/bookmark.js';
import { isTotal } from '../model/total.js';
import type { ShownLines } from './shown.js';

/** The index of the line that holds the other axis's headers. */
export const HEADER = -1;

const isEventTarget = (value: unknown): value is EventTarget =>
  typeof (value as EventTarget | undefined)?.addEventListener === 'function';

/** A drawn row or column. It keeps its nodes, and is given to another index when it leaves. */
export class Line {
  index = HEADER;
  sourceIndex = HEADER;
  /** The header value. */
  value: unknown;
  /** The line of the source that it stands for. The line of the headers has none. */
  bookmark!: Bookmark;
  total = false;
  /** Goes up when the line starts to stand for other data. */
  generation = 0;
  /** Its place among the drawn lines; -1 until its nodes are in the grid. */
  order = -1;
  /** Its items must be read again. */
  stale = true;
  readonly #onChange: () => void;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  assign(lines: ShownLines, index: number, bookmark = lines.bookmark(index)): void {
    this.listen(false);
    this.index = index;
    this.sourceIndex = bookmark.index;
    this.value = bookmark.header;
    this.bookmark = bookmark;
    this.total = isTotal(this.value);
    this.stale = true;
    this.listen(true);
  }

  /** Starts or stops following a header value that fires `change`. */
  listen(on: boolean): void {
    if (typeof this.value !== 'object' || !isEventTarget(this.value)) return;
    this.value[on ? 'addEventListener' : 'removeEventListener']('change', this);
  }

  handleEvent(): void {
    this.stale = true;
    this.#onChange();
  }
}
