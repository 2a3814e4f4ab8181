import { LitElement, type CSSResultGroup, type PropertyValues } from 'lit';
import { property } from 'lit/decorators/property.js';
import type { MatrixCellEdit, MatrixEventMap } from '../api/events.js';
import type { MatrixMessages } from '../api/messages.js';
import type { AxisSwitch, MatrixFilter, MatrixSelection } from '../api/options.js';
import type { MatrixRenderers } from '../api/renderers.js';
import { saveSlices, type MatrixState } from '../api/state.js';
import type { FeatureHost, MatrixElement } from '../features/feature.js';
import { styles as currentHeaderStyles } from '../input/current-headers.js';
import type { MatrixItem } from '../model/item.js';
import type { Pair } from '../model/pair.js';
import type { Axis, AxisName, MatrixSort, MatrixSource } from '../model/source.js';
import type { PivotOptions } from '../pivot/description.js';
import { styles as printStyles } from '../render/print/index.js';
import { styles as statusStyles } from '../render/status.js';
import { styles as windowStyles } from '../render/window/styles.js';
import type { Converter } from '../template/contract.js';
import { axisSwitch, flag, pixels } from './attributes.js';
import { Controller } from './controller.js';
import { styles } from './styles.js';
import { createShell } from './surface.js';

/** The attributes of every element that this one also acts on. */
const GLOBAL_ATTRIBUTES = ['lang', 'dir', 'aria-label', 'aria-labelledby'];

/** A cell's place as shown. An index past the end means the last. */
function place(rows: number, columns: number): Pair<number> {
  if (rows >= 0 && columns >= 0) return { rows: Math.floor(rows), columns: Math.floor(columns) };
  throw new RangeError(
    `rowIndex and columnIndex must be numbers from 0, not ${rows} and ${columns}.`,
  );
}

