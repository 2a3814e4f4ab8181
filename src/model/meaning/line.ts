// What the values of one row, column or field mean. It is decided for the whole line, because one
// value cannot tell: `1.234` and `03/04/2024` have two readings, and `May` may be a person.
import { isEmpty } from '../compare.js';
import { finish, type Work } from '../work.js';
import { languagesOf, loadNamesFor, readName } from './calendar-names.js';
import { isDotted, readDate, readDayOfYear, readTime } from './dates.js';
import { expanded, readFigure, withoutBound, type Figure } from './figures.js';
import { dayOrderOf, decimalMarkOf, type DayOrder, type DecimalMark } from './locale.js';
import { isErrorMark, isMissingMark } from './marks.js';

export interface MeaningOptions {
  /** Whose spelling the values have, where they do not show it themselves. */
  readonly locale?: string;
  /** The decimal mark to take in the same case. It wins over that of `locale`. */
  readonly mark?: DecimalMark;
}

export interface Meaning {
  readonly kind: 'number' | 'date' | 'time' | 'month' | 'weekday' | 'day' | 'text';
  /**
   * The number that a value means: itself, a moment or a time in milliseconds, or the place of a
   * month, a weekday or a day of the year from 1. Undefined for a value that is empty or not of the line's kind.
   */
  read(value: unknown): number | undefined;
  /** In a line of numbers, the figure that a text spells, with its unit. A bound has none. */
  figure?(text: string): Figure | undefined;
  /** A value with two readings, if nothing in the line told which is right. */
  readonly unclear?: string;
  /** The decimal mark, or the order of day and month, that was taken. */
  readonly reading?: DecimalMark | DayOrder;
}

/** A few of the line's values, which are enough to tell its kind. */
interface Sample {
  /** Distinct texts, without marks for missing values and errors. */
  readonly texts: readonly string[];
  readonly numbers: number;
  readonly dates: number;
  readonly size: number;
}

const SAMPLE_SIZE = 200;

export const TEXT: Meaning = { kind: 'text', read: () => undefined };

function sampleOf(values: ArrayLike<unknown>): Sample {
  const found = new Set<unknown>();
  const step = Math.ceil(values.length / SAMPLE_SIZE);
  // One value from each stretch of the line, and a new one if any is near.
  for (let start = 0; start < values.length; start += step) {
    let repeats = 0;
    for (let index = start; index < start + step && repeats < 20; index++) {
      const value = values[index];
      if (isEmpty(value)) continue;
      if (found.size < found.add(value).size) break;
      repeats++;
    }
  }
  const all = [...found];
  const strings = all.filter((value) => typeof value === 'string');
  const texts = strings.filter((text) => !isMissingMark(text) && !isErrorMark(text));
  return {
    texts,
    numbers: all.filter((value) => typeof value === 'number' || typeof value === 'bigint').length,
    dates: all.filter((value) => value instanceof Date).length,
    size: all.length - strings.length + texts.length,
  };
}

/**
 * Chooses between two ways to read the texts: the one that reads more of the sample, or else the
 * first that any value of the line needs. `preferred` settles what is still open.
 */
function choose<Way>(
  values: ArrayLike<unknown>,
  texts: readonly string[],
  [preferred, other]: readonly [Way, Way],
  read: (text: string, way: Way) => number | undefined,
): { way: Way; unclear?: string } {
  const lead = (text: string): number =>
    Number(read(text, preferred) !== undefined) - Number(read(text, other) !== undefined);
  let votes = texts.reduce((sum, text) => sum + lead(text), 0);
  const unclear = texts.find((text) => read(text, preferred) !== read(text, other));
  const seen = new Set<unknown>();
  for (let index = 0; unclear && !votes && index < values.length; index++) {
    const value = values[index];
    if (typeof value === 'string' && seen.size < seen.add(value).size) votes = lead(value);
  }
  return votes ? { way: votes > 0 ? preferred : other } : { way: preferred, unclear };
}

function asNumbers(
  values: ArrayLike<unknown>,
  sample: Sample,
  options: MeaningOptions,
): Meaning | undefined {
  const { texts, numbers, size } = sample;
  const usual = options.mark ?? (options.locale && texts[0] ? decimalMarkOf(options.locale) : '.');
  const marks = [usual, usual === '.' ? ',' : '.'] as const;
  const { way, unclear } = choose(
    values,
    texts,
    marks,
    (text, mark) => readFigure(text, mark)?.value,
  );

  // A unit such as kg counts only if every figure has it: 2 kg is more than 300 g.
  const figures = texts.flatMap((text) => readFigure(text, way) ?? []);
  const shared =
    !numbers && figures.every(({ unit }) => unit === figures[0].unit) && figures[0]?.unit;
  // One `M` among plain numbers may be a unit or a slip, but `900K` beside `1.2M` is neither.
  const suffixes = new Set(figures.flatMap(({ unit, isMoney }) => (!isMoney && unit) || []));
  const hasMagnitudes = suffixes.size > 1 && figures.every((one) => !one.unit || expanded(one));
  function figure(text: string): Figure | undefined {
    const found = readFigure(text, way);
    if (!found || found.isMoney || ['', '%', shared].includes(found.unit)) return found;
    return hasMagnitudes ? expanded(found) : undefined;
  }
  const strays = texts.filter((text) => read(text) === undefined);
  if (strays.length * 2 > size || numbers + texts.length === strays.length) return undefined;

  // House numbers (2, 2A, 3) and versions (1.9, 1.10.2) are names, and sort well as text.
  const areWhole = !numbers && texts.every((text) => /^\d+$/.test(text) || strays.includes(text));
  const name = areWhole ? /^\d/ : /^\d+\.\d+\.\d+$/;
  if (strays.some((text) => name.test(text))) return undefined;

  function read(value: unknown): number | undefined {
    if (typeof value === 'string') return figure(withoutBound(value))?.value;
    const isNumber = typeof value === 'number' || typeof value === 'bigint';
    return isNumber && !isEmpty(value) ? Number(value) : undefined;
  }
  return { kind: 'number', read, figure, unclear, reading: way };
}

