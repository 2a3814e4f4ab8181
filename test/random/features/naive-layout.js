import { part } from '../../helpers.js';
import { across, AXES, pair } from '../naive-matrix.js';

const NUMBER_FORMATS = {
  "currency('USD', 0)": { style: 'currency', currency: 'USD', maximumFractionDigits: 0 },
  'number(1)': { minimumFractionDigits: 1 },
};

const isSamePath = (a, b, depth) => `${a?.slice(0, depth)}` === `${b?.slice(0, depth)}`;

/** Where the lines and cells of some data must be under the element's switches. No code from `src/`. */
export class NaiveLayout {
  constructor(element, data) {
    Object.assign(this, data.expected(element));
    this.element = element;
    this.model = data.model;
    this.isOnCanvas = !!part(element, 'canvas');
    this.hasCells = AXES.every((axis) => this.lines[axis].length);
    this.hasSections = element.sections && !this.isOnCanvas;
    this.pinned = pair((axis) => this.#pinned(axis));
    /** What each ARIA index after the headers stands for: a line's `index`, a `heading`, or both. */
    this.slots = pair((axis) =>
      axis === 'rows' && this.hasSections
        ? this.#sections()
        : this.lines[axis].map((_, index) => ({ index })),
    );
    this.format = new Intl.NumberFormat('en', NUMBER_FORMATS[element.format]).format;
  }

  textAt(place) {
    const value = this.valueAt(place);
    if (value === null) return '';
    // A pivot's counts are never shown as money.
    const isPlain = this.isCountAt?.(place) && this.element.format?.startsWith('currency');
    return isPlain ? value.toLocaleString('en') : this.format(value);
  }

  /** How many ARIA indexes of an axis its headers take, if the data tells. */
  headerCount(axis) {
    const depth = this.depths?.[across(axis)];
    if (depth === undefined) return undefined;
    if (axis === 'rows' || !this.element.sections) return 1 + depth;
    // The canvas shows the outermost of the sections as a band.
    return 1 + (this.isOnCanvas ? Math.min(1, depth) : 0);
  }

  /** The first and the last line of the merged cell at a place, on each axis. */
  rangeAt(place) {
    const value = this.valueAt(place);
    const down = (columns) =>
      this.#run('rows', place.rows, (rows) => this.valueAt({ rows, columns }) === value);
    if (value === null) return pair((axis) => [place[axis], place[axis]]);
    const rows = down(place.columns);
    const joins = (columns) =>
      this.valueAt({ ...place, columns }) === value && `${down(columns)}` === `${rows}`;
    return { rows, columns: this.#run('columns', place.columns, joins) };
  }

  #run(axis, index, joins) {
    const { merged } = this.element;
    const isOn = merged === true || merged === this.model.turn(axis);
    const lines = this.lines[axis];
    const { start, end } = this.pinned[axis];
    const meets = (at) =>
      ![0, start, end, lines.length].includes(at) &&
      this.#sticks(axis, at - 1) === this.#sticks(axis, at) &&
      isSamePath(lines[at - 1].path, lines[at].path) &&
      !lines[at - 1].isTotal &&
      !lines[at].isTotal;
    let [first, last] = [index, index];
    if (!isOn || this.isOnCanvas || this.model.isLate) return [first, last];
    while (meets(first) && joins(first - 1)) first--;
    while (meets(last + 1) && joins(last + 1)) last++;
    return [first, last];
  }

  /** Pinned lines give way in a small view. Only the element can tell which have. */
  #sticks(axis, index) {
    const { start, end } = this.pinned[axis];
    if (index >= start && index < end) return false;
    const pin = `--_${axis}-pin-${index}`;
    return !!part(this.element, 'grid').style.getPropertyValue(pin);
  }

  /** The lines from `start` up to `end` are those that scroll. */
  #pinned(axis) {
    const setting = this.element[axis === 'rows' ? 'pinnedRows' : 'pinnedColumns'];
    const [atStart, atEnd = 0] = (setting ?? '0').split(' ').map(Number);
    const { length } = this.lines[axis];
    const start = Math.min(atStart, length);
    return { start, end: Math.max(start, length - atEnd) };
  }

  #sections() {
    return this.lines.rows.flatMap(({ path, isTotal, isMeasure }, index, lines) => {
      const slots = [];
      for (let depth = 1; depth <= path.length; depth++) {
        if (isSamePath(lines[index - 1]?.path, path, depth)) continue;
        const heading = path.slice(0, depth);
        if (isTotal && !isMeasure && depth === path.length) return [...slots, { heading, index }];
        slots.push({ heading });
        if (!isMeasure && this.isCollapsed('rows', heading)) return slots;
      }
      return [...slots, { index }];
    });
  }
}
