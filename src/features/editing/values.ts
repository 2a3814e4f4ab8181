/* Between what a cell holds and the text or control that edits it. */
import { isEmpty } from '../../model/compare.js';
import { discard } from '../../model/discard.js';
import { isPromiseLike } from '../../model/promise.js';
import type { AxisName } from '../../model/source.js';
import { textOf } from '../../model/text.js';
import { decimalMarkOf, isBoolean, readNumber } from '../../sources/csv/numbers.js';
import type { FeatureHost } from '../feature.js';
import { Cell } from './cell.js';
import { MESSAGES } from './messages.js';

/** A `typeof`, `date`, or `open` for a cell that may take a number or else text. */
export type Kind = string;

/** An empty cell takes the kind of this many cells before and after it. */
const REACH = 10;
const ISO_DATE = /^(\d{4}-\d\d-\d\d)(T.+)?$/;

/** Other kinds, such as objects, cannot be typed at all. */
const EXAMPLES: Partial<Record<Kind, unknown>> = {
  number: 12.5,
  bigint: 12,
  boolean: true,
  date: '2030-01-31',
};

const typeOf = (value: unknown): Kind => (value instanceof Date ? 'date' : typeof value);

/** An empty cell is like its column if that is of one kind, and otherwise like its row. */
export function kindOf(host: FeatureHost, cell: Cell, value: unknown): Kind {
  if (!isEmpty(value)) return typeOf(value);
  const [column, row] = [kindsAlong(host, cell, 'rows'), kindsAlong(host, cell, 'columns')];
  if (column.length === 1) return column[0];
  if (row.length !== 1 || (value === '' && !column.length)) return 'string';
  // A column that is still blank may well be for notes on a row of numbers.
  return row[0] === 'number' && !column.length ? 'open' : row[0];
}

function kindsAlong(host: FeatureHost, cell: Cell, axis: AxisName): Kind[] {
  const { rows, columns } = cell.bookmarks;
  const own = { rows: rows.index, columns: columns.index };
  const end = Math.min(host.base.lines[axis].length, own[axis] + REACH);
  const kinds = new Set<Kind>();
  for (let index = Math.max(0, own[axis] - REACH); index < end; index++) {
    try {
      const neighbour = Cell.inSource(host, { ...own, [axis]: index });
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
  const word = text.trim();
  if (!word) return emptyOf(kind);
  let value;
  if (kind === 'number' || kind === 'open') value = readNumber(word, mark);
  else if (kind === 'bigint' && /^-?\d+$/.test(word)) value = BigInt(word);
  else if (kind === 'boolean' && isBoolean(word)) value = /^t/i.test(word);
  else if (kind === 'date') value = readDate(word);
  if (value !== undefined || kind === 'open') return value ?? text;
  const example = EXAMPLES[kind];
  if (example === undefined) throw new TypeError(host.messages(MESSAGES).readOnly);
  throw new TypeError(
    host.messages(MESSAGES).invalidValue(text, format(example, 'text', host.locale)),
  );
}

function readDate(text: string): Date | undefined {
  const day = ISO_DATE.exec(text)?.[1];
  const date = new Date(text);
  // Some browsers take 30 February for a day in March.
  return day && new Date(day).toJSON()?.startsWith(day) && !isEmpty(date) ? date : undefined;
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
