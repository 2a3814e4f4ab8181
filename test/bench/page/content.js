// Geometry and cell content that every contestant must reproduce.

// The container.
export const WIDTH = 1200;
export const HEIGHT = 800;

// Every cell, headers included.
export const COLUMN_WIDTH = 100;
export const ROW_HEIGHT = 28;

export const rowLabel = (r) => `R${r}`;
export const columnLabel = (c) => `C${c}`;
export const barWidth = (v) => `${v % 97}%`;

/** Styles for rich cells. The page has them; a shadow root must add them itself. */
export const RICH_CSS = `.bar{display:block;height:3px;background:#48c}.num{display:block;line-height:20px}`;

/** Draws <span class=num> + <i class=bar> into `el`, reusing them if they are there. */
export function paintRich(el, v) {
  let num = el.firstElementChild;
  if (!num) {
    num = document.createElement('span');
    num.className = 'num';
    num.append('');
    const bar = document.createElement('i');
    bar.className = 'bar';
    el.replaceChildren(num, bar);
  }
  const text = String(v);
  if (num.firstChild.data === text) return el;
  num.firstChild.data = text;
  num.nextSibling.style.width = barWidth(v);
  return el;
}

export function range(n, f) {
  const out = new Array(n);
  for (let i = 0; i < n; i++) out[i] = f(i);
  return out;
}

/** For peers that need row objects: `{id}` stubs whose c0..cN fields are prototype getters. */
export function lazyRows(rows, columns, value) {
  // eslint-disable-next-line @typescript-eslint/no-extraneous-class -- the getters are added below
  class Row {
    constructor(id) {
      this.id = id;
    }
  }
  for (let c = 0; c < columns; c++) {
    Object.defineProperty(Row.prototype, `c${c}`, {
      get() {
        return value(this.id, c);
      },
      set() {},
    });
  }
  return range(rows, (r) => new Row(r));
}
