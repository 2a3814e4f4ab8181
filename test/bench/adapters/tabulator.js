// Core plus two modules, both renderers virtual. Rows are stubs with lazy getters.
import { FormatModule, FrozenColumnsModule, Tabulator } from 'tabulator-tables';
import 'tabulator-tables/dist/css/tabulator.min.css';
import {
  COLUMN_WIDTH,
  HEIGHT,
  ROW_HEIGHT,
  columnLabel,
  lazyRows,
  paintRich,
  range,
  rowLabel,
} from '../page/content.js';

Tabulator.registerModule([FormatModule, FrozenColumnsModule]);
// Rows get their height in CSS too: with rowHeight alone they drift as the table scrolls.
const CSS = `.tabulator{border:0;font:inherit}.tabulator-tableholder{overflow-anchor:none}.tabulator-row{height:${ROW_HEIGHT}px}
  .tabulator .tabulator-header .tabulator-col{height:${ROW_HEIGHT - 1}px!important}`;
const richCell = (cell) => paintRich(document.createElement('div'), cell.getValue());

export default {
  cellSelector: '.tabulator-cell,.tabulator-col',
  async mount(container, { rows, columns, value, rich }) {
    container.innerHTML = `<style>${CSS}</style><div></div>`;
    const table = new Tabulator(container.lastChild, {
      height: HEIGHT,
      rowHeight: ROW_HEIGHT,
      renderHorizontal: 'virtual',
      nestedFieldSeparator: false,
      columnDefaults: { width: COLUMN_WIDTH },
      columns: [
        { field: 'id', title: '', frozen: true, formatter: (cell) => rowLabel(cell.getValue()) },
        ...range(columns, (c) => ({
          field: `c${c}`,
          title: columnLabel(c),
          formatter: rich ? richCell : undefined,
        })),
      ],
      data: lazyRows(rows, columns, value),
    });
    await new Promise((done) => table.on('tableBuilt', done));
    const port = container.querySelector('.tabulator-tableholder');
    let handles,
      lastY = 0;
    return {
      scrollTo(x, y) {
        // After a long jump it snaps to row floor(scrollTop / scrollHeight * rows), so aim at that row's middle.
        const far = Math.abs(y - lastY) > HEIGHT * 2;
        lastY = y;
        port.scrollTo(x, far ? ((y / ROW_HEIGHT + 0.5) / rows) * port.scrollHeight : y);
      },
      update(changes) {
        handles ??= table.getRows(); // avoids updateData's search by id
        const patches = new Map();
        for (const u of changes)
          patches.set(u.row, { ...patches.get(u.row), [`c${u.column}`]: u.value });
        for (const [row, patch] of patches) handles[row].update(patch);
      },
      cell: (r, c) =>
        (table.rowManager.rows[r]?.element || null)?.querySelector(`[tabulator-field="c${c}"]`),
      destroy: () => table.destroy(),
    };
  },
};
