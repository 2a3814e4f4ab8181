import type { MatrixSource } from '../../model/source.js';
import { textOf } from '../../model/text.js';
import { pivot, type AggregateName } from '../../sources/pivot/pivot.js';
import type { Feature, FeatureHost, SourceProvider } from '../feature.js';
import type { Content } from './content.js';
import { download, readFile } from './file.js';
import { plainText, readTable } from './html-table.js';
import { request, type FileRequest } from './request.js';

interface Load extends FileRequest {
  /** Once the load has ended: gives its bytes, or throws its error. */
  bytes?: () => ArrayBuffer;
}

const fieldsOf = (list: string): string[] => list.split(',').flatMap((name) => name.trim() || []);

/** Someone who writes markup has attributes, where a script has options. */
const inAttributes = (message: string): string =>
  message.replace('"locale" option', '"data-locale" option').replace('" option', '" attribute');

/** Supplies the source from `src` or a child table, pivoted if the attributes ask for it. */
class Data implements Feature, SourceProvider {
  readonly provider = this;
  readonly #host: FeatureHost;
  readonly #observer = new MutationObserver((changes) => this.#notice(changes));
  #connected = false;
  #cache: RequestCache = 'default';
  #load: Load | undefined;
  #table: HTMLTableElement | null = null;
  /** The table's markup when it was last read. */
  #markup: string | undefined;
  /** The language in which its numbers are read. It stays once a cell is edited, so edits do. */
  #language: string | undefined;
  #isEdited = false;
  /** What `#made` was made from. */
  #inputs: readonly unknown[] = [];
  #made: { source?: MatrixSource; error?: unknown } = {};

  constructor(host: FeatureHost) {
    this.#host = host;
  }

  get loading(): boolean {
    return !!this.#load && !this.#load.bytes;
  }

  /** A table's caption names the grid. */
  get label(): string | undefined {
    const caption = this.#table?.caption;
    return caption ? plainText(caption) : undefined;
  }

  provide(source: MatrixSource | undefined): MatrixSource | undefined {
    const { element, locale } = this.#host;
    const src = (!source && element.src) || undefined;
    if (src !== this.#load?.src) this.#start(src);
    this.#table = source || src ? null : this.#findTable();
    if (source || this.loading) return source;

    if (!this.#isEdited) this.#language = locale;
    this.#markup ??= this.#table?.outerHTML;
    const inputs = [
      ...(src ? [this.#load, element.delimiter, element.encoding] : [this.#markup, this.#language]),
      ...[element.pivotRows, element.pivotColumns, element.pivotValue, element.pivotAggregate],
      ...[element.dataLocale, element.totals],
    ];
    if (inputs.some((input, index) => input !== this.#inputs[index])) {
      this.#inputs = inputs;
      try {
        this.#isEdited = false;
        this.#language = locale;
        this.#made = { source: this.#make() };
        this.#made.source?.subscribe?.(() => (this.#isEdited = true));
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

  connect(): () => void {
    this.#connected = true;
    // The table may have changed while it was not watched.
    this.#markup = undefined;
    this.#observer.observe(this.#host.element, {
      childList: true,
      subtree: true,
      characterData: true,
      attributeFilter: ['colspan', 'rowspan'],
    });
    return () => this.#disconnect();
  }

  #disconnect(): void {
    this.#connected = false;
    // An element that is only moved is back by then.
    queueMicrotask(() => {
      if (this.#connected) return;
      this.#observer.disconnect();
      if (this.loading) this.#start(undefined);
    });
  }

  #findTable(): HTMLTableElement | null {
    return this.#host.element.querySelector(':scope > table:not([slot])');
  }

  #notice(changes: readonly MutationRecord[]): void {
    if (this.#load || this.#host.element.source) return;
    const table = this.#findTable();
    if (table === this.#table && !changes.some(({ target }) => table?.contains(target))) return;
    this.#markup = undefined;
    this.#host.redraw(true);
  }

  /** Ends the load that is under way, and begins that of `src`. */
  #start(src: string | undefined): void {
    this.#load?.controller.abort();
    this.#load = undefined;
    if (!src) return;
    const load: Load = (this.#load = { ...request(this.#host.element, src, this.#cache) });
    const end = (bytes: () => ArrayBuffer): void => {
      load.bytes = bytes;
      if (load === this.#load) this.#host.redraw(true);
    };
    download(load).then(
      (bytes) => end(() => bytes),
      (error) =>
        end(() => {
          throw error;
        }),
    );
    this.#cache = 'default';
  }

  #read(): Content | null {
    const { element } = this.#host;
    const locale = element.dataLocale || undefined;
    const bytes = this.#load?.bytes?.();
    if (!bytes) return this.#table && readTable(this.#table, locale, this.#language);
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
