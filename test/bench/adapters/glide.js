// Glide Data Grid, which draws on a canvas. There are no cells to look at, so it tells the harness
// what it last drew in each cell, and where it now has that cell.
import '@glideapps/glide-data-grid/dist/index.css';
import { DataEditor, GridCellKind } from '@glideapps/glide-data-grid';
import { createElement, createRef } from 'react';
import { createRoot } from 'react-dom/client';
import {
  COLUMN_WIDTH,
  HEIGHT,
  ROW_HEIGHT,
  WIDTH,
  barWidth,
  columnLabel,
  range,
  rowLabel,
} from '../page/content.js';

export default {
  isCanvas: true,
  async mount(container, { rows, columns, value, rich }) {
    // Its column 0 is frozen, and holds the row headers.
    const drawn = new Map();
    const keyOf = (row, column) => row * (columns + 1) + column;

    function getCellContent([column, row]) {
      const text = column === 0 ? rowLabel(row) : String(value(row, column - 1));
      return { kind: GridCellKind.Text, data: text, displayData: text, allowOverlay: false };
    }

    function drawCell({ ctx, rect, row, col, cell }, drawText) {
      drawText();
      const bar = rich && col > 0 ? barWidth(cell.data) : undefined;
      if (bar) {
        const { fillStyle } = ctx;
        ctx.fillStyle = '#48c';
        ctx.fillRect(rect.x + 6, rect.y + 22, ((rect.width - 12) * parseInt(bar)) / 100, 3);
        ctx.fillStyle = fillStyle;
      }
      drawn.set(keyOf(row, col - 1), { text: cell.displayData, bar });
    }

    function drawHeader({ column, columnIndex }, drawTitle) {
      drawTitle();
      drawn.set(keyOf(-1, columnIndex - 1), { text: column.title });
    }

    const editor = createRef();
    const root = createRoot(container);
    root.render(
      createElement(DataEditor, {
        ref: editor,
        width: WIDTH,
        height: HEIGHT,
        rows,
        columns: range(columns + 1, (at) => ({
          title: at === 0 ? '' : columnLabel(at - 1),
          width: COLUMN_WIDTH,
        })),
        rowHeight: ROW_HEIGHT,
        headerHeight: ROW_HEIGHT,
        freezeColumns: 1,
        smoothScrollX: true,
        smoothScrollY: true,
        getCellContent,
        drawCell,
        drawHeader,
      }),
    );
    return {
      scrollTo: (x, y) => container.querySelector('.dvn-scroller').scrollTo(x, y),
      update(changes) {
        editor.current.updateCells(changes.map(({ row, column }) => ({ cell: [column + 1, row] })));
      },
      drawn(row, column) {
        const content = drawn.get(keyOf(row, column));
        const box = content && editor.current?.getBounds(column + 1, row);
        return box && { ...content, left: box.x, top: box.y };
      },
      destroy: () => root.unmount(),
    };
  },
};
