import { FEW_ITEMS, finish, Pacer } from '../../model/work.js';
import { loadFile, type LoadedFile } from '../../table/input.js';
import { readFile } from '../../table/load-table.js';
import type { ReadOptions } from '../../table/options.js';
import type { ColumnTable } from '../../table/table.js';
import type { PivotSettings } from './pivot-settings.js';
import type { FileRequest } from './request.js';
import { showTable, type Outcome } from './show-table.js';

/** How much of the progress is reading, where the rest is making the source. */
const READING_SHARE = 0.8;

/** The file of `src`. Its bytes and its table are kept, so that a change does no more than it must. */
export class SourceFile {
  readonly src: string;
  readonly #request: FileRequest;
  readonly #onProgress: (fraction: number) => void;
  readonly #file: Promise<LoadedFile>;
  #read: { readonly key: string; readonly table: ColumnTable } | undefined;
  #job: AbortController | undefined;

  constructor(request: FileRequest, onProgress: (fraction: number) => void) {
    this.src = request.src;
    this.#request = request;
    this.#onProgress = onProgress;
    const { signal } = request.controller;
    this.#file = request.response.then((response) =>
      loadFile(response, new Pacer({ signal, onProgress })),
    );
    // Each call of `show` reports the failure.
    this.#file.catch(() => {});
  }

  /** Stops the work for any earlier call, whose promise is then rejected. */
  show(
    options: ReadOptions,
    language: string | undefined,
    pivot: PivotSettings | undefined,
  ): Outcome | Promise<Outcome> {
    this.#job?.abort();
    const key = JSON.stringify(options);
    const known = this.#read?.key === key ? this.#read.table : undefined;
    if (known && known.length <= FEW_ITEMS) return finish(showTable(known, pivot));

    const { signal } = (this.#job = new AbortController());
    return this.#file.then(async (file) => {
      const pacer = new Pacer({ signal, onProgress: this.#onProgress });
      const table = known ?? (await readFile(file, { ...options, language }, pacer, READING_SHARE));
      this.#read = { key, table };
      return pacer.run(showTable(table, pivot), known ? 0 : READING_SHARE, 1);
    });
  }

  abort(): void {
    this.#request.controller.abort();
    this.#job?.abort();
  }
}
