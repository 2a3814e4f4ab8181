// A featureless two-axis recycler in a shadow root: the practical limit.
// Rows and cells are absolutely positioned, and those that leave the window are repositioned.
import {
  COLUMN_WIDTH,
  RICH_CSS,
  ROW_HEIGHT,
  columnLabel,
  paintRich,
  range,
  rowLabel,
} from '../page/content.js';

const css = (width, height) => `${RICH_CSS}
  .port{height:100%;overflow:auto;overflow-anchor:none;contain:strict;background:#fff;will-change:scroll-position}
  .body{position:relative;box-sizing:border-box;width:${width}px;height:${height}px}
  .row{position:absolute;top:0;width:100%;height:${ROW_HEIGHT}px}
  .row.top{position:sticky;top:0;z-index:2}
  .cell{position:absolute;top:0;box-sizing:border-box;width:${COLUMN_WIDTH}px;height:${ROW_HEIGHT}px;padding:0 6px;
    line-height:${ROW_HEIGHT - 1}px;white-space:nowrap;border:solid #ddd;border-width:0 1px 1px 0}
  .row>.head{position:sticky;left:0;z-index:1}
  .head,.top>.cell{background:#eee}`;

function div(className, parent) {
  const element = document.createElement('div');
  element.className = className;
  parent.append(element);
  return element;
}

function setText(element, text) {
  if (element.firstChild) element.firstChild.data = text;
  else element.textContent = text;
}

/** Rotates `list` for a shift of `by`, and gives the range of indexes that need new content. */
function recycle(list, by) {
  if (!by) return [0, 0];
  if (Math.abs(by) >= list.length) return [0, list.length];
  if (by < 0) {
    list.unshift(...list.splice(by));
    return [0, -by];
  }
  list.push(...list.splice(0, by));
  return [list.length - by, list.length];
}

const firstAt = (offset, size, max) => Math.max(0, Math.min(max, Math.floor(offset / size)));

export default {
  cellSelector: '.cell',
  mount(container, { rows, columns, value, rich }) {
    const rowCount = Math.min(rows, Math.ceil(container.clientHeight / ROW_HEIGHT));
    const columnCount = Math.min(columns, Math.ceil(container.clientWidth / COLUMN_WIDTH));

    const host = div('', container);
    host.style.height = '100%';
    const root = host.attachShadow({ mode: 'open' });
    root.innerHTML = `<style>${css((columns + 1) * COLUMN_WIDTH, (rows + 1) * ROW_HEIGHT)}</style>`;
    const port = div('port', root);
    const body = div('body', port);

    function makeLine(className) {
      const element = div(className, body);
      return {
        element,
        head: div('cell head', element),
        cells: range(columnCount, () => div('cell', element)),
      };
    }
    const header = makeLine('row top');
    const lines = range(rowCount, () => makeLine('row')); // in visual order, as are their cells
    let firstRow = 0;
    let firstColumn = 0;

    function draw(cell, row, column) {
      if (row < 0) setText(cell, columnLabel(column));
      else if (rich) paintRich(cell, value(row, column));
      else setText(cell, value(row, column));
    }

    function render(rowShift, columnShift) {
      const [freshFrom, freshTo] = recycle(lines, rowShift);
      for (let i = -1; i < rowCount; i++) {
        const fresh = i >= freshFrom && i < freshTo;
        if (!fresh && !columnShift) continue;
        const { element, head, cells } = i < 0 ? header : lines[i];
        const row = i < 0 ? -1 : firstRow + i;
        if (fresh) {
          element.style.transform = `translateY(${(row + 1) * ROW_HEIGHT}px)`;
          setText(head, rowLabel(row));
        }
        const [from, to] = recycle(cells, columnShift);
        for (let j = from; j < to; j++)
          cells[j].style.left = `${(firstColumn + j + 1) * COLUMN_WIDTH}px`;
        for (let j = fresh ? 0 : from; j < (fresh ? columnCount : to); j++)
          draw(cells[j], row, firstColumn + j);
      }
    }
    render(rowCount, columnCount);

    function follow() {
      const rowShift = firstAt(port.scrollTop, ROW_HEIGHT, rows - rowCount) - firstRow;
      const columnShift =
        firstAt(port.scrollLeft, COLUMN_WIDTH, columns - columnCount) - firstColumn;
      firstRow += rowShift;
      firstColumn += columnShift;
      if (rowShift || columnShift) render(rowShift, columnShift);
    }
    port.addEventListener('scroll', follow, { passive: true });

    return {
      scrollTo: (x, y) => port.scrollTo(x, y),
      update(changes) {
        for (const { row, column } of changes) {
          const i = row - firstRow;
          const j = column - firstColumn;
          if (i >= 0 && i < rowCount && j >= 0 && j < columnCount)
            draw(lines[i].cells[j], row, column);
        }
      },
      cell: (row, column) => lines[row - firstRow]?.cells[column - firstColumn],
      destroy: () => host.remove(),
    };
  },
};
