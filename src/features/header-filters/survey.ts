// Reads what a filter's menu offers. A line may have a million values, so this works in steps.
import { findMeaning, type Meaning, type MeaningOptions } from '../../model/meaning/line.js';
import { HEAVY_STEP, inSteps, type Work } from '../../model/work.js';
import { entriesOf, type Entry } from './entries.js';
import { quantityOf, textIn, type Rule } from './rule.js';

/** Numbers and dates get a checklist beside their range if they are this few, as years are. */
const FEW_VALUES = 20;

/** What a line holds, and what is left of that after the other filters. */
export interface LineValues {
  readonly all: readonly unknown[];
  readonly left: readonly unknown[];
}

/** The values that mean the least and the most. */
export interface Extremes {
  from?: unknown;
  to?: unknown;
}

export interface Survey {
  readonly meaning: Meaning;
  /** For a line that gets a range. */
  readonly extremes?: Extremes;
  /** For a line that gets a checklist. */
  readonly entries?: readonly Entry[];
}

function* hasFewValues(values: readonly unknown[]): Work<boolean> {
  const distinct = new Set<string>();
  for (let index = 0; index < values.length; index++) {
    if (distinct.add(textIn(values[index])).size > FEW_VALUES) return false;
    if (index % HEAVY_STEP === 0) yield;
  }
  return true;
}

function* extremesOf(values: readonly unknown[], meaning: Meaning): Work<Extremes> {
  const extremes: Extremes = {};
  let [low, high] = [Infinity, -Infinity];
  // Reading a date from its text is slow, and most lines repeat their texts.
  const seen = new Set<unknown>();
  yield* inSteps(values.length, HEAVY_STEP, (from, to) => {
    for (const value of values.slice(from, to)) {
      if (seen.has(value)) continue;
      if (typeof value === 'string' && seen.size < 50_000) seen.add(value);
      const at = quantityOf(value, meaning) ?? NaN;
      if (at < low) [low, extremes.from] = [at, value];
      if (at > high) [high, extremes.to] = [at, value];
    }
  });
  return extremes;
}

export function* surveyOf(
  values: Work<LineValues>,
  rule: Rule,
  spelling: MeaningOptions,
): Work<Survey> {
  const { all, left } = yield* values;
  const meaning = yield* findMeaning(all, spelling);
  const hasRange = meaning.kind === 'number' || meaning.kind === 'date';
  const hasList = !hasRange || !!(rule.only ?? rule.except) || (yield* hasFewValues(all));
  return {
    meaning,
    extremes: hasRange ? yield* extremesOf(left, meaning) : undefined,
    entries: hasList ? yield* entriesOf(left, meaning, spelling.locale) : undefined,
  };
}
