import { setAttribute } from '../../../dom/attributes.js';
import type { ExactChange } from '../../../model/change.js';
import { AXES, pair, type Pair } from '../../../model/pair.js';
import { finish, Pacer, type Work } from '../../../model/work.js';
import type { Shown } from '../../../render/shown.js';
import type { FeatureHost } from '../../feature.js';
import type { Settings } from '../settings.js';
import { Field } from './field.js';
import type { Ramp } from './ramp.js';
import type { Scale } from './scale.js';
import { Scales } from './scales.js';
import { Theme } from './theme.js';

/** Up to this many cells are read before the draw. More are read in slices. */
const CELLS_AT_ONCE = 250_000;

/** Past this many changed cells in one task, it is quicker to paint everything. */
const SINGLE_CHANGES = 2000;

/** The cells that have changed in this task, or `all` if the colour of any may have. */
interface Changes {
  readonly cells: Pair<number>[];
  all?: boolean;
}

const isSame = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((value, at) => value === b[at]);

/** Keeps the numbers and the scales up to date with the data, and says when colours change. */
export class Coloring {
  readonly theme = new Theme();
  /** Undefined until the cells have been read. */
  scales: Scales | undefined;
  /** Where the page that is shown starts in the field, which holds all pages. */
  origin = pair(() => 0);
  /** Settles when what is being read has been read. */
  ready: Promise<void> = Promise.resolve();
  readonly #host: FeatureHost;
  /** Is given the changed cells, by their indexes in the field, or nothing if all may have. */
  readonly #onChange: (cells?: readonly Pair<number>[]) => void;
  #settings!: Settings;
  #shown!: Shown;
  /** What the field was read for: the source, the order, the values and the scale. */
  #layout: readonly unknown[] = [];
  #order: readonly unknown[] = [];
  #revision = 0;
  #rules: readonly unknown[] = [];
  #reading: AbortController | undefined;
  /** Whether the source has changed since the reading began. */
  #isBehind = false;
  #pending: Changes | undefined;

  constructor(host: FeatureHost, onChange: (cells?: readonly Pair<number>[]) => void) {
    this.#host = host;
    this.#onChange = onChange;
  }

  /** While it is, `scales` may be missing, or may be those of fewer lines than are shown. */
  get isReading(): boolean {
    return !!this.#reading;
  }

