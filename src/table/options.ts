import type { DecimalMark } from '../model/meaning/locale.js';
import { languageTag } from '../model/meaning/locale.js';
import type { Pacing } from '../model/work.js';

export interface CsvOptions {
  /** The character between fields. By default, it is found from the file. */
  readonly delimiter?: string;
  /** How bytes are decoded, unless they start with a byte-order mark. By default, it is found. */
  readonly encoding?: string;
  /** Whose numbers and dates the file has, such as `de`. By default, the values tell. */
  readonly locale?: string;
  /** False keeps every value as text. */
  readonly typed?: boolean;
  /** How many rows are headers. 0 is none, and several make groups. */
  readonly headerRows?: number;
  /** How many columns are headers. 0 is none, and several make groups. */
  readonly headerColumns?: number;
  /** How many lines to pass over. The table starts on the next one. */
  readonly skipRows?: number;
  /** The fields that stay text, such as codes that look like numbers. */
  readonly textFields?: readonly string[];
}

export interface TableOptions extends CsvOptions, Pacing {
  /** The name of a workbook's sheet. By default, the first that has a table. */
  readonly sheet?: string;
}

/** What the readers take: the public options, and those that the library sets itself. */
export interface ReadOptions extends TableOptions {
  /** The language of the page, which settles what `locale` would if that is not given. */
  readonly language?: string;
  /** The decimal mark that the format or the rest of the file shows. */
  readonly mark?: DecimalMark;
  /** Whether the header columns are only labels, only values, or (by default) may become either. */
  readonly shape?: 'matrix' | 'records';
  /** Leaves an object in JSON as one value, where it would become several fields. */
  readonly keepsObjects?: boolean;
}

export function checkOptions<Options extends TableOptions>(options: Options): Options {
  for (const name of ['headerRows', 'headerColumns', 'skipRows'] as const) {
    const count = options[name] ?? 0;
    if (!Number.isInteger(count) || count < 0) {
      throw new RangeError(`The "${name}" option must be a whole number from 0, not "${count}".`);
    }
  }
  if (!Array.isArray(options.textFields ?? [])) {
    throw new TypeError('The "textFields" option must be an array of names.');
  }
  return { ...options, locale: languageTag(options.locale) };
}
