import { isPromiseLike } from '../../model/promise.js';
import type { MatrixSource } from '../../model/source.js';
import { textOf } from '../../model/text.js';
import type { ItemView } from '../../render/item-view.js';
import type { RenderObserver } from '../../render/observer.js';
import type { Feature, FeatureHost, SourceProvider } from '../feature.js';
import { plainText, showMarkup } from './child-table.js';
import { SourceFile } from './file.js';
import { Footer } from './footer.js';
import { pivotSettingsOf } from './pivot-settings.js';
import { request } from './request.js';
import { inAttributes, readOptionsOf } from './settings.js';
import type { Outcome } from './show-table.js';

export { styles } from './footer.js';

/** Supplies the source from `src` or a child table, pivoted if the attributes ask for it. */
class Data implements Feature, SourceProvider, RenderObserver {
  readonly provider = this;
  readonly observer = this;
  readonly #host: FeatureHost;
  readonly #footer: Footer;
  readonly #mutations = new MutationObserver((changes) => this.#notice(changes));
  #connected = false;
  #cache: RequestCache = 'default';
  #file: SourceFile | undefined;
  #table: HTMLTableElement | null = null;
  /** The table's markup when it was last read. */
  #markup: string | undefined;
  /** The language in which its numbers are read. It stays once a cell is edited, so edits do. */
  #language: string | undefined;
  #isEdited = false;
  /** What `#outcome` is made from. */
  #inputs: readonly unknown[] = [];
  /** Undefined while it is being made. */
  #outcome: Outcome | undefined = {};

  constructor(host: FeatureHost) {
    this.#host = host;
    this.#footer = new Footer(host);
  }

  get loading(): boolean {
    return !this.#outcome;
  }

  /** A table's caption names the grid. */
  get label(): string | undefined {
    const caption = this.#table?.caption;
    return caption ? plainText(caption) : undefined;
  }

  provide(source: MatrixSource | undefined): MatrixSource | undefined {
    const { element, locale } = this.#host;
    const src = (!source && element.src) || undefined;
    if (src !== this.#file?.src) this.#open(src);
    this.#table = source || src ? null : this.#findTable();
    // What was made of a table is kept, with its edits, while a source stands in for it.
    if (source) {
      this.#footer.showNotes([]);
      return source;
    }
    this.#markup = this.#table ? (this.#markup ?? this.#table.outerHTML) : undefined;

    if (!this.#isEdited) this.#language = locale;
    const settings = JSON.stringify(
      [readOptionsOf(element), pivotSettingsOf(element, locale)],
      (_, value: unknown) => (typeof value === 'function' ? String(value) : value),
    );
    const inputs = [this.#file, this.#markup, this.#table && this.#language, settings];
    if (inputs.some((input, index) => input !== this.#inputs[index])) {
      this.#inputs = inputs;
      this.#isEdited = false;
      this.#language = locale;
      this.#make();
    }
    if (this.#outcome) this.#footer.showNotes(this.#outcome.warnings?.map(inAttributes) ?? []);
    if (this.#outcome?.error) throw this.#outcome.error;
    return this.#outcome?.source;
  }

  /** Money and other figures that are kept as text line up as numbers do. */
  fillItem(view: ItemView): undefined {
    const { item } = view;
    if (item?.kind !== 'cell' || this.#host.element.source) return;
    if (this.#outcome?.isNumeric?.(item.columnIndex)) view.numeric = true;
  }

  refresh(): void {
    this.#open(undefined);
    this.#cache = 'no-cache';
  }

  connect(): () => void {
    this.#connected = true;
    // The table may have changed while it was not watched.
    this.#markup = undefined;
    this.#mutations.observe(this.#host.element, {
      childList: true,
      subtree: true,
      characterData: true,
      attributeFilter: ['colspan', 'rowspan', 'hidden', 'alt'],
    });
    return () => this.#disconnect();
  }

  dispose(): void {
    this.#open(undefined);
  }

  #disconnect(): void {
    this.#connected = false;
    // An element that is only moved is back by then.
    queueMicrotask(() => {
      if (this.#connected) return;
      this.#mutations.disconnect();
      if (this.loading) this.#open(undefined);
    });
  }

  #findTable(): HTMLTableElement | null {
    return this.#host.element.querySelector(':scope > table:not([slot])');
  }

  #notice(changes: readonly MutationRecord[]): void {
    if (this.#file || this.#host.element.source) return;
    const table = this.#findTable();
    if (table === this.#table && !changes.some(({ target }) => table?.contains(target))) return;
    this.#markup = undefined;
    this.#host.redraw(true);
  }

  /** Ends whatever is under way, and begins the download of `src`. */
  #open(src: string | undefined): void {
    this.#file?.abort();
    this.#file = undefined;
    this.#inputs = [];
    this.#outcome = {};
    this.#footer.showNotes([]);
    if (!src) return;
    const onProgress = (fraction: number): void => this.#footer.setProgress(fraction);
    this.#file = new SourceFile(request(this.#host.element, src, this.#cache), onProgress);
    this.#cache = 'default';
  }

  #make(): void {
    const { element } = this.#host;
    const [options, pivot, language] = [
      readOptionsOf(element),
      pivotSettingsOf(element, this.#host.locale),
      this.#language,
    ];
    const failure = (cause: unknown): Outcome => {
      const message = `Cannot show ${this.#file?.src ?? 'the table'}. ${inAttributes(textOf(cause))}`;
      return { error: new Error(message, { cause }) };
    };

    let made: Outcome | Promise<Outcome> = {};
    try {
      if (this.#file) made = this.#file.show(options, language, pivot);
      else if (this.#markup) made = showMarkup(this.#markup, { ...options, language }, pivot);
    } catch (cause) {
      made = failure(cause);
    }
    if (!isPromiseLike(made)) return this.#settle(made as Outcome);

    const inputs = this.#inputs;
    this.#outcome = undefined;
    this.#footer.startProgress();
    void (made as Promise<Outcome>).catch(failure).then((outcome) => {
      if (inputs !== this.#inputs) return;
      this.#settle(outcome);
      this.#host.redraw(true);
    });
  }

  #settle(outcome: Outcome): void {
    this.#outcome = outcome;
    outcome.source?.subscribe?.(() => (this.#isEdited = true));
  }
}

export const create = (host: FeatureHost): Feature => new Data(host);