function asDates(
  values: ArrayLike<unknown>,
  sample: Sample,
  { locale }: MeaningOptions,
): Meaning | undefined {
  const { texts, dates, size } = sample;
  const dated = texts.filter((text) => /\d/.test(text));
  if (dates + dated.length === 0) return undefined;
  const hasDots = dated.some(isDotted);
  const isDayFirst = hasDots || (locale && dayOrderOf(locale) === 'day');
  const orders = isDayFirst ? (['day', 'month'] as const) : (['month', 'day'] as const);
  const { way, unclear } = choose(values, dated, orders, (text, order) =>
    readDate(text, { order, locale }),
  );

  function read(value: unknown): number | undefined {
    if (typeof value === 'string') return readDate(value, { order: way, locale });
    return value instanceof Date && !isEmpty(value) ? value.getTime() : undefined;
  }
  const count = dates + dated.filter((text) => read(text) !== undefined).length;
  // Versions such as 1.2.10 would pass for dates, but others beside them would not.
  const needed = hasDots && dated.some((text) => /^\d\.\d+\.\d$/.test(text)) ? size : size * 0.6;
  if (count < needed) return undefined;
  return { kind: 'date', read, unclear: hasDots ? undefined : unclear, reading: way };
}

/** A meaning that only texts have, if it fits most of the sample. */
function ofTexts(
  kind: Meaning['kind'],
  { texts, size }: Sample,
  read: (text: string) => number | undefined,
): Meaning | undefined {
  const count = texts.filter((text) => read(text) !== undefined).length;
  if (count === 0 || count < size * 0.6) return undefined;
  return { kind, read: (value) => (typeof value === 'string' ? read(value) : undefined) };
}

function* asNames(sample: Sample, { locale }: MeaningOptions): Work<Meaning | undefined> {
  const words = sample.texts.filter((text) => /^[\p{L}\p{M}\s.-]{1,16}$/u.test(text));
  if (words.length < 2 || words.length > 40) return undefined;
  // Two short codes, such as MO and MI, are names in some language by chance.
  if (words.length < 4 && words.every((word) => /^[A-Za-z]{1,2}$/.test(word))) return undefined;
  let best: Meaning | undefined;
  let most = 1;
  for (const language of languagesOf(words[0], locale)) {
    for (const kind of ['month', 'weekday'] as const) {
      const read = (text: string): number | undefined => readName(text, kind, language);
      const count = words.filter(read).length;
      if (count > most) [best, most] = [ofTexts(kind, sample, read), count];
    }
    if (most === words.length) break;
    yield;
  }
  return best;
}

/** What a line of values means, if they are numbers, dates or times. Otherwise `TEXT`. */
export function quantityOf(values: ArrayLike<unknown>, options: MeaningOptions = {}): Meaning {
  const sample = sampleOf(values);
  return (
    asNumbers(values, sample, options) ??
    asDates(values, sample, options) ??
    ofTexts('time', sample, readTime) ??
    TEXT
  );
}

/** The meaning of months, weekdays or days with no year, or `TEXT`. Each language is slow at first. */
export function* calendarOf(
  values: ArrayLike<unknown>,
  options: MeaningOptions = {},
): Work<Meaning> {
  const sample = sampleOf(values);
  yield* loadNamesFor(sample.texts[0], options.locale);
  return (
    (yield* asNames(sample, options)) ??
    ofTexts('day', sample, (text) => readDayOfYear(text, options.locale)) ??
    TEXT
  );
}

/** What a line of values means. They may be all of its values, or only the distinct ones. */
export function* findMeaning(values: ArrayLike<unknown>, options?: MeaningOptions): Work<Meaning> {
  const quantity = quantityOf(values, options);
  return quantity === TEXT ? yield* calendarOf(values, options) : quantity;
}

export const meaningOf = (values: ArrayLike<unknown>, options?: MeaningOptions): Meaning =>
  finish(findMeaning(values, options));

/** Whether a value is empty, or is a mark that stands for no value in a line of this meaning. */
export const isAbsent = (value: unknown, { kind }: Meaning): boolean =>
  isEmpty(value) || (kind !== 'text' && typeof value === 'string' && isMissingMark(value));
