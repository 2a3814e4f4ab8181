// Standalone build. It needs a source array, so rows are stubs with lazy getters.
import { defineCustomElement } from '@revolist/revogrid/standalone/revo-grid.js';
import {
  COLUMN_WIDTH,
  ROW_HEIGHT,
  barWidth,
  columnLabel,
  lazyRows,
  range,
  rowLabel,
} from '../page/content.js';

defineCustomElement();
const CSS = `revo-grid{height:100%;font:inherit}
  revo-grid revogr-header .header-rgRow{height:${ROW_HEIGHT}px!important}revo-grid revogr-header{line-height:${ROW_HEIGHT}px!important}`;
const richCell = (h, { value }) => [
  h('span', { class: 'num' }, String(value)),
  h('i', { class: 'bar', style: { width: barWidth(value) } }),
];

export default {
  cellSelector: '.rgCell,.rgHeaderCell',
  mount(container, { rows, columns, value, rich }, variant) {
    container.innerHTML = `<style>${CSS}</style>`;
    const grid = Object.assign(document.createElement('revo-grid'), {
      rowSize: ROW_HEIGHT,
      colSize: COLUMN_WIDTH,
      readonly: true,
      canFocus: false,
      useClipboard: false,
      columns: [
        {
          prop: 'id',
          name: '',
          pin: 'colPinStart',
          size: COLUMN_WIDTH,
          cellTemplate: (h, p) => rowLabel(p.model.id),
        },
        ...range(columns, (c) => ({
          prop: `c${c}`,
          name: columnLabel(c),
          cellTemplate: rich ? richCell : undefined,
        })),
      ],
      source: lazyRows(rows, columns, value),
      ...variant,
    });
    container.append(grid);
    let across,
      down,
      lastX = 0,
      lastY = 0;
    return {
      scrollTo(x, y) {
        across ??= grid.querySelector('revogr-viewport-scroll.rgCol');
        down ??= across.querySelector('.vertical-inner');
        if (x !== lastX) across.scrollLeft = lastX = x;
        if (y !== lastY) down.scrollTop = lastY = y;
      },
      update: () => {
        grid.refresh('rgRow');
      }, // setDataAt did not redraw the cell in this set-up
      cell: (r, c) =>
        grid
          .querySelector('revogr-viewport-scroll.rgCol')
          ?.querySelector(`.rgRow[data-rgrow="${r}"]`)
          ?.querySelector(`[data-rgcol="${c}"]`),
      destroy: () => container.replaceChildren(),
    };
  },
};
