// Base build with no plugins and no auto-sizing. Rows are {id} stubs read through column accessors.
import Handsontable from 'handsontable/base';
import { mainTheme, registerTheme } from 'handsontable/themes';
import {
  COLUMN_WIDTH,
  HEIGHT,
  ROW_HEIGHT,
  WIDTH,
  columnLabel,
  paintRich,
  range,
  rowLabel,
} from '../page/content.js';

const CSS = `.handsontable :is(td,th){padding-block:0!important;font:13px/20px sans-serif!important}
  .handsontable th .relative{padding-block:0!important;min-height:0!important}`;

export default {
  cellSelector: 'td,th',
  mount(container, { rows, columns, value, rich }) {
    container.innerHTML = `<style>${CSS}</style><div></div>`;
    const hot = new Handsontable(container.lastChild, {
      licenseKey: 'non-commercial-and-evaluation',
      theme: registerTheme(mainTheme).setDensityType('compact'),
      width: WIDTH,
      height: HEIGHT,
      colWidths: COLUMN_WIDTH,
      rowHeights: ROW_HEIGHT,
      rowHeaderWidth: COLUMN_WIDTH,
      columnHeaderHeight: ROW_HEIGHT,
      autoRowSize: false,
      autoColumnSize: false,
      wordWrap: false,
      rowHeaders: rowLabel,
      colHeaders: columnLabel,
      data: range(rows, (id) => ({ id })),
      dataSchema: () => ({ id: 0 }),
      columns: range(columns, (c) => ({ data: (row) => value(row.id, c) })),
      ...(rich && {
        renderer: (_, td, r, c, prop, v) => {
          paintRich(td, v);
        },
      }),
    });
    const port = container.querySelector('.ht_master .wtHolder');
    return {
      scrollTo: (x, y) => port.scrollTo(x, y),
      update: () => hot.render(),
      cell: (r, c) => hot.getCell(r, c),
      destroy: () => hot.destroy(),
    };
  },
};