  /** Reads a new scene, as far as it differs from the last. Returns whether colours have changed. */
  update(page: Shown, settings: Settings): boolean {
    const host = this.#host;
    const shown = (host.element.pageSize && page.unpaged?.()) || page;
    const origin = pair((axis) =>
      shown === page || !page.lines[axis].length
        ? 0
        : shown.lines[axis].locate(page.lines[axis].bookmark(0)),
    );
    // Which cells count depends on whether they share a scale.
    const layout = [host.base.source, shown.transposed, !settings.by];
    const added = AXES.map((axis) => shown.lines[axis].length - this.#shown?.lines[axis].length);
    // The axes are read again for each draw, so only lines that a view has arranged can be compared.
    const order = AXES.map((axis) => {
      const { at } = shown.lines[axis];
      return at === host.base.lines[host.sourceAxis(axis)].at || at;
    });
    const rules = [settings.range, settings.scale, settings.by];
    const hasNewValues = host.revision !== this.#revision;
    // When new values move sorted lines or add lines, the old picture stays until the new one is ready.
    const isSameLayout =
      isSame(layout, this.#layout) &&
      (hasNewValues
        ? added.every((count) => count >= 0)
        : added.every((count) => !count) && isSame(order, this.#order));
    const isSameSource = host.base.source === this.#layout[0];
    const isCurrent = isSameLayout && !hasNewValues;
    const hasSameRules = isSame(rules, this.#rules);
    const isSamePage = AXES.every((axis) => origin[axis] === this.origin[axis]);
    this.#layout = layout;
    this.#order = order;
    this.#revision = host.revision;
    this.#rules = rules;
    this.#settings = settings;
    this.#shown = shown;
    this.origin = origin;

    const { scales } = this;
    if (isCurrent && hasSameRules) return !isSamePage;
    if (scales?.field.isRemote && isSameSource && hasSameRules) {
      // Each block that arrives counts as a change. The scales stay, so the range only grows.
      scales.field = new Field(host, shown, settings, true);
      finish(scales.field.read());
    } else if (this.#reading && isSameLayout && hasSameRules) {
      // Starting again for each change of a busy source would never finish.
      this.#isBehind = true;
    } else {
      const field = isCurrent && !this.#reading ? scales?.field : undefined;
      if (!isSameLayout) this.scales = undefined;
      this.#read(field);
    }
    return true;
  }

  /** Lets go of the data. The next `update` reads it again. */
  stop(): void {
    this.#stopReading();
    this.scales = undefined;
    this.#layout = [];
  }

  rampOf(scale: Scale): Ramp {
    return this.theme.ramp(scale.isDiverging);
  }

  /** Takes in a change of the source. Its indexes are those of the page. */
  hear(change: ExactChange): void {
    const field = this.scales?.field;
    // The host also counts changes that a filter hides. If the counts differ, all is read again.
    this.#revision++;
    if (this.#reading) this.#isBehind = true;
    if (!field) return;
    if (field.isRemote) return void (this.#note().all = true);
    const { origin } = this;
    if (change.type === 'cell') {
      return this.#reread(change.rowIndex + origin.rows, change.columnIndex + origin.columns);
    }
    const index = change.index + origin[change.axis];
    if (field.sampled) this.#note().all = true;
    else if (change.axis === 'rows') {
      for (let column = 0; column < field.size.columns; column++) this.#reread(index, column);
    } else for (let row = 0; row < field.size.rows; row++) this.#reread(row, index);
  }

  /** Takes in a number that has been read for a cell of the field, by whoever draws it. */
  saw(row: number, column: number, value: number): void {
    const { scales } = this;
    if (!scales) return;
    const { values, size, sampled } = scales.field;
    if (sampled) {
      if (scales.widen(scales.keyAt(row, column), value)) this.#note().all = true;
      return;
    }
    const at = row * size.columns + column;
    if (at >= values.length || column >= size.columns) return;
    const old = values[at];
    // It is compared as it is stored, which may round it.
    values[at] = value;
    if (Object.is(old, values[at])) return;
    const pending = this.#note();
    if (scales.replace(scales.keyAt(row, column), old, values[at])) pending.all = true;
    pending.all ||= pending.cells.push({ rows: row, columns: column }) > SINGLE_CHANGES;
  }

  #reread(row: number, column: number): void {
    const { field } = this.scales as Scales;
    if (row >= field.size.rows || column >= field.size.columns) return;
    const value = field.fetch(row, column);
    if (typeof value === 'number') this.saw(row, column, value);
    else void value.then((late) => this.scales?.field === field && this.saw(row, column, late));
    if (field.sampled) this.#note().cells.push({ rows: row, columns: column });
  }

  /** The changes of one task are shown together. */
  #note(): Changes {
    if (!this.#pending) queueMicrotask(() => this.#flush());
    return (this.#pending ??= { cells: [] });
  }

  #flush(): void {
    const { scales } = this;
    const { cells, all } = this.#note();
    this.#pending = undefined;
    if (!scales) return;
    if (scales.checkStale()) this.scales = finish(this.#measure(scales.field));
    const isRescaled = this.scales !== scales && !this.scales?.isSameAs(scales);
    const hasAllChanged = all || isRescaled;
    if (hasAllChanged && !this.#reading && this.scales?.needsExactValues) this.#read();
    this.#onChange(hasAllChanged ? undefined : cells);
  }

  *#measure(field: Field): Work<Scales> {
    const { by } = this.#settings;
    const scales = new Scales(field, this.#settings, by && this.#host.shownAxis(by));
    yield* scales.measure();
    return scales;
  }

  #stopReading(): void {
    if (this.#reading) setAttribute(this.#host.grid.element, 'aria-busy', null);
    this.#reading?.abort();
    this.#reading = undefined;
    this.#isBehind = false;
  }

  *#readAndMeasure(field: Field, isRead: boolean): Work {
    if (!isRead) yield* field.read(this.#settings.scale === 'linear');
    let scales = yield* this.#measure(field);
    if (scales.needsExactValues) {
      const exact = new Field(this.#host, field.shown, this.#settings, false);
      yield* exact.read();
      scales = yield* this.#measure(exact);
    }
    this.scales = scales;
  }

  #read(known?: Field): void {
    const host = this.#host;
    const field = known ?? new Field(host, this.#shown, this.#settings, false);
    const work = this.#readAndMeasure(field, !!known);
    const isVast = field.cost < field.size.rows * field.size.columns && !field.isRemote;
    this.#stopReading();
    if (field.cost <= CELLS_AT_ONCE && !isVast) return finish(work);

    const { signal } = (this.#reading = new AbortController());
    setAttribute(host.grid.element, 'aria-busy', true);
    this.ready = new Pacer({ signal }).run(work).then(
      () => {
        if (signal.aborted) return;
        if (this.#isBehind) this.#read();
        else this.#stopReading();
        this.#onChange();
      },
      (error) => {
        if (signal.aborted) return;
        this.#stopReading();
        host.report(error);
      },
    );
  }
}
