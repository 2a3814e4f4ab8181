// Says whether the screen shows what it should. Cells are [row, column], and -1 is the header.
import {
  COLUMN_WIDTH,
  HEIGHT,
  ROW_HEIGHT,
  WIDTH,
  barWidth,
  columnLabel,
  range,
  rowLabel,
} from './content.js';

const SLACK = 5; // px a cell may be from where it belongs: borders differ between peers
const GUTTER = 20; // px left unchecked at the right and the bottom, for scrollbars

function elementAt(selector, x, y, root = document) {
  for (const element of root.elementsFromPoint(x, y)) {
    if (element.shadowRoot && element.shadowRoot !== root && element.getRootNode() === root) {
      const inner = elementAt(selector, x, y, element.shadowRoot);
      if (inner) return inner;
    }
    if (element.matches(selector)) return element;
  }
}

export class Screen {
  /** The scroll position that the grid was last asked for. */
  x = 0;
  y = 0;
  #adapter;
  #grid;
  #data;

  constructor(adapter, grid, data) {
    this.#adapter = adapter;
    this.#grid = grid;
    this.#data = data;
  }

  /** The first and last row and column whose centre is in view. */
  view() {
    const { rows, columns, pinned } = this.#data;
    // One line at each end is pinned, and covers another. Adding 0 also turns -0 into 0.
    const covered = pinned ? 1 : 0;
    return {
      firstRow: Math.ceil((this.y + SLACK - ROW_HEIGHT / 2) / ROW_HEIGHT) + covered,
      firstColumn: Math.ceil((this.x + SLACK - COLUMN_WIDTH / 2) / COLUMN_WIDTH) + covered,
      lastRow: Math.min(
        rows - 1,
        Math.floor((this.y + HEIGHT - GUTTER - ROW_HEIGHT * 1.5) / ROW_HEIGHT) - covered,
      ),
      lastColumn: Math.min(
        columns - 1,
        Math.floor((this.x + WIDTH - GUTTER - COLUMN_WIDTH * 1.5) / COLUMN_WIDTH) - covered,
      ),
    };
  }

  corners() {
    const { firstRow, lastRow, firstColumn, lastColumn } = this.view();
    return [
      [lastRow, lastColumn],
      [firstRow, firstColumn],
      [lastRow, -1],
      [-1, lastColumn],
    ];
  }

  everything() {
    const { firstRow, lastRow, firstColumn, lastColumn } = this.view();
    const lines = (first, last) => [-1, ...range(last - first + 1, (i) => first + i)];
    const columns = lines(firstColumn, lastColumn);
    return lines(firstRow, lastRow)
      .flatMap((row) => columns.map((column) => [row, column]))
      .slice(1);
  }

  /**
   * What is wrong with the first of `cells` that is. Hit-testing also reaches the headers, but
   * costs several ms, so timed steps ask the adapter for the element instead.
   */
  firstFault(cells, hitTest) {
    for (const [row, column] of cells) {
      const fault = this.#fault(row, column, hitTest);
      if (fault) return `(${row},${column}) ${fault}`;
    }
  }

  #fault(row, column, hitTest) {
    const isHeader = row < 0 || column < 0;
    if (isHeader && !hitTest) return;
    const { value, rich } = this.#data;
    const left = column < 0 ? 0 : (column + 1) * COLUMN_WIDTH - this.x;
    const top = row < 0 ? 0 : (row + 1) * ROW_HEIGHT - this.y;
    const seen = this.#look(row, column, hitTest && { left, top });
    if (!seen) return 'is blank';

    const wanted =
      row < 0 ? columnLabel(column) : column < 0 ? rowLabel(row) : String(value(row, column));
    if (seen.text !== wanted) return `shows "${seen.text.slice(0, 30)}", not "${wanted}"`;
    if (Math.abs(seen.left - left) > SLACK || Math.abs(seen.top - top) > SLACK) {
      return `is at ${seen.left},${seen.top}, not ${left},${top}`;
    }
    if (rich && !isHeader && seen.bar !== barWidth(value(row, column))) return 'has the wrong bar';
  }

  /** The text, the place and the bar of a cell. Given a `corner`, it hit-tests the cell there. */
  #look(row, column, corner) {
    const { isCanvas, cellSelector } = this.#adapter;
    if (isCanvas) return this.#grid.drawn(row, column);
    const element = corner
      ? elementAt(cellSelector, corner.left + COLUMN_WIDTH / 2, corner.top + ROW_HEIGHT / 2)
      : this.#grid.cell(row, column);
    if (!element?.isConnected) return undefined;
    const { left, top } = element.getBoundingClientRect();
    const bar = this.#data.rich ? element.querySelector('.bar')?.style.width : undefined;
    return { text: element.textContent.trim(), left, top, bar };
  }
}
