/* What one filter lets through. */
import { isIndex, isOptional } from '../../api/slices.js';
import type { SavedFilter } from '../../api/state.js';
import { isEmpty } from '../../model/compare.js';
import type { Meaning } from '../../model/meaning/line.js';
import { isPlainKey } from '../../model/saved-line.js';
import { shownText } from '../../model/text.js';

/**
 * With `except`, a value that turns up later is let through, and with `only` it is not. Which one
 * a rule has depends on whether the user began with all values or with none.
 */
export type Rule = Pick<SavedFilter, 'only' | 'except' | 'from' | 'to'>;

export type Test = (value: unknown) => boolean;

const DAY = 86_400_000;

/** The text by which a rule knows a value. */
export const textIn = (value: unknown): string => (isEmpty(value) ? '' : shownText(value));

export const hasRange = ({ from, to }: Rule): boolean => from !== undefined || to !== undefined;

export const hasEffect = (rule: Rule): boolean =>
  !!(rule.only ?? rule.except?.length) || hasRange(rule);

/** A copy with no member that is undefined, as JSON would give it. */
export function copyOf({ only, except, from, to }: Rule): Rule {
  return JSON.parse(
    JSON.stringify({ only, except: except?.length ? except : undefined, from, to }),
  );
}

const isDay = (value: unknown): boolean =>
  typeof value === 'string' && /^\d{4}-\d\d-\d\d$/.test(value) && !Number.isNaN(Date.parse(value));
const isBound = (value: unknown): boolean => Number.isFinite(value) || isDay(value);
const isTexts = (value: unknown): boolean => Array.isArray(value) && value.every(isPlainKey);

export const isSavedFilter = (saved: Readonly<Record<string, unknown>>): boolean =>
  isOptional(saved.key, isPlainKey) &&
  isOptional(saved.index, isIndex) &&
  [saved.only, saved.except].every((list) => isOptional(list, isTexts)) &&
  [saved.from, saved.to].every((bound) => isOptional(bound, isBound));

/** The number that a range compares: what a value means, or for a date the start of its day in UTC. */
export function quantityOf(value: unknown, meaning: Meaning): number | undefined {
  const number = meaning.read(value);
  if (number === undefined || meaning.kind !== 'date') return number;
  // A date with a time is on the day that the user's clock showed.
  const offset = value instanceof Date && number % DAY ? value.getTimezoneOffset() * 60_000 : 0;
  return Math.floor((number - offset) / DAY) * DAY;
}

/** Whether the box of a value is ticked. */
export function tickTest({ only, except }: Rule): (text: string) => boolean {
  const [wanted, unwanted] = [only, except].map((list) => list && new Set(list.map(String)));
  return (text) => (wanted?.has(text) ?? true) && !unwanted?.has(text);
}

/** The rule with these values ticked, or not. */
export function withTicks(rule: Rule, texts: readonly string[], isTicked: boolean): Rule {
  const changed = new Set(texts);
  const update = (list: readonly string[] = [], includes: boolean): string[] =>
    list.filter((text) => !changed.has(String(text))).concat(includes ? texts : []);
  return rule.only
    ? { ...rule, only: update(rule.only, isTicked), except: update(rule.except, false) }
    : { ...rule, except: update(rule.except, !isTicked) };
}

function rangeTest({ from = -Infinity, to = Infinity }: Rule, meaning: Meaning): Test | undefined {
  // A range of days says nothing of numbers, nor the other way round. The data may have changed.
  const isOfDays = typeof from === 'string' || typeof to === 'string';
  if (meaning.kind !== (isOfDays ? 'date' : 'number')) return undefined;
  const [low, high] = [from, to].map((end) => (typeof end === 'string' ? Date.parse(end) : end));
  const isNear = (a: number, b: number): boolean => Math.abs(a - b) <= Math.abs(a) * 1e-15;
  const isWithin = (value: unknown): boolean => {
    const at = quantityOf(value, meaning);
    // 0.1 + 0.2 shows as 0.3, so a range that ends at 0.3 takes it.
    return at !== undefined && (at >= low || isNear(at, low)) && (at <= high || isNear(at, high));
  };
  const known = new Map<string, boolean>();
  return (value) => {
    if (typeof value !== 'string') return isWithin(value);
    if (!known.has(value)) known.set(value, isWithin(value));
    return known.get(value) as boolean;
  };
}

/** `meaning` is asked only by a rule with a range. */
export function testOf(rule: Rule, meaning: () => Meaning): Test {
  const isInRange = hasRange(rule) ? rangeTest(rule, meaning()) : undefined;
  const isTicked = (rule.only ?? rule.except) && tickTest(rule);
  return (value) => (isInRange?.(value) ?? true) && (isTicked?.(textIn(value)) ?? true);
}
