import { html, LitElement, nothing, type PropertyDeclarations, type PropertyValues } from 'lit';
import type { MatrixCellEdit, MatrixEventMap } from '../features/events.js';
import type { Hooks } from '../features/feature.js';
import type { MatrixMessages } from '../features/messages.js';
import type { AxisSwitch, MatrixFilter, MatrixSelection } from '../features/settings.js';
import type { Pair } from '../model/pair.js';
import type { Axis, MatrixSort, AxisName, MatrixSource } from '../model/source.js';
import type { Converter } from '../template/contract.js';
import { Presenter } from './presenter.js';
import type { MatrixRenderers } from './renderers.js';
import { pixels } from './settings.js';
import { styles } from './styles.js';

/** A cell's place as shown. An index past the end means the last. */
function place(rows: number, columns: number): Pair<number> {
  if (rows >= 0 && columns >= 0) return { rows: Math.floor(rows), columns: Math.floor(columns) };
  throw new RangeError(
    `rowIndex and columnIndex must be numbers from 0, not ${rows} and ${columns}.`,
  );
}

/** An attribute with no value means both axes. */
const axisSwitch = {
  converter: (value: string | null): unknown => value === '' || (value ?? false),
};

/**
 * Shows a matrix: two axes and a cell function, stamped through your templates.
 *
 * @tagname data-matrix
 *
 * @attr {string} lang - The locale of converters, sorting and editors. Left out, an ancestor's counts.
 * @attr {string} dir - `rtl` mirrors the matrix and its arrow keys. Left out, an ancestor's counts.
 * @property {Promise<boolean>} updateComplete - Settles when the matrix is drawn, with the code that it loads on demand.
 *
 * @event {CustomEvent<MatrixCommandDetail>} matrix-command - A `dm-on-*` binding fired.
 * @event {CustomEvent<MatrixSortDetail>} matrix-sort - The user asks for another sort. Cancel it to take over.
 * @event {CustomEvent<MatrixReorderDetail>} matrix-reorder - The user is moving a line. Cancel it to leave the line where it is.
 * @event {CustomEvent<MatrixSelectDetail>} matrix-select - The user changed the selection.
 * @event {CustomEvent<MatrixEditDetail>} matrix-edit - A cell is about to be written. Cancel it to leave the cell as it is.
 * @event {CustomEvent<MatrixEditDetail>} matrix-change - The source has accepted a write.
 * @event {CustomEvent<MatrixRenderDetail>} matrix-render - The drawn items of the `slotted` kinds have changed. Each names the slot that fills it.
 * @event {CustomEvent<MatrixErrorDetail>} matrix-error - Something went wrong. Cancel it to keep it out of the console.
 *
 * @slot corner - A template for the corner.
 * @slot column-header - A template for a column's header.
 * @slot row-header - A template for a row's header.
 * @slot cell - A template for a cell.
 * @slot column-group - A template for the header of a group of columns.
 * @slot row-group - A template for the header of a group of rows.
 * @slot editor - A template for a cell that is being edited.
 * @slot loading - A template for a cell whose promise is pending, or the whole matrix while it loads.
 * @slot error - A template for a cell that failed, or the whole matrix when it cannot be shown.
 * @slot empty - A template for the whole matrix when it has nothing to show.
 * @slot styles - A template whose `<style>` applies inside the shadow root.
 *
 * @csspart viewport - The scroller.
 * @csspart grid - The CSS grid in the scroller.
 * @csspart corner - The corner.
 * @csspart column-header - A column's header.
 * @csspart row-header - A row's header.
 * @csspart cell - A cell.
 * @csspart column-group - The header of a group of columns.
 * @csspart row-group - The header of a group of rows.
 * @csspart total - Added to the items of a total.
 * @csspart current - Added to the headers of the item under the focus or the pointer.
 * @csspart selected - Added to a selected cell, and to the header of a whole selected line.
 * @csspart sortable - Added to a header that sorts.
 * @csspart sorted - Added to the header of a sort key. The arrow is its `::before`.
 * @csspart flash-up - Added to a cell while it flashes because its number rose.
 * @csspart flash-down - Added to a cell while it flashes because its number fell.
 * @csspart editing - Added to a cell that is being edited.
 * @csspart pending - Added to a cell that is being saved.
 * @csspart refused - Added to a cell whose edit was refused.
 * @csspart editor - The box around an editor.
 * @csspart reason - The text that says why an edit was refused.
 * @csspart drop-marker - The line that shows where a dragged row or column will land.
 * @csspart pager - The bar under a matrix with a `page-size`.
 * @csspart pager-button - A button of the pager.
 * @csspart status - The box that says why there are no cells.
 * @csspart mistakes - The list of mistakes in the templates.
 * @csspart empty - Added to `status` when there is nothing to show.
 * @csspart loading - Added to an item, or to `status`, while it loads.
 * @csspart error - Added to `mistakes`, and to an item or `status` that has failed.
 * @csspart retry - The button in an error that can be tried again.
 *
 * @cssprop [--data-matrix-background=Canvas] - The background. Keep it opaque.
 * @cssprop [--data-matrix-color=CanvasText] - The text colour.
 * @cssprop --data-matrix-header-background - The headers' background, by default a tint of the text colour. Keep it opaque.
 * @cssprop [--data-matrix-header-color=inherit] - The headers' text colour.
 * @cssprop --data-matrix-rule-color - The lines between cells, by default a tint of the text colour.
 * @cssprop --data-matrix-border-color - The frame and the headers' edges, by default a stronger tint.
 * @cssprop [--data-matrix-radius=6px] - The radius of the frame's corners.
 * @cssprop [--data-matrix-accent-color=light-dark(#1a62d6, #7fb0ff)] - The focus ring and the selection.
 * @cssprop [--data-matrix-error-color=light-dark(#b3261e, #ff9d94)] - Errors and refused edits.
 * @cssprop [--data-matrix-padding-block=0.45em] - The room above and below an item's content.
 * @cssprop [--data-matrix-padding-inline=0.75em] - The room beside an item's content.
 * @cssprop [--data-matrix-max-height=80vh] - How tall a matrix with no height grows. `none` lets a small one grow with the page.
 * @cssprop [--data-matrix-max-item-width=min(18em, 42vw)] - The most width that an item asks of its column.
 * @cssprop [--data-matrix-flash-up=light-dark(#b4ecc6, #14532d)] - The flash of a number that rose.
 * @cssprop [--data-matrix-flash-down=light-dark(#fcc9c5, #73201b)] - The flash of a number that fell.
 * @cssprop [--data-matrix-heat-low=light-dark(#eff5fd, #172233)] - `heat` at the `min` of a sequential scale.
 * @cssprop [--data-matrix-heat-high=light-dark(#1a4f9c, #8fc1ff)] - `heat` at the `max` of either scale.
 * @cssprop [--data-matrix-heat-mid=light-dark(#f4f4f4, #222222)] - `heat` at the `mid` of a diverging scale.
 * @cssprop [--data-matrix-heat-negative=light-dark(#902c17, #ffa285)] - `heat` at the `min` of a diverging scale.
 */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- overloads only
