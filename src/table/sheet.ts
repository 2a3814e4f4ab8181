import type { MeaningOptions } from '../model/meaning/line.js';
import type { Pair } from '../model/pair.js';
import type { Span } from '../model/span.js';

/** A matrix laid out for a writer. Indexes count the rows and columns of the headers too. */
export interface Sheet {
  /** The value at each place. Headers are labels, numbers or dates. */
  readonly table: readonly (readonly unknown[])[];
  /** How many rows, and how many columns, are headers. */
  readonly headers: Pair<number>;
  /** How many stay in view. By default, the headers. */
  readonly frozen?: Pair<number>;
  readonly merges: readonly Pair<Span>[];
  readonly totals: Pair<ReadonlySet<number>>;
  /** The lines that were asked to stay text. */
  readonly textLines: Pair<ReadonlySet<number>>;
  /** How the texts among the values are spelled. */
  readonly spelling?: MeaningOptions;
  /** The language of `shownAt`. */
  readonly locale?: string;
  readonly name?: string;
  readonly isRightToLeft?: boolean;
  /** How a cell is shown, if it has a format. */
  shownAt(row: number, column: number): string | undefined;
}

const ENTITIES: Record<string, string> = {
  '&': 'amp',
  '<': 'lt',
  '>': 'gt',
  '"': 'quot',
  "'": '#39',
};

/** Makes a text safe in HTML and XML, also inside an attribute. */
export const escapeMarkup = (text: string): string =>
  text.replace(/[&<>"']/g, (character) => `&${ENTITIES[character]};`);
