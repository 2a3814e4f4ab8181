import { html, LitElement, nothing, type PropertyDeclarations, type PropertyValues } from 'lit';
import { AXES, type Pair } from '../model/pair.js';
import type { Axis, AxisName, MatrixChange, MatrixSource } from '../model/source.js';
import { Grid } from '../render/grid.js';
import type { Look } from '../render/painter.js';
import type { Shown } from '../render/shown.js';
import type { Converter } from '../template/contract.js';
import type { MatrixEventMap } from './events.js';
import { Markup } from './markup.js';
import { defaultMessages, type MatrixMessages } from './messages.js';
import type { MatrixRenderers } from './renderers.js';
import { Reporter } from './reporter.js';
import { SourceLink } from './source-link.js';
import { Status } from './status.js';
import { styles } from './styles.js';

/** A size in px, given as `28` or `28px`. Anything else leaves the track to fit its content. */
function pixels(given: unknown): number | undefined {
  const size = Number(String(given).replace(/px$/, ''));
  return size > 0 && size < Infinity ? size : undefined;
}

/**
 * Shows a matrix: two axes and a cell function, stamped through your templates.
 *
 * @tagname data-matrix
 * @event {CustomEvent<MatrixCommandDetail>} matrix-command - A `dm-on-*` binding fired.
 * @event {CustomEvent<MatrixErrorDetail>} matrix-error - Something went wrong. Cancel it to keep it out of the console.
 */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- overloads only
export class DataMatrixElement<R = unknown, C = unknown, V = unknown> extends LitElement {
  static override styles = styles;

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

  readonly #axes: Pair<Axis<unknown> | undefined> = { rows: undefined, columns: undefined };
  readonly #link = new SourceLink((change) => this.#onSourceChange(change));
  readonly #markup = new Markup(this, () => this.#redraw());
  readonly #reporter = new Reporter(this);
  #grid: Grid | undefined;
  #status: Status | undefined;
  #stale = true;
  #remeasure = false;

  /** The source's rows, until set: then they replace that axis. `undefined` gives it back. */
  get rows(): Axis<R> | undefined {
    return (this.#axes.rows as Axis<R> | undefined) ?? this.source?.rows;
  }

  set rows(rows: Axis<R> | undefined) {
    this.#setAxis('rows', rows);
  }

  /** The source's columns, until set: then they replace that axis. `undefined` gives it back. */
  get columns(): Axis<C> | undefined {
    return (this.#axes.columns as Axis<C> | undefined) ?? this.source?.columns;
  }

  set columns(columns: Axis<C> | undefined) {
    this.#setAxis('columns', columns);
  }

  /** Reads the source again. Call it after changing data that cannot notify. */
  refresh(): void {
    this.#remeasure = true;
    this.#redraw();
  }

  /** The element that shows a cell, or null when it is not drawn. Indexes are as shown. */
  cellElement(rowIndex: number, columnIndex: number): HTMLElement | null {
    if (rowIndex < 0 || columnIndex < 0) return null;
    return this.#grid?.viewAt(rowIndex, columnIndex)?.element ?? null;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#markup.library.connect();
    this.#grid?.connect();
    this.#redraw();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#markup.library.disconnect();
    this.#grid?.disconnect();
    this.#link.release();
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name === 'dir') this.#grid?.geometry.distrust();
    if (name === 'lang' || name === 'dir') this.#redraw();
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    // A template that has just changed asks for its update a microtask later.
    await undefined;
    while (!(await super.getUpdateComplete()));
    return true;
  }

  protected override update(changed: PropertyValues): void {
    if (changed.size) this.#stale = true;
    if (this.#stale && this.isConnected && this.#markup.update(this.converters)) {
      this.#remeasure = true;
      for (const mistake of this.#markup.mistakes) this.#reporter.report(mistake);
    }
    super.update(changed);
  }

  protected override render(): unknown {
    const { mistakes } = this.#markup;
    return html`${
        mistakes.length
          ? html`<div class="dm-mistakes dm-error" part="mistakes error" role="alert">
              ${mistakes.map(({ message }) => html`<div>${message}</div>`)}
            </div>`
          : nothing
      }
      <div class="dm-viewport" part="viewport">
        <div class="dm-grid" part="grid" role="grid" aria-label=${this.label ?? nothing}></div>
      </div>`;
  }

  protected override updated(): void {
    // A removed element holds on to nothing; it is drawn when it comes back.
    if (!this.isConnected) return;
    if (!this.#stale) return this.#grid?.flush();
    this.#stale = false;
    this.#adoptSheets();
    try {
      this.#show(this.#link.read(this.source, this.#axes));
    } catch (error) {
      this.#fail(error);
    }
    this.#reporter.flush();
  }

  #setAxis(axis: AxisName, values: Axis<unknown> | undefined): void {
    const old = this[axis];
    this.#axes[axis] = values ?? undefined;
    this.requestUpdate(axis, old);
    this.#redraw();
  }

  #redraw(): void {
    this.#stale = true;
    this.requestUpdate();
  }

  #onSourceChange(change: MatrixChange): void {
    if (change.type === 'all') this.#redraw();
    else if (!this.#stale) this.#grid?.invalidate(change);
  }

  #fail(error: unknown): void {
    this.#reporter.report(error);
    this.#show(this.#link.nothing(), { error });
  }

  #show(shown: Shown, failure?: { error: unknown }): void {
    const messages = { ...defaultMessages, ...this.messages };
    const { renderers, context } = this;
    const look: Look = { templates: this.#markup.templates.slots, renderers, context, messages };
    const grid = (this.#grid ??= this.#createGrid());
    const lengths = AXES.map((axis) => shown.lines[axis].length);
    grid.viewport.hidden = !lengths.some(Boolean);

    const status = (this.#status ??= new Status());
    if (lengths.every(Boolean)) status.element.remove();
    else {
      if (!status.element.isConnected) grid.viewport.after(status.element);
      try {
        status.show(failure ? 'error' : 'empty', look, messages.empty, failure?.error);
      } catch (error) {
        this.#reporter.report(error);
      }
    }

    const remeasure = this.#remeasure;
    this.#remeasure = false;
    grid.show({
      shown,
      look,
      sizing: {
        rows: { cell: pixels(this.rowHeight), header: pixels(this.headerHeight) },
        columns: { cell: pixels(this.columnWidth), header: pixels(this.headerWidth) },
      },
      remeasure,
      anchor: true,
    });
  }

  #createGrid(): Grid {
    const viewport = this.renderRoot.querySelector('.dm-viewport') as HTMLElement;
    return new Grid(viewport, viewport.firstElementChild as HTMLElement, {
      observers: [],
      requestFlush: () => this.requestUpdate(),
      report: (error) => this.#reporter.report(error),
      fail: (error) => this.#fail(error),
    });
  }

  #adoptSheets(): void {
    const root = this.renderRoot as ShadowRoot;
    const own = (this.constructor as typeof LitElement).elementStyles.map((style) =>
      style instanceof CSSStyleSheet ? style : (style.styleSheet as CSSStyleSheet),
    );
    const sheets = [...own, ...this.#markup.templates.styleSheets, ...(this.styleSheets ?? [])];
    const { adoptedStyleSheets: adopted } = root;
    if (sheets.length === adopted.length && sheets.every((sheet, at) => sheet === adopted[at]))
      return;
    root.adoptedStyleSheets = sheets;
    this.#remeasure = true;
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
