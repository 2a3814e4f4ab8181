// Virtual data listener, so nothing is materialized. Sub-cell scrolling is on so that it
// scrolls by the pixel like the others. material.css is left out: it imports a web font.
import 'regular-table';
import 'regular-table/dist/css/sub-cell-scrolling.css';
import {
  COLUMN_WIDTH,
  ROW_HEIGHT,
  columnLabel,
  paintRich,
  range,
  rowLabel,
} from '../page/content.js';

const CSS = `regular-table table{border-spacing:0;font:inherit}
  regular-table :is(td,th){box-sizing:border-box;min-width:${COLUMN_WIDTH}px;max-width:${COLUMN_WIDTH}px;height:${ROW_HEIGHT}px;padding:0 6px;
    white-space:nowrap;font-weight:400;border:solid #ddd;border-width:0 1px 1px 0}
  regular-table th{background:#eee}`;

export default {
  cellSelector: 'td,th',
  async mount(container, { rows, columns, value, rich }) {
    container.innerHTML = `<style>${CSS}</style><regular-table></regular-table>`;
    const table = container.lastChild;
    table.setDataListener((x0, y0, x1, y1) => {
      const width = Math.max(0, Math.min(x1, columns) - x0),
        height = Math.max(0, Math.min(y1, rows) - y0);
      return {
        num_rows: rows,
        num_columns: columns,
        num_row_headers: 1,
        num_column_headers: 1,
        row_height: ROW_HEIGHT,
        merge_headers: 'none',
        row_headers: range(height, (i) => [rowLabel(y0 + i)]),
        column_headers: range(width, (j) => [columnLabel(x0 + j)]),
        data: range(width, (j) => range(height, (i) => (rich ? '' : value(y0 + i, x0 + j)))),
      };
    });
    if (rich) {
      table.addStyleListener(() => {
        for (const td of table.querySelectorAll('tbody td')) {
          const { x, y } = table.getMeta(td);
          paintRich(td, value(y, x));
        }
      });
    }
    await table.draw();
    return {
      scrollTo: (x, y) => table.scrollTo(x, y),
      update: () => {
        table.draw({ cache: true, preserve_width: true });
      }, // it has no per-cell update
      cell(r, c) {
        const first = table.querySelector('tbody td'),
          at = first && table.getMeta(first);
        return at && first.parentNode.parentNode.rows[r - at.y]?.cells[c - at.x + 1];
      },
      destroy: () => container.replaceChildren(),
    };
  },
};
