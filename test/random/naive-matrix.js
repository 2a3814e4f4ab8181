export const AXES = ['rows', 'columns'];
export const across = (axis) => (axis === 'rows' ? 'columns' : 'rows');
export const pair = (make) => ({ rows: make('rows'), columns: make('columns') });

const numberOf = (name) => Number(name.slice(1));

/** Few values, so that sorting meets ties, and some of them empty. */
export function firstValue(row, column) {
  const value = (numberOf(row) * 7 + numberOf(column) * 13 + numberOf(row) * numberOf(column)) % 11;
  return value === 10 ? null : value;
}

/** A filter that hides every nth line by name. */
export const hiding = (nth) => (name) => numberOf(name) % nth > 0;

/** What the element should show, worked out from nothing each time, with no code from `src/`. */
export class NaiveMatrix {
  edited = new Map();
  undone = [];
  done = [];
  /** For each axis, the user's moves: a line, and the two that it was put between. */
  moves = pair(() => []);
  page = 0;
  pageSize = undefined;
  filter = {};
  /** The filters of the headers, as a saved state lists them. */
  rules = {};
  /** Gives the lines that have passed the filters in their order before any sort. */
  cluster = (kept) => kept;
  sort = {};
  /** Whether the cells are promises, by which nothing can be sorted. */
  isLate = false;
  transposed = false;
  collapsed = new Set();
  #paths = new Map();

  constructor(counts, depths) {
    this.depths = depths;
    this.made = { ...counts };
    this.lines = pair((axis) =>
      Array.from({ length: counts[axis] }, (_, index) => {
        const name = `${axis[0]}${index}`;
        const path = [6, 3].map((size) => `${axis[0]}${size}/${Math.floor(index / size)}`);
        this.#paths.set(name, path.slice(0, depths[axis]));
        return name;
      }),
    );
  }

  pathOf = (name) => this.#paths.get(name);

  valueAt(row, column) {
    const key = row + column;
    return this.edited.has(key) ? this.edited.get(key) : firstValue(row, column);
  }

  /** A line joins its neighbour's group, so that each group stays one run. */
  put(axis, index, name = `${axis[0]}${this.made[axis]++}`) {
    const lines = this.lines[axis];
    const alone = [`${name}/a`, `${name}/b`].slice(0, this.depths[axis]);
    this.#paths.set(name, this.pathOf(lines[index] ?? lines.at(-1)) ?? alone);
    lines.splice(index, 0, name);
    return name;
  }

  /** Writes one value to each `[row, column]`, as one step. */
  edit(cells, value) {
    const changed = cells.filter((cell) => this.valueAt(...cell) !== value);
    if (!changed.length) return;
    this.done.push(this.#write(changed.map((cell) => [...cell, value])));
    this.undone = [];
  }

  /** Takes back the last step of one list. A cell that has gone is dropped. */
  reverse(from, to) {
    const step = (from.pop() ?? []).filter(([row, column]) => this.has(row, column));
    if (step.length) to.push(this.#write(step));
  }

  has = (row, column) => this.lines.rows.includes(row) && this.lines.columns.includes(column);

  /** Gives the step that would take this one back. */
  #write(step) {
    return step.map(([row, column, value]) => {
      const previous = this.valueAt(row, column);
      this.edited.set(row + column, value);
      return [row, column, previous];
    });
  }

  setSort(axis, keys) {
    if (JSON.stringify(keys) !== JSON.stringify(this.sort[axis] ?? [])) this.moves[axis] = [];
    return (this.sort = { ...this.sort, [axis]: keys });
  }

  /** Swaps a shown line with its neighbour, if that is in the same group. */
  step(shownAs, name, by) {
    const names = this.shown[shownAs];
    const to = names.indexOf(name) + by;
    if (!this.#arePeers(name, names[to])) return;
    const moves = this.moves[this.turn(shownAs)];
    const gap = by > 0 ? to + 1 : to;
    if (moves.at(-1)?.[0] === name) moves.pop();
    moves.push([name, names[gap - 1], names[gap]]);
  }

  #arePeers = (a, b) => !!b && this.pathOf(a).join() === this.pathOf(b).join();

  #moved(axis, sorted) {
    const names = [...sorted];
    for (const [name, ...sides] of this.moves[axis]) {
      const side = sides.findIndex((one) => names.includes(one) && this.#arePeers(name, one));
      if (side < 0 || !names.includes(name)) continue;
      names.splice(names.indexOf(name), 1);
      names.splice(names.indexOf(sides[side]) + 1 - side, 0, name);
    }
    return names;
  }

  #paged(names) {
    const size = this.pageSize ?? (names.length || 1);
    const page = Math.max(0, Math.min(this.page, Math.ceil(names.length / size) - 1));
    return names.slice(page * size, (page + 1) * size);
  }

  /** The source's axis that is shown as `axis`. */
  turn = (axis) => (this.transposed ? across(axis) : axis);

  /** The names of the lines that pass all filters, on the source's axes. */
  get kept() {
    const given = pair((axis) => this.lines[axis].filter(this.filter[axis] ?? (() => true)));
    return pair((axis) => {
      const crossing = given[across(axis)];
      const rules = (this.rules[axis] ?? []).filter(({ key }) => !key || crossing.includes(key));
      const passes = (name, { key, except }) =>
        !except.includes(`${key ? (this.#read(axis, name, key) ?? '') : name}`);
      return given[axis].filter((name) => rules.every((rule) => passes(name, rule)));
    });
  }

  #read(axis, name, by) {
    return axis === 'rows' ? this.valueAt(name, by) : this.valueAt(by, name);
  }

  /** The names of the lines on each axis as shown. */
  get shown() {
    const kept = this.cluster(this.kept);
    const arranged = pair((axis) =>
      this.#moved(axis, this.#sorted(axis, kept)).filter((name, index, names) => {
        const before = this.pathOf(names[index - 1]) ?? [];
        return !this.pathOf(name).some((one) => this.collapsed.has(one) && before.includes(one));
      }),
    );
    return {
      rows: this.#paged(arranged[this.turn('rows')]),
      columns: arranged[this.turn('columns')],
    };
  }

  #sorted(axis, kept) {
    const keys = (this.sort[axis] ?? []).filter(({ by }) => !by || kept[across(axis)].includes(by));
    if (this.isLate && keys.some(({ by }) => by)) return kept[axis];
    const read = (name, by) => (by ? this.#read(axis, name, by) : numberOf(name));
    function compare(first, second) {
      for (const { by, descending } of keys) {
        const [a, b] = [read(first, by), read(second, by)];
        if (a === b) continue;
        if (a === null || b === null) return a === null ? 1 : -1;
        return descending ? b - a : a - b;
      }
      return 0;
    }
    const groupOf = (name) => this.pathOf(name).join();
    return [...new Set(kept[axis].map(groupOf))].flatMap((group) =>
      kept[axis].filter((name) => groupOf(name) === group).sort(compare),
    );
  }
}