/**
 * The `<data-matrix>` element. It shows rows, columns and a value where they cross.
 *
 * @tagname data-matrix
 *
 * @attr {string} lang - The locale of converters, sorting and editors. By default, it is inherited.
 * @attr {string} dir - `rtl` mirrors the matrix and its arrow keys. By default, it is inherited.
 * @attr {string} aria-label - The accessible name, if `label` is not set.
 * @attr {string} aria-labelledby - The ids of the elements whose text names the grid.
 * @property {Promise<boolean>} updateComplete - Resolves when the matrix is drawn and its features have loaded.
 *
 * @event {CustomEvent<MatrixActivateDetail>} matrix-activate - A click, Enter or Space on an item. Cancel it to stop the default action.
 * @event {CustomEvent<MatrixCommandDetail>} matrix-command - A `dm-on-*` binding fired.
 * @event {CustomEvent<MatrixSortDetail>} matrix-sort - The user is changing the sort. Cancel it to keep the old sort.
 * @event {CustomEvent<MatrixReorderDetail>} matrix-reorder - The user is moving a line. Cancel it to leave the line where it is.
 * @event {CustomEvent<MatrixSelectDetail>} matrix-select - The user changed the selection.
 * @event {CustomEvent<MatrixEditDetail>} matrix-edit - A cell is about to be written. Cancel it to leave the cell as it is.
 * @event {CustomEvent<MatrixEditDetail>} matrix-change - The source has accepted a write.
 * @event {CustomEvent<MatrixStateDetail>} matrix-state - The user changed the `state`.
 * @event {CustomEvent<MatrixRenderDetail>} matrix-render - The drawn items of the `slotted` kinds have changed. Each item has the name of its slot.
 * @event {CustomEvent<MatrixErrorDetail>} matrix-error - Something went wrong. Cancel it to keep it out of the console.
 *
 * @slot corner - A template for the corner.
 * @slot column-header - A template for a column's header.
 * @slot row-header - A template for a row's header.
 * @slot cell - A template for a cell.
 * @slot column-group - A template for the header of a group of columns.
 * @slot row-group - A template for the header of a group of rows.
 * @slot editor - A template for a cell that is being edited.
 * @slot tooltip - A template for the tooltip of the item under the pointer or the focus.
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
 * @csspart pinned - Added to the items of a pinned line.
 * @csspart merged - Added to a merged cell.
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
 * @csspart tooltip - The tooltip.
 * @csspart find - The bar above a `searchable` matrix.
 * @csspart match - Added to an item that holds the text being looked for.
 * @csspart current-match - Added to the current match.
 * @csspart filter-button - The button in a `filterable` header.
 * @csspart filtered - Added to a header whose filter is in effect.
 * @csspart filter-menu - The menu that a filter button opens.
 * @csspart filter-status - The bar that counts the lines which pass the filters.
 * @csspart pager - The bar under a matrix with a `page-size`.
 * @csspart pager-button - A button of the pager.
 * @csspart out-of-scale - Added to a cell whose value a log scale cannot take.
 * @csspart canvas - The canvas that shows cells which are too small to read.
 * @csspart legend - The scale of `heat`, under the matrix.
 * @csspart heat-note - The text that says when a heatmap shows only a part of the data.
 * @csspart zoom-button - A button of `zoomable`.
 * @csspart status - The box that says why there are no cells.
 * @csspart progress - The bar that shows how far a long load of `src` has come.
 * @csspart notes - The text under the grid that says what a file's reader guessed or left out.
 * @csspart pivot-controls - The panel of `pivot-controls`.
 * @csspart pivot-zone - The panel's box for the rows, the columns, the values or the filters.
 * @csspart pivot-field - A field in the panel.
 * @csspart pivot-menu - The settings of a field.
 * @csspart pivot-error - The text that says why a choice was refused.
 * @csspart pivot-records - The dialog with the records behind a cell.
 * @csspart mistakes - The list of template errors.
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
 * @cssprop [--data-matrix-padding-block=0.45em] - The space above and below an item's content.
 * @cssprop [--data-matrix-padding-inline=0.75em] - The space beside an item's content.
 * @cssprop [--data-matrix-max-height=80vh] - The maximum height of a matrix that has no `height`. With `none`, a small matrix has no limit.
 * @cssprop [--data-matrix-max-item-width=min(18em, 42vw)] - The maximum width to which an item's content can widen its column.
 * @cssprop [--data-matrix-sticky-top=0px] - How far below the top of the page the headers stick, with `page-scroll`.
 * @cssprop [--data-matrix-flash-up=light-dark(#b4ecc6, #14532d)] - The flash of a number that rose.
 * @cssprop [--data-matrix-flash-down=light-dark(#fcc9c5, #73201b)] - The flash of a number that fell.
 * @cssprop [--data-matrix-heat-low=light-dark(#eff5fd, #172233)] - `heat` at the `min` of a sequential scale.
 * @cssprop [--data-matrix-heat-high=light-dark(#1a4f9c, #8fc1ff)] - `heat` at the `max` of either scale.
 * @cssprop [--data-matrix-heat-mid=light-dark(#f4f4f4, #222222)] - `heat` at the `mid` of a diverging scale.
 * @cssprop [--data-matrix-heat-negative=light-dark(#902c17, #ffa285)] - `heat` at the `min` of a diverging scale.
 */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- overloads only
