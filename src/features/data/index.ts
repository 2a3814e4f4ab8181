import type { MatrixSource } from '../../model/source.js';
import { textOf } from '../../model/text.js';
import { pivot, type AggregateName } from '../../sources/pivot/pivot.js';
import type { Feature, FeatureHost } from '../feature.js';
import type { Content } from './content.js';
import { download, readFile } from './file.js';
import { plainText, readTable } from './html-table.js';

interface Load {
  readonly src: string;
  readonly controller: AbortController;
  /** Once the load has ended: gives its bytes, or throws its error. */
  bytes?: () => ArrayBuffer;
}

const fieldsOf = (list: string): string[] => list.split(',').flatMap((name) => name.trim() || []);

/** Someone who writes markup has attributes, where a script has options. */
const inAttributes = (message: string): string =>
  message.replace('"locale" option', '"data-locale" option').replace('" option', '" attribute');

/** Supplies the source from `src` or a child table, pivoted if the attributes ask for it. */
class Data implements Feature {
  readonly #host: FeatureHost;
  readonly #observer = new MutationObserver((changes) => this.#notice(changes));
  #connected = false;
  #cache: RequestCache = 'default';
  #load: Load | undefined;
  #table: HTMLTableElement | null = null;
  /** What `#made` was made from. */
  #inputs: readonly unknown[] = [];
  #made: { source?: MatrixSource; error?: unknown } = {};

  constructor(host: FeatureHost) {
    this.#host = host;
  }

  get loading(): boolean {
    return !!this.#load && !this.#load.bytes;
  }

  provide(source: MatrixSource | undefined): MatrixSource | undefined {
    const { element, locale } = this.#host;
    const src = (!source && element.src) || undefined;
    if (src !== this.#load?.src) this.#start(src);
    this.#table = source || src ? null : this.#findTable();
    this.#nameGrid();
    if (source || this.loading) return source;

    const inputs = [
      ...(src ? [this.#load, element.delimiter, element.encoding] : [this.#table, locale]),
      ...[element.pivotRows, element.pivotColumns, element.pivotValue, element.pivotAggregate],
      ...[element.dataLocale, element.totals],
    ];
    if (inputs.some((input, index) => input !== this.#inputs[index])) {
      this.#inputs = inputs;
      try {
        this.#made = { source: this.#make() };
      } catch (cause) {
        const message = `Cannot show ${src ?? 'the table'}. ${inAttributes(textOf(cause))}`;
        this.#made = { error: new Error(message, { cause }) };
      }
    }
    if (this.#made.error) throw this.#made.error;
    return this.#made.source;
  }

  refresh(): void {
    this.#start(undefined);
    this.#cache = 'no-cache';
    this.#inputs = [];
  }

  hostConnected(): void {
    this.#connected = true;
    this.#observer.observe(this.#host.element, {
      childList: true,
      subtree: true,
      characterData: true,
      attributeFilter: ['colspan', 'rowspan'],
    });
  }

  hostDisconnected(): void {
    this.#connected = false;
    // An element that is only moved is back by then.
    queueMicrotask(() => {
      if (this.#connected) return;
      this.#observer.disconnect();
      if (this.loading) this.#start(undefined);
      // The table may change unseen from now on.
      if (this.#table) this.#inputs = [];
      this.#table = null;
      this.#nameGrid();
    });
  }

  #findTable(): HTMLTableElement | null {
    return this.#host.element.querySelector(':scope > table:not([slot])');
  }

  /** A table's caption names the grid, unless `label` does. */
  #nameGrid(): void {
    const { element, grid } = this.#host;
    const caption = this.#table?.caption;
    const name = element.label ?? (caption ? plainText(caption) : null);
    grid.element.ariaLabel = name;
  }

  #notice(changes: readonly MutationRecord[]): void {
    if (this.#load || this.#host.element.source) return;
    const table = this.#findTable();
    if (table === this.#table && !changes.some(({ target }) => table?.contains(target))) return;
    this.#inputs = [];
    this.#host.redraw(true);
  }

  /** Ends the load that is under way, and begins that of `src`. */
  #start(src: string | undefined): void {
    this.#load?.controller.abort();
    this.#load = undefined;
    if (!src) return;
    const load: Load = (this.#load = { src, controller: new AbortController() });
    const end = (bytes: () => ArrayBuffer): void => {
      load.bytes = bytes;
      if (load === this.#load) this.#host.redraw(true);
    };
    download(src, { signal: load.controller.signal, cache: this.#cache }).then(
      (bytes) => end(() => bytes),
      (error) =>
        end(() => {
          throw error;
        }),
    );
    this.#cache = 'default';
  }

  #read(): Content | null {
    const { element, locale: language } = this.#host;
    const locale = element.dataLocale || undefined;
    const bytes = this.#load?.bytes?.();
    if (!bytes) return this.#table && readTable(this.#table, locale, language);
    // A tab is hard to type in an attribute.
    const delimiter = element.delimiter?.replace(/^(tab|\\t)$/, '\t');
    return readFile(bytes, { delimiter, encoding: element.encoding || undefined, locale });
  }

  #make(): MatrixSource | undefined {
    const { pivotRows, pivotColumns, pivotValue, pivotAggregate, totals } = this.#host.element;
    const content = this.#read();
    if (!content || !(pivotRows || pivotColumns)) return content?.matrix();
    return pivot(content.records(), {
      rows: fieldsOf(pivotRows ?? ''),
      columns: fieldsOf(pivotColumns ?? ''),
      value: pivotValue || undefined,
      aggregate: (pivotAggregate || undefined) as AggregateName | undefined,
      totals,
    });
  }
}

export const create = (host: FeatureHost): Feature => new Data(host);
