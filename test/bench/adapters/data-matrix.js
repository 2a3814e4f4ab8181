// The project's own build, used as a page would: a lazy source, and a <template> for rich cells.
import { createMatrix, range } from 'data-matrix-element';
import { COLUMN_WIDTH, ROW_HEIGHT, RICH_CSS, columnLabel, rowLabel } from '../page/content.js';

const RICH = `<template slot="styles"><style>${RICH_CSS}</style></template>
  <template slot="cell"><span class="num">[[ value ]]</span><i class="bar" dm-style-width="value % 97 + '%'"></i></template>`;

const FIXED_SIZES = `row-height="${ROW_HEIGHT}" column-width="${COLUMN_WIDTH}"
  header-height="${ROW_HEIGHT}" header-width="${COLUMN_WIDTH}"`;

const PINNED = 'pinned-rows="1 1" pinned-columns="1 1"';

// Content that measures the same as the fixed sizes; the rule under a row takes 1 px.
const CONTENT_SIZED = `<template slot="styles"><style>
  [part~=cell], [part~=row-header], [part~=column-header], [part~=corner] {
    min-width: ${COLUMN_WIDTH}px; padding-block: 0; line-height: ${ROW_HEIGHT - 1}px;
  }
</style></template>`;

export default {
  cellSelector: '[role=gridcell],[role=rowheader],[role=columnheader]',
  async mount(container, { rows, columns, value, rich, auto, pinned }) {
    container.innerHTML = `<data-matrix ${auto ? '' : FIXED_SIZES} ${pinned ? PINNED : ''} style="height:100%;max-height:none;font:inherit">${rich ? RICH : ''}${auto ? CONTENT_SIZED : ''}</data-matrix>`;
    const element = container.firstChild;
    const source = createMatrix({
      rows: range(rows, rowLabel),
      columns: range(columns, columnLabel),
      cell: (_row, _column, r, c) => value(r, c),
    });
    element.source = source;
    await element.updateComplete;
    const viewport = element.shadowRoot.querySelector('[part~=viewport]');
    return {
      scrollTo: (x, y) => viewport.scrollTo(x, y),
      update(changes) {
        for (const { row, column } of changes) source.notifyCell(row, column);
      },
      cell: (r, c) => element.cellElement(r, c),
      destroy: () => element.remove(),
    };
  },
};
