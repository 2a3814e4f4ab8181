import type { Work } from '../work.js';
import { languageTag } from './locale.js';

export type NameKind = 'month' | 'weekday';

/** Each spelling of a name, with its place: January and Monday are 1. */
type Names = Record<NameKind, Map<string, number>>;

/** The languages that are tried after the given one and English, by the script of the text. */
const LANGUAGES: [script: RegExp, tags: string][] = [
  [/\p{sc=Latin}/u, 'es fr de pt it nl pl tr id sv da nb fi cs ro hu'],
  [/\p{sc=Cyrillic}/u, 'ru uk bg sr'],
  [/\p{sc=Han}/u, 'zh ja'],
  [/\P{ASCII}/u, 'el ko ar he hi th'],
];

const known = new Map<string, Names>();

const fold = (text: string): string =>
  text
    .normalize('NFD')
    .replace(/[\u0300-\u036f.]/g, '')
    .trim()
    .toLowerCase();

function namesIn(language: string): Names {
  const names: Names = { month: new Map(), weekday: new Map() };
  const options = { timeZone: 'UTC', calendar: 'gregory' };
  const styles: Intl.DateTimeFormatOptions[] = [
    { month: 'long', weekday: 'long' },
    { month: 'short', weekday: 'short' },
    // Beside a day, many languages inflect the month.
    { month: 'long', day: 'numeric' },
  ];
  for (const style of styles) {
    const format = new Intl.DateTimeFormat(language, { ...options, ...style });
    for (let month = 0; month < 12; month++) {
      // The first days of the months of a year fall on all seven weekdays.
      const date = new Date(Date.UTC(2024, month));
      for (const { type, value } of format.formatToParts(date)) {
        if (type === 'month') names.month.set(fold(value), month + 1);
        if (type === 'weekday') names.weekday.set(fold(value), date.getUTCDay() || 7);
      }
    }
  }
  known.set(language, names);
  return names;
}

/** The languages that a name may be in, the likeliest first. */
export function languagesOf(text: string, locale?: string): string[] {
  const others = LANGUAGES.find(([script]) => script.test(text))?.[1].split(' ') ?? [];
  return [languageTag(locale) ?? [], 'en', others].flat();
}

/** The place of a month or weekday, from 1. Its first three or more letters are enough. */
export function readName(text: string, kind: NameKind, language: string): number | undefined {
  const names = (known.get(language) ?? namesIn(language))[kind];
  const word = fold(text);
  if (/^\d*$/.test(word)) return undefined;
  if (names.has(word) || word.length < 3) return names.get(word);
  const places = new Set<number>();
  for (const [name, place] of names) if (name.startsWith(word)) places.add(place);
  return places.size === 1 ? [...places][0] : undefined;
}

/**
 * A text such as `Region 10` could be a day in any language, and each language is slow at first.
 * This loads them with a pause after each, so that reading the text later takes no time.
 */
export function* loadNamesFor(text = '', locale?: string): Work {
  const word = /^(\p{L}{3,10}) \d\d?$/u.exec(text)?.[1];
  if (!word) return;
  for (const language of languagesOf(word, locale)) {
    if (readName(word, 'month', language)) return;
    yield;
  }
}