export class DataMatrixElement<R = unknown, C = unknown, V = unknown> extends LitElement {
  static override styles = styles;
  /** @internal */
  static readonly formAssociated = true;

  static override properties: PropertyDeclarations = {
    source: { attribute: false },
    rows: { attribute: false, noAccessor: true },
    columns: { attribute: false, noAccessor: true },
    label: {},
    rowHeight: { attribute: 'row-height', converter: pixels },
    columnWidth: { attribute: 'column-width', converter: pixels },
    headerHeight: { attribute: 'header-height', converter: pixels },
    headerWidth: { attribute: 'header-width', converter: pixels },
    context: { attribute: false },
    converters: { attribute: false },
    renderers: { attribute: false },
    styleSheets: { attribute: false },
    messages: { attribute: false },
    src: {},
    delimiter: {},
    encoding: {},
    dataLocale: { attribute: 'data-locale' },
    pivotRows: { attribute: 'pivot-rows' },
    pivotColumns: { attribute: 'pivot-columns' },
    pivotValue: { attribute: 'pivot-value' },
    pivotAggregate: { attribute: 'pivot-aggregate' },
    totals: { type: Boolean },
    transposed: { type: Boolean },
    filter: { attribute: false },
    pageSize: { attribute: 'page-size', type: Number },
    page: { type: Number },
    flash: { type: Boolean },
    sort: { attribute: false },
    sortable: axisSwitch,
    selectable: { type: Boolean },
    selection: { attribute: false },
    editable: { type: Boolean },
    resizable: axisSwitch,
    reorderable: axisSwitch,
    slotted: {},
    name: { reflect: true },
    disabled: { type: Boolean, reflect: true },
  };

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'lang', 'dir'];
  }

  /** Registers the element. Doing so twice, or where there is no DOM, is harmless. */
  static define(tagName = 'data-matrix'): void {
    const registry = globalThis.customElements as CustomElementRegistry | undefined;
    if (!registry || registry.get(tagName)) return;
    // One class can have only one name.
    registry.define(tagName, registry.getName?.(this) ? class extends this {} : this);
  }

  /** The data: two axes and a cell function. */
  declare source: MatrixSource<R, C, V> | undefined;
  /** The accessible name. */
  declare label: string | undefined;
  /** The height of each row in px. Left out, a row fits its content. */
  declare rowHeight: number | undefined;
  /** The width of each column in px. Left out, a column fits its content. */
  declare columnWidth: number | undefined;
  /** The height of the column headers in px. */
  declare headerHeight: number | undefined;
  /** The width of the row headers in px. */
  declare headerWidth: number | undefined;
  /** Anything that templates should see as `context`. */
  declare context: unknown;
  /** More converters for templates, by name. */
  declare converters: Readonly<Record<string, Converter>> | undefined;
  /** Functions that fill items, by kind. They come before templates. */
  declare renderers: MatrixRenderers<R, C, V> | undefined;
  /** Style sheets for the shadow root. */
  declare styleSheets: readonly CSSStyleSheet[] | undefined;
  /** Replacements for the element's own texts. */
  declare messages: Partial<MatrixMessages> | undefined;

  /** The URL of a CSV, TSV or JSON file to show, unless `source` is set. */
  declare src: string | undefined;
  /** The character between the file's fields, when it cannot be told from the file. */
  declare delimiter: string | undefined;
  /** The file's text encoding, when it cannot be told from the file. */
  declare encoding: string | undefined;
  /** The locale in which the file's numbers are written, when they can be read in two ways. */
  declare dataLocale: string | undefined;
  /** The fields, separated by commas, whose values become the rows of a cross-tab. */
  declare pivotRows: string | undefined;
  /** The fields, separated by commas, whose values become the columns of a cross-tab. */
  declare pivotColumns: string | undefined;
  /** The field that a cross-tab aggregates. */
  declare pivotValue: string | undefined;
  /** `count`, `sum`, `mean`, `median`, `min`, `max` or `distinct`. */
  declare pivotAggregate: string | undefined;
  /** Adds subtotals and grand totals to a cross-tab. */
  declare totals: boolean;
  /** Shows rows as columns. Templates, filters and sorts keep meaning what the source meant. */
  declare transposed: boolean;
  /** Predicates that pick the rows and columns to show. */
  declare filter: MatrixFilter<R, C> | undefined;
  /** Shows this many rows at a time, with a pager. */
  declare pageSize: number | undefined;
  /** The page that is shown, from 0. */
  declare page: number;
  /** Tints a cell when its number goes up or down. */
  declare flash: boolean;

  /** The keys that order each of the source's axes. */
  declare sort: MatrixSort | undefined;
  /** Lets the user sort by activating a header. `rows` or `columns` limits it to that axis. */
  declare sortable: AxisSwitch;
  /** Lets the user select and copy cells. */
  declare selectable: boolean;
  /** The selected ranges, by index in the source. It follows its data. */
  declare selection: MatrixSelection;
  /** Lets the user edit cells, through the source's `setCell`. */
  declare editable: boolean;
  /** Lets the user resize lines. `rows` or `columns` limits it to that axis. */
  declare resizable: AxisSwitch;
  /** Lets the user move lines. `rows` or `columns` limits it to that axis. */
  declare reorderable: AxisSwitch;
  /** The kinds of item, separated by spaces, that the page fills on `matrix-render`. */
  declare slotted: string | undefined;
  /** The name under which a form submits the edited cells. */
  declare name: string | undefined;
  /** Stops editing, and leaves the element out of its form. It can still be read. */
  declare disabled: boolean;

  readonly #presenter: Presenter = new Presenter(this);

  constructor() {
    super();
    this.totals = this.transposed = this.flash = this.selectable = this.editable = false;
    this.disabled = this.sortable = this.resizable = this.reorderable = false;
    this.page = 0;
    this.selection = [];
  }

  /** The source's rows, until set: then they replace that axis. `undefined` gives it back. */
  get rows(): Axis<R> | undefined {
    return this.#getAxis('rows') as Axis<R> | undefined;
  }

  set rows(rows: Axis<R> | undefined) {
    this.#setAxis('rows', rows);
  }

  /** The source's columns, until set: then they replace that axis. `undefined` gives it back. */
  get columns(): Axis<C> | undefined {
    return this.#getAxis('columns') as Axis<C> | undefined;
  }

  set columns(columns: Axis<C> | undefined) {
    this.#setAxis('columns', columns);
  }

  /** The source as it was last drawn: filtered, sorted, paged and transposed. */
  get view(): MatrixSource<unknown, unknown, V> | undefined {
    return this.#presenter.grid?.shown?.source as MatrixSource<unknown, unknown, V> | undefined;
  }

  /** The form that the element belongs to. */
  get form(): HTMLFormElement | null {
    return this.#presenter.control.internals.form;
  }

  /** It has a `customError` while an edit stands refused, or after `setCustomValidity`. */
  get validity(): ValidityState {
    return this.#presenter.control.internals.validity;
  }

  /** Why the element is invalid. */
  get validationMessage(): string {
    return this.#presenter.control.internals.validationMessage;
  }

  /** Whether the element is valid. If not, it fires `invalid`. */
  checkValidity(): boolean {
    return this.#presenter.control.internals.checkValidity();
  }

  /** As `checkValidity`, and shows the user the reason. */
  reportValidity(): boolean {
    return this.#presenter.control.internals.reportValidity();
  }

  /** Makes the element invalid for a reason of your own. An empty message takes it back. */
  setCustomValidity(message: string): void {
    const { control, parts } = this.#presenter;
    control.customValidity = message;
    control.internals.setValidity({ customError: !!message }, message);
    parts.extensions?.each('editsChanged');
  }

  /** @internal */
  formResetCallback(): void {
    this.#presenter.parts.extensions?.each('reset');
  }

  /** @internal */
  formDisabledCallback(): void {
    this.#presenter.redraw();
  }

  /** Reads the source again. Call it after changing data that cannot notify. */
  refresh(): void {
    this.#presenter.refresh();
  }

  /** Scrolls as little as shows a whole cell. Indexes are as shown. */
  scrollToCell(rowIndex: number, columnIndex: number): void {
    const at = place(rowIndex, columnIndex);
    this.#presenter.whenReady('moved', () => this.#presenter.parts.keeper?.reveal(at));
  }

  /** Moves the focus to a cell, and scrolls it into view. Indexes are as shown. */
  focusCell(rowIndex: number, columnIndex: number): void {
    this.#tell('focusItem', place(rowIndex, columnIndex));
  }

  /** Edits cells as the user would: with events, as one undo step, and counted by a form. */
  edit(edits: readonly MatrixCellEdit<V>[]): void {
    this.#tell('edit', edits);
  }

  /** Takes back the user's last edit, paste or deletion. */
  undo(): void {
    this.#tell('undo');
  }

  /** Does again what `undo` took back. */
  redo(): void {
    this.#tell('redo');
  }

  /** The element that shows a cell, or null when it is not drawn. Indexes are as shown. */
  cellElement(rowIndex: number, columnIndex: number): HTMLElement | null {
    const { grid } = this.#presenter;
    if (!grid?.table || rowIndex < 0 || columnIndex < 0) return null;
    return grid.viewAt(rowIndex, columnIndex)?.element ?? null;
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name === 'dir') this.#presenter.parts.keeper?.geometry.distrust();
    if (name === 'lang' || name === 'dir') this.#presenter.redraw();
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    const { loader } = this.#presenter;
    this.#presenter.catchUp();
    // Asking makes a template that has just changed request its update. WebKit would tell late.
    void this.#presenter.parts.markup?.library.stale;
    // The first wait lets a template that has just been added do the same.
    do await loader.pending;
    while (!(await super.getUpdateComplete()) || loader.pending || this.isUpdatePending);
    return true;
  }

  protected override willUpdate(changed: PropertyValues): void {
    // A new selection marks its items without reading the source again.
    if (changed.size > Number(changed.has('selection'))) this.#presenter.redraw();
  }

  protected override render(): unknown {
    return html`<div class="dm-viewport" part="viewport" tabindex="-1">
      <div class="dm-grid" part="grid" role="grid" aria-label=${this.label ?? nothing}></div>
    </div>`;
  }

  #tell<Name extends keyof Hooks>(name: Name, ...args: Parameters<Hooks[Name]>): void {
    const { parts } = this.#presenter;
    this.#presenter.whenReady('engaged', () => parts.extensions?.each(name, ...args));
  }

  #getAxis(axis: AxisName): Axis<unknown> | undefined {
    const { link } = this.#presenter;
    try {
      return link.axes[axis] ?? (this.source ?? link.source)?.[axis];
    } catch {
      // The draw reports an axis that throws.
      return undefined;
    }
  }

  #setAxis(axis: AxisName, values: Axis<unknown> | undefined): void {
    const old = this[axis];
    this.#presenter.link.axes[axis] = values ?? undefined;
    this.requestUpdate(axis, old);
    this.#presenter.redraw(true);
  }
}

type EventMap<R, C, V> = HTMLElementEventMap & MatrixEventMap<R, C, V>;

// Only overloads of inherited methods: they carry the source's types into event listeners.
export interface DataMatrixElement<R, C, V> {
  addEventListener<Type extends keyof EventMap<R, C, V>>(
    type: Type,
    listener: (this: this, event: EventMap<R, C, V>[Type]) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(...args: Parameters<EventTarget['addEventListener']>): void;
  removeEventListener<Type extends keyof EventMap<R, C, V>>(
    type: Type,
    listener: (this: this, event: EventMap<R, C, V>[Type]) => unknown,
    options?: boolean | EventListenerOptions,
  ): void;
  removeEventListener(...args: Parameters<EventTarget['removeEventListener']>): void;
}