export class DataMatrixElement<R = unknown, C = unknown, V = unknown> extends LitElement {
  static override styles: CSSResultGroup = [
    styles,
    windowStyles,
    statusStyles,
    printStyles,
    currentHeaderStyles,
  ];
  /** @internal */
  static readonly formAssociated = true;

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...GLOBAL_ATTRIBUTES];
  }

  /** Registers the tag. It does nothing if the tag is registered, or if there is no DOM. */
  static define(tagName = 'data-matrix'): void {
    const registry = globalThis.customElements as CustomElementRegistry | undefined;
    if (!registry || registry.get(tagName)) return;
    // One class can have only one name.
    registry.define(tagName, registry.getName?.(this) ? class extends this {} : this);
  }

  /** The data: two axes and a cell function. */
  @property({ attribute: false }) accessor source: MatrixSource<R, C, V> | undefined;
  /** The accessible name. */
  @property() accessor label: string | undefined;
  /** The height of each row in px. By default, a row fits its content. */
  @property({ attribute: 'row-height', converter: pixels }) accessor rowHeight: number | undefined;
  /** The width of each column in px. By default, a column fits its content. */
  @property({ attribute: 'column-width', converter: pixels }) accessor columnWidth:
    number | undefined;
  /** The height of the column headers in px. */
  @property({ attribute: 'header-height', converter: pixels }) accessor headerHeight:
    number | undefined;
  /** The width of the row headers in px. */
  @property({ attribute: 'header-width', converter: pixels }) accessor headerWidth:
    number | undefined;
  /** Anything that templates should see as `context`. */
  @property({ attribute: false }) accessor context: unknown;
  /** More converters for templates, by name. */
  @property({ attribute: false }) accessor converters:
    Readonly<Record<string, Converter>> | undefined;
  /** Functions that fill items, by kind. They have priority over templates. */
  @property({ attribute: false }) accessor renderers: MatrixRenderers<R, C, V> | undefined;
  /** Style sheets for the shadow root. */
  @property({ attribute: false }) accessor styleSheets: readonly CSSStyleSheet[] | undefined;
  /** Replacements for the element's own texts. */
  @property({ attribute: false }) accessor messages: Partial<MatrixMessages> | undefined;

  /** The URL of a file to show, such as CSV, JSON, xlsx or Parquet, unless `source` is set. */
  @property() accessor src: string | undefined;
  /** The character between the file's fields, if it is not detected correctly. */
  @property() accessor delimiter: string | undefined;
  /** The file's text encoding, if it is not detected correctly. */
  @property() accessor encoding: string | undefined;
  /** The locale of the file's numbers and dates, for those that can be read in two ways. */
  @property({ attribute: 'data-locale' }) accessor dataLocale: string | undefined;
  /** How many of the file's rows are headers. 0 is none, and several make groups. */
  @property({ attribute: 'header-rows', type: Number }) accessor headerRows: number | undefined;
  /** How many of the file's columns are headers. 0 is none, and several make groups. */
  @property({ attribute: 'header-columns', type: Number }) accessor headerColumns:
    number | undefined;
  /** How many lines to skip at the start of the file. The table starts on the next one. */
  @property({ attribute: 'skip-rows', type: Number }) accessor skipRows: number | undefined;
  /** The fields, separated by commas, that stay text though they look like numbers. */
  @property({ attribute: 'text-fields' }) accessor textFields: string | undefined;
  /** The name of the workbook's sheet to show. */
  @property() accessor sheet: string | undefined;
  /** The options for a pivot of `src` or a child table. As an attribute, they are JSON. */
  @property() accessor pivot: PivotOptions | string | undefined;
  /** The fields, such as `Region, year(Date)`, whose values become the rows of a pivot. */
  @property({ attribute: 'pivot-rows' }) accessor pivotRows: string | undefined;
  /** The fields, separated by commas, whose values become the columns of a pivot. */
  @property({ attribute: 'pivot-columns' }) accessor pivotColumns: string | undefined;
  /** The field that a pivot aggregates, or measures such as `sum(Sales), count()`. */
  @property({ attribute: 'pivot-value' }) accessor pivotValue: string | undefined;
  /** The default aggregate: `count`, `sum`, `mean`, `median`, `min`, `max` or `distinct`. */
  @property({ attribute: 'pivot-aggregate' }) accessor pivotAggregate: string | undefined;
  /** Adds subtotals and grand totals to a pivot. */
  @property({ type: Boolean }) accessor totals = false;
  /** Shows a panel in which the user changes a pivot, and the records behind a cell. */
  @property({ attribute: 'pivot-controls', converter: flag }) accessor pivotControls = false;
  /** Shows rows as columns. Templates, filters and sorts still use the source's axes. */
  @property({ type: Boolean }) accessor transposed = false;
  /** Functions that say which rows and columns to show. */
  @property({ attribute: false }) accessor filter: MatrixFilter<R, C> | undefined;
  /** Shows this many rows at a time, with a pager. */
  @property({ attribute: 'page-size', type: Number }) accessor pageSize: number | undefined;
  /** The page that is shown, from 0. */
  @property({ type: Number }) accessor page = 0;
  /** Tints a cell when its number goes up or down. */
  @property({ type: Boolean }) accessor flash = false;

  /** Rows that stay in view: `2` at the start, `0 1` at the end, or `2 1` at both. */
  @property({ attribute: 'pinned-rows' }) accessor pinnedRows: string | number | undefined;
  /** Columns that stay in view, written in the same way. */
  @property({ attribute: 'pinned-columns' }) accessor pinnedColumns: string | number | undefined;
  /** Shows groups of rows as headings above the rows, instead of headers beside them. */
  @property({ type: Boolean }) accessor sections = false;
  /** Makes the matrix as tall as its rows, so that the page scrolls them. */
  @property({ attribute: 'page-scroll', converter: flag }) accessor pageScroll = false;
  /** Shows neighbouring cells with the same value as one. `rows` merges down, and `columns` across. */
  @property({ converter: axisSwitch }) accessor merged: AxisSwitch = false;
  /** Turns the column headers by 10 to 90 degrees. */
  @property({ attribute: 'header-angle' }) accessor headerAngle: string | number | undefined;
  /** A converter for cells that have no template, such as `currency('USD', 0)` or `check`. */
  @property() accessor format: string | undefined;

  /** Colours the cells. Give a range such as `0 100` or `-1 0 1`, or none to use the data's. */
  @property() accessor heat: string | boolean | undefined;
  /** How values are spread over the colours: `linear`, `log`, `sqrt` or `quantile`. */
  @property({ attribute: 'heat-scale' }) accessor heatScale:
    'linear' | 'log' | 'sqrt' | 'quantile' | undefined;
  /** `rows` or `columns` gives each line of that axis its own range. */
  @property({ attribute: 'heat-by' }) accessor heatBy: AxisName | undefined;
  /** The name of a palette, or CSS colours with commas between them. */
  @property({ attribute: 'heat-colors' }) accessor heatColors: string | undefined;
  /** What a pixel shows of several cells: `mean`, `max` or `min`. */
  @property({ attribute: 'heat-reduce' }) accessor heatReduce: 'mean' | 'max' | 'min' | undefined;
  /** Shows the scale of `heat` under the matrix. */
  @property({ type: Boolean }) accessor legend = false;
  /** `fit` shows the whole matrix. A number is a factor of the cells' size. */
  @property() accessor zoom: 'fit' | number | `${number}` | undefined;
  /** Lets the user change `zoom`. */
  @property({ type: Boolean }) accessor zoomable = false;
  /** Puts similar lines together. `rows` or `columns` limits it to that axis. */
  @property({ converter: axisSwitch }) accessor clustered: AxisSwitch = false;

  /** The keys that order each of the source's axes. */
  @property({ attribute: false }) accessor sort: MatrixSort | undefined;
  /** Lets the user sort by activating a header. `rows` or `columns` limits it to that axis. */
  @property({ converter: axisSwitch }) accessor sortable: AxisSwitch = false;
  /** Lets the user select and copy cells. */
  @property({ type: Boolean }) accessor selectable = false;
  /** The selected ranges, by index in the source. They stay with their data when it moves. */
  @property({ attribute: false }) accessor selection: MatrixSelection = [];
  /** Lets the user edit cells, through the source's `setCell`. */
  @property({ type: Boolean }) accessor editable = false;
  /** Lets the user resize lines. `rows` or `columns` limits it to that axis. */
  @property({ converter: axisSwitch }) accessor resizable: AxisSwitch = false;
  /** Lets the user move lines. `rows` or `columns` limits it to that axis. */
  @property({ converter: axisSwitch }) accessor reorderable: AxisSwitch = false;
  /** Puts a filter in each header. `rows` or `columns` limits it to filtering that axis. */
  @property({ converter: axisSwitch }) accessor filterable: AxisSwitch = false;
  /** Adds a find bar, which Ctrl+F opens. */
  @property({ type: Boolean }) accessor searchable = false;
  /** The `localStorage` key under which `state` is kept between visits. */
  @property() accessor persist: string | undefined;
  /** The kinds of item, separated by spaces, that the page fills on `matrix-render`. */
  @property() accessor slotted: string | undefined;
  /** The name under which a form submits the edited cells. */
  @property({ reflect: true }) accessor name: string | undefined;
  /** Stops editing, and leaves the element out of its form. It can still be read. */
  @property({ type: Boolean, reflect: true }) accessor disabled = false;

  readonly #controller: Controller = new Controller(this as unknown as MatrixElement);
  #shell: DocumentFragment | undefined;

  /** The source's rows. Set it to show other rows, and to `undefined` to undo that. */
  @property({ attribute: false, noAccessor: true })
  get rows(): Axis<R> | undefined {
    return this.#getAxis('rows') as Axis<R> | undefined;
  }

  set rows(rows: Axis<R> | undefined) {
    this.#setAxis('rows', rows);
  }

  /** The source's columns. Set it to show other columns, and to `undefined` to undo that. */
  @property({ attribute: false, noAccessor: true })
  get columns(): Axis<C> | undefined {
    return this.#getAxis('columns') as Axis<C> | undefined;
  }

  set columns(columns: Axis<C> | undefined) {
    this.#setAxis('columns', columns);
  }

  /** The user's sort, filters, sizes and so on, as plain data. Setting it replaces them all. */
  @property({ attribute: false, noAccessor: true })
  get state(): MatrixState {
    const { features, requests } = this.#controller;
    return features.service('state')?.read() ?? requests.state ?? saveSlices(features.all('slice'));
  }

  set state(state: MatrixState | undefined) {
    const controller = this.#controller;
    // Frameworks set undefined at first, which must not take back a `sort` or a `page`.
    controller.requests.state = state ? { ...state } : controller.shown && { version: 1 };
    controller.redraw();
  }

  /** The source as it was last drawn: filtered, sorted, paged and transposed. */
  get view(): MatrixSource<unknown, unknown, V> | undefined {
    return this.#controller.shown?.source as MatrixSource<unknown, unknown, V> | undefined;
  }

  /** The form that the element belongs to. */
  get form(): HTMLFormElement | null {
    return this.#controller.formControl.form;
  }

  /** The `<label>` elements that name it. */
  get labels(): NodeList {
    return this.#controller.formControl.labels;
  }

  /** Whether its form checks it before submitting. */
  get willValidate(): boolean {
    return this.#controller.formControl.willValidate;
  }

  /** It has a `customError` while a cell shows a refused value, or after `setCustomValidity`. */
  get validity(): ValidityState {
    return this.#controller.formControl.validity;
  }

  /** Why the element is invalid. */
  get validationMessage(): string {
    return this.#controller.formControl.validationMessage;
  }

  /** Whether the element is valid. If not, it fires `invalid`. */
  checkValidity(): boolean {
    return this.#controller.formControl.checkValidity();
  }

  /** Like `checkValidity`, but also shows the user the reason. */
  reportValidity(): boolean {
    return this.#controller.formControl.reportValidity();
  }

  /** Makes the element invalid for a reason of your own. An empty message clears it. */
  setCustomValidity(message: string): void {
    this.#controller.formControl.setCustomValidity(message);
  }

  /** @internal */
  formResetCallback(): void {
    this.#controller.formControl.reset();
  }

  /** @internal */
  formDisabledCallback(): void {
    this.#controller.redraw();
  }

  /** Reads the source again. Call it after a change that the source does not report. */
  refresh(): void {
    this.#controller.refresh();
  }

  /** Scrolls just far enough to show a whole cell. Indexes are in the order shown. */
  scrollToCell(rowIndex: number, columnIndex: number): void {
    const at = place(rowIndex, columnIndex);
    this.#whenDrawn(({ scrolling }) => scrolling.reveal(at), { needsFeatures: false });
  }

  /** Focuses the item that last had the focus, or the corner if none has had it. */
  override focus(options?: FocusOptions): void {
    const enter = (): void => this.#controller.started?.surface.keyboard.focus.enter(options);
    if (this.#controller.shown?.lines.columns.length) enter();
    else this.#whenDrawn(enter, { needsFeatures: false });
  }

  /** Moves the focus to a cell, and scrolls it into view. Indexes are in the order shown. */
  focusCell(rowIndex: number, columnIndex: number): void {
    const at = place(rowIndex, columnIndex);
    this.#whenDrawn(({ focus }) => focus.moveTo(at));
  }

  /** Edits cells as if the user had done it, in one undo step. Indexes are the source's. */
  edit(edits: readonly MatrixCellEdit<V>[]): void {
    this.#whenDrawn((host) => host.edits?.edit(edits));
  }

  /** Undoes the user's last edit, paste or deletion. */
  undo(): void {
    this.#whenDrawn(({ edits }) => edits?.undo());
  }

  /** Repeats the last step that was undone. */
  redo(): void {
    this.#whenDrawn(({ edits }) => edits?.redo());
  }

  /** The element of a cell, or null if it is not drawn. Indexes are in the order shown. */
  cellElement(rowIndex: number, columnIndex: number): HTMLElement | null {
    if (rowIndex < 0 || columnIndex < 0) return null;
    const view = this.#controller.started?.host.grid.viewAt(rowIndex, columnIndex);
    return view?.proxy ?? view?.element ?? null;
  }

  /** The item that an event is on, or null. Call it while the event is being dispatched. */
  itemAt(event: Event): MatrixItem<R, C, V> | null {
    return (this.#controller.started?.host.drawnItemAt(event)?.item as MatrixItem<R, C, V>) ?? null;
  }

  /** Moves the focus to the next item that holds this text. Gives that item, or null. */
  async find(text: string): Promise<MatrixItem<R, C, V> | null> {
    this.#controller.request('find');
    await this.updateComplete;
    return (
      (this.#controller.features.service('finder')?.find(text) as Promise<MatrixItem<R, C, V>>) ??
      null
    );
  }

  /** Saves what is shown, with all its pages. The name ends in `.csv`, `.xlsx` or `.png`. */
  async download(filename: string): Promise<void> {
    this.#controller.request('download');
    await this.updateComplete;
    const download = this.#controller.features.service('download');
    if (!download) throw new Error('download() could not start.');
    await download(filename);
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name === 'dir') this.#controller.started?.surface.virtualizer.offsetsLost();
    if (GLOBAL_ATTRIBUTES.includes(name)) this.#controller.redraw();
  }

  /** Lit would adopt sheets of the script's document, which an element in a frame cannot use. */
  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const { shadowRootOptions } = this.constructor as typeof LitElement;
    // A click on a label arrives as a click on the element itself.
    this.addEventListener('click', (event) => {
      if (event.composedPath()[0] === this) this.focus();
    });
    return this.shadowRoot ?? this.attachShadow(shadowRootOptions);
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    const { loader, scheduler, templates } = this.#controller;
    scheduler.guard.release();
    templates.checkForChanges();
    // The first wait lets a template that has just been added request its update.
    do await loader.pending;
    while (!(await super.getUpdateComplete()) || loader.pending || this.isUpdatePending);
    return true;
  }

  protected override willUpdate(changed: PropertyValues): void {
    // A new selection marks its items without reading the source again.
    if ([...changed.keys()].some((name) => name !== 'selection')) this.#controller.redraw();
  }

  protected override render(): unknown {
    return (this.#shell ??= createShell());
  }

  #whenDrawn(action: (host: FeatureHost) => void, { needsFeatures = true } = {}): void {
    const controller = this.#controller;
    const run = (): void => controller.started && action(controller.started.host);
    controller.scheduler.whenDrawn(run, { needsFeatures });
  }

  #getAxis(axis: AxisName): Axis<unknown> | undefined {
    const { link, scenes } = this.#controller;
    try {
      return scenes.axes[axis] ?? (this.source ?? link.source)?.[axis];
    } catch {
      // The draw reports an axis that throws.
      return undefined;
    }
  }

  #setAxis(axis: AxisName, values: Axis<unknown> | undefined): void {
    const old = this[axis];
    this.#controller.scenes.axes[axis] = values ?? undefined;
    this.requestUpdate(axis, old);
    this.#controller.redraw(true);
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
