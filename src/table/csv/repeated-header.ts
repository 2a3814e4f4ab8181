import { isName, isValue } from '../layout/cells.js';
import type { Layout } from '../layout/layout.js';
import type { Position, Scanner } from './scanner.js';

/** Finds the header again among the records, where joined files and reports with pages have it. */
export class RepeatedHeader {
  readonly warnings: string[] = [];
  readonly #texts: readonly string[] = [];
  /** A field that has values under a name. With none, a record could be equal to the header. */
  readonly #field: number = -1;
  readonly #hash: number = 0;

  /** `position` is that of the row above the first record. This moves the scanner. */
  constructor(scanner: Scanner, position: Position | undefined, { paths, width }: Layout) {
    if (!position || !paths || width < 2) return;
    scanner.seek(position);
    scanner.next();
    const [texts, hashes] = [scanner.texts(), scanner.hashes.slice()];
    const record = scanner.next() ? scanner.texts() : [];
    this.#texts = texts;
    this.#field = record.findIndex((text, field) => isValue(text) && isName(texts[field]));
    this.#hash = hashes[this.#field] ?? 0;
  }

  /** Whether the row that the scanner has just read is the header. */
  isRepeatedBy(scanner: Scanner): boolean {
    if (this.#field < 0 || scanner.hashes[this.#field] !== this.#hash) return false;
    const row = scanner.texts();
    if (!this.#texts.every((text, field) => text === (row[field] ?? ''))) return false;
    this.warnings[0] = 'The header is repeated among the records, and those rows were left out.';
    return true;
  }
}
