// Only the modules needed. Rows are {id} stubs read through valueGetter; above 100,000 rows
// the infinite row model makes them on demand (that module is left out of the size figure).
import {
  ClientSideRowModelModule,
  InfiniteRowModelModule,
  RenderApiModule,
  RowApiModule,
  createGrid,
  themeQuartz,
} from 'ag-grid-community';
import {
  COLUMN_WIDTH,
  ROW_HEIGHT,
  columnLabel,
  paintRich,
  range,
  rowLabel,
} from '../page/content.js';

class RichCell {
  init({ value }) {
    this.el = paintRich(document.createElement('div'), value);
  }
  getGui() {
    return this.el;
  }
  refresh({ value }) {
    paintRich(this.el, value);
    return true;
  }
}

export default {
  cellSelector: '.ag-cell,.ag-header-cell',
  mount(container, { rows, columns, value, rich }, variant) {
    const infinite = !SIZE_BUILD && rows > 100000;
    const stubs = (from, to) => range(to - from, (i) => ({ id: from + i }));
    const api = createGrid(
      container,
      {
        theme: themeQuartz.withParams({
          fontFamily: 'sans-serif',
          fontSize: 13,
          wrapperBorder: false,
          wrapperBorderRadius: 0,
        }),
        rowHeight: ROW_HEIGHT,
        headerHeight: ROW_HEIGHT,
        animateRows: false,
        suppressRowHoverHighlight: true,
        suppressColumnMoveAnimation: true,
        defaultColDef: {
          width: COLUMN_WIDTH,
          sortable: false,
          resizable: false,
          suppressMovable: true,
          cellDataType: false,
        },
        columnDefs: [
          {
            colId: 'head',
            headerName: '',
            pinned: 'left',
            valueGetter: (p) => p.data && rowLabel(p.data.id),
          },
          ...range(columns, (c) => ({
            colId: `c${c}`,
            headerName: columnLabel(c),
            cellRenderer: rich ? RichCell : undefined,
            valueGetter: (p) => p.data && value(p.data.id, c),
          })),
        ],
        ...(infinite
          ? {
              rowModelType: 'infinite',
              datasource: {
                getRows: (p) =>
                  p.successCallback(stubs(p.startRow, Math.min(rows, p.endRow)), rows),
              },
            }
          : { rowData: stubs(0, rows) }),
        ...variant,
      },
      {
        modules: [
          !SIZE_BUILD && infinite ? InfiniteRowModelModule : ClientSideRowModelModule,
          RenderApiModule,
          RowApiModule,
        ],
      },
    );
    const port = container.querySelector('.ag-grid-viewport');
    return {
      scrollTo: (x, y) => port.scrollTo(x, y),
      update(changes) {
        // With no arguments refreshCells compares the rendered cells and redraws those that differ.
        const [{ row, column }] = changes;
        api.refreshCells(
          changes.length > 1
            ? {}
            : { rowNodes: [api.getDisplayedRowAtIndex(row)], columns: [`c${column}`] },
        );
      },
      cell: (r, c) =>
        container.querySelector(`.ag-row[row-index="${r}"]`)?.querySelector(`[col-id="c${c}"]`),
      destroy: () => api.destroy(),
    };
  },
};
