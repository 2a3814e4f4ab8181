// Every cell is a div in one CSS grid. No virtualization.
import { COLUMN_WIDTH, ROW_HEIGHT, columnLabel, paintRich, rowLabel } from '../page/content.js';

const MAX_CELLS = 100000;
const CSS = `.port{height:100%;overflow:auto;contain:strict;background:#fff;will-change:scroll-position}
  .grid{display:grid;width:max-content;grid-auto-rows:${ROW_HEIGHT}px}
  .cell{box-sizing:border-box;padding:0 6px;line-height:${ROW_HEIGHT - 1}px;border:solid #ddd;border-width:0 1px 1px 0}
  .top,.left{position:sticky;background:#eee}.left{left:0;z-index:1}.top{top:0;z-index:2}.top.left{z-index:3}`;

export default {
  cellSelector: '.cell',
  mount(container, { rows, columns, value, rich }) {
    if (rows * columns > MAX_CELLS) throw new Error(`not attempted above ${MAX_CELLS} cells`);
    container.innerHTML = `<style>${CSS}</style><div class=port><div class=grid></div></div>`;
    const port = container.lastChild,
      grid = port.firstChild,
      cells = [];
    grid.style.gridTemplateColumns = `repeat(${columns + 1},${COLUMN_WIDTH}px)`;
    const draw = (el, v) => (rich ? paintRich(el, v) : (el.firstChild.data = v));
    for (let r = -1; r < rows; r++) {
      for (let c = -1; c < columns; c++) {
        const el = grid.appendChild(document.createElement('div'));
        el.className = `cell${r < 0 ? ' top' : ''}${c < 0 ? ' left' : ''}`;
        el.append(r < 0 ? (c < 0 ? '' : columnLabel(c)) : c < 0 ? rowLabel(r) : '');
        if (r >= 0 && c >= 0) {
          draw(el, value(r, c));
          cells.push(el);
        }
      }
    }
    return {
      scrollTo: (x, y) => port.scrollTo(x, y),
      update(changes) {
        for (const u of changes) draw(cells[u.row * columns + u.column], u.value);
      },
      cell: (r, c) => cells[r * columns + c],
      destroy: () => container.replaceChildren(),
    };
  },
};
