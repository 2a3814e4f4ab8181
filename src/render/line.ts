import { isTotal } from '../model/total.js';
import type { ShownLines } from './shown.js';

/** The index of the line that holds the other axis's headers. */
export const HEADER = -1;

/** A drawn row or column. It keeps its nodes, and is given to another index when it leaves. */
export class Line {
  index = HEADER;
  sourceIndex = HEADER;
  value: unknown;
  key: unknown;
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

  assign(lines: ShownLines, index: number, value: unknown, key: unknown): void {
    this.listen(false);
    this.index = index;
    this.sourceIndex = lines.sourceIndex(index);
    this.value = value;
    this.key = key;
    this.total = isTotal(value);
    this.stale = true;
    this.listen(true);
  }

  /** Starts or stops following a header value that fires `change`. */
  listen(on: boolean): void {
    if (!(this.value instanceof EventTarget)) return;
    this.value[on ? 'addEventListener' : 'removeEventListener']('change', this);
  }

  handleEvent(): void {
    this.stale = true;
    this.#onChange();
  }
}
