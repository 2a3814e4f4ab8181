/* Between what a cell holds and the text or control that edits it. */
import { isEmpty } from '../../model/compare.js';
import { discard } from '../../model/discard.js';
import { readEnteredDate } from '../../model/meaning/dates.js';
import { readEnteredNumber } from '../../model/meaning/figures.js';
import { decimalMarkOf, type DecimalMark } from '../../model/meaning/locale.js';
import { isBoolean, readNumber } from '../../model/meaning/numbers.js';
import { isPromiseLike } from '../../model/promise.js';
import type { AxisName } from '../../model/source.js';
import { textOf } from '../../model/text.js';
import type { CellInput, FeatureHost } from '../feature.js';
import { Cell } from './cell.js';
import { withLatinDigits } from './digits.js';
import { MESSAGES } from './messages.js';

/** A `typeof`, `date`, or `open` for a cell that may take a number or else text. */
export type Kind = string;

/** An empty cell takes the kind of this many cells before and after it. */
const REACH = 10;

/** Other kinds, such as objects, cannot be typed at all. */
const EXAMPLES: Partial<Record<Kind, unknown>> = {
  number: 12.5,
  bigint: 12,
  boolean: true,
  date: '2030-01-31',
};

const typeOf = (value: unknown): Kind => (value instanceof Date ? 'date' : typeof value);

/** A cell whose neighbours say nothing takes text. */
export const kindOf = (host: FeatureHost, cell: Cell, value: unknown): Kind =>
  guessKind(host, cell, value) ?? 'string';

/** An empty cell is like its column if that is of one kind, and otherwise like its row. */
export function guessKind(
  host: FeatureHost,
  cell: Cell,
  value: unknown,
  ignores?: (neighbour: Cell) => boolean,
): Kind | undefined {
  if (!isEmpty(value)) return typeOf(value);
  const column = kindsAlong(host, cell, 'rows', ignores);
  if (column.length === 1) return column[0];
  if (value === '' && !column.length) return 'string';
  const row = kindsAlong(host, cell, 'columns', ignores);
  if (row.length !== 1) return value === '' ? 'string' : undefined;
  // A column that is still blank may well be for notes on a row of numbers.
  return row[0] === 'number' && !column.length ? 'open' : row[0];
}

function kindsAlong(
  host: FeatureHost,
  cell: Cell,
  axis: AxisName,
  ignores?: (neighbour: Cell) => boolean,
): Kind[] {
  const { rows, columns } = cell.bookmarks;
  const own = { rows: rows.index, columns: columns.index };
  const end = Math.min(host.base.lines[axis].length, own[axis] + REACH + 1);
  const kinds = new Set<Kind>();
  for (let index = Math.max(0, own[axis] - REACH); index < end; index++) {
    try {
      const neighbour = Cell.inSource(host, { ...own, [axis]: index });
      if (ignores?.(neighbour)) continue;
      // A drawn cell knows what its promise gave.
      const drawn = neighbour.view()?.item;
      const value = drawn ? drawn.value : host.base.source.cell(...neighbour.position);
      if (isPromiseLike(value)) {
        discard(value);
      } else if (!isEmpty(value)) kinds.add(typeOf(value));
    } catch {
      // A neighbour that cannot be read says nothing of the kind.
    }
  }
  return [...kinds];
}

const emptyOf = (kind: Kind): unknown =>
  kind === 'string' ? '' : kind === 'boolean' ? false : null;

/** The value of this kind that a text spells. Throws if it spells none. */
export function parse(
  host: FeatureHost,
  text: string,
  kind: Kind,
  mark = decimalMarkOf(host.locale),
): unknown {
  if (kind === 'string') return text;
  const word = withLatinDigits(text, mark).trim();
  if (!word) return emptyOf(kind);
  // Here `007` may be a note, so only a plain number counts as one.
  if (kind === 'open') return readNumber(word, mark) ?? text;
  let value;
  if (kind === 'number') value = readEnteredNumber(word, mark);
  else if (kind === 'bigint') value = readBigInt(word, mark);
  else if (kind === 'boolean' && isBoolean(word)) value = /^t/i.test(word);
  else if (kind === 'date') value = readEnteredDate(withSeparators(word), host.locale);
  return value ?? refuse(host, text, kind);
}

/** What a pasted cell becomes in a cell of this kind. With no kind, it stays what it was. */
export function valueOf(host: FeatureHost, input: CellInput, kind: Kind | undefined): unknown {
  const { text, value, decimalMark } = input;
  if (value === undefined || kind === 'string') {
    return parse(host, text, kind ?? 'string', decimalMark);
  }
  if (kind === undefined || kind === 'open' || kind === typeOf(value)) return value;
  if (typeof value === 'string') return parse(host, text, kind, decimalMark);
  // The text is no help: a date may show as `2024`, and 1.5 as `2`.
  const isWhole = kind === 'bigint' && Number.isSafeInteger(value);
  return isWhole ? BigInt(value as number) : refuse(host, text, kind);
}

/** A date field takes eight digits in a row, so people type them here too. */
const withSeparators = (text: string): string =>
  text
    .replace(/^(\d\d)(\d\d)((?:19|20)\d\d)$/, '$1/$2/$3')
    .replace(/^((?:19|20)\d\d)(\d\d)(\d\d)$/, '$1-$2-$3');

function readBigInt(text: string, mark: DecimalMark): bigint | undefined {
  if (/^[-+]?\d+$/.test(text)) return BigInt(text);
  const number = readEnteredNumber(text, mark);
  return Number.isSafeInteger(number) ? BigInt(number as number) : undefined;
}

function refuse(host: FeatureHost, text: string, kind: Kind): never {
  const messages = host.messages(MESSAGES);
  const example = EXAMPLES[kind];
  if (example === undefined) throw new TypeError(messages.readOnly);
  throw new TypeError(messages.invalidValue(text, format(example, 'text', host.locale)));
}

/** A value as a control of this `type` holds it. */
export function format(value: unknown, type: string, locale: string | undefined): string {
  if (isEmpty(value)) return '';
  if (typeof value === 'number') return `${value}`.replace('.', decimalMarkOf(locale));
  if (value instanceof Date && type === 'date') return value.toJSON().slice(0, 10);
  if (value instanceof Date && type === 'datetime-local') {
    const local = new Date(+value - value.getTimezoneOffset() * 60_000);
    return local.toJSON().replace(/(:00)?\.\d+Z/, '');
  }
  return textOf(value);
}
