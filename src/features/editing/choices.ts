/* Keeps what the user enters within the values that a source's `choices` allows. */
import { kindOf } from '../../model/check.js';
import { isEmpty, isSameValue } from '../../model/compare.js';
import { fold } from '../../model/fold.js';
import { shownText } from '../../model/text.js';
import type { FeatureHost } from '../feature.js';
import type { Cell } from './cell.js';
import { MESSAGES } from './messages.js';

/** How many choices a reason names. */
const NAMED = 6;

/** The values that a cell may take; undefined if it may take any. */
export function choicesOf(host: FeatureHost, cell: Cell): readonly unknown[] | undefined {
  const choices = host.base.source.choices?.(...cell.position) ?? undefined;
  if (choices === undefined || Array.isArray(choices)) return choices;
  throw new TypeError(`The source's "choices" must give an array, not ${kindOf(choices)}.`);
}

/** A choice as the matrix shows it. */
export function labelOf(host: FeatureHost, choice: unknown): string {
  const { format } = host.grid.appearance;
  return isEmpty(choice) ? '' : shownText(format ? format(choice) : choice);
}

/** The choice that a text names: to the letter, or else whatever its case and accents. -1 if not just one. */
export function indexByLabel(host: FeatureHost, choices: readonly unknown[], text: string): number {
  for (const simplify of [(label: string) => label, (label: string) => fold(label).trim()]) {
    const wanted = simplify(text);
    const found = choices.flatMap((choice, index) =>
      simplify(shownText(choice)) === wanted || simplify(labelOf(host, choice)) === wanted
        ? index
        : [],
    );
    if (found.length) return found.length === 1 ? found[0] : -1;
  }
  return -1;
}

/** The choice that an edit stands for, by its value or else by its text. Throws if there is none. */
export function chosen(
  host: FeatureHost,
  choices: readonly unknown[],
  { make, text }: { make(previous: unknown): unknown; readonly text?: string },
  previous: unknown,
): unknown {
  let entered = text ?? '';
  try {
    const value = make(previous);
    const index = choices.findIndex((choice) => isSameValue(choice, value));
    if (index >= 0) return choices[index];
    // A cell may keep what it has, even if that is no longer offered.
    if (isSameValue(value, previous)) return value;
    entered = text ?? shownText(value);
  } catch (error) {
    // The label of an object spells no value, but may still name a choice.
    if (text === undefined) throw error;
  }
  const index = indexByLabel(host, choices, entered);
  if (index >= 0) return choices[index];
  throw new RangeError(reasonFor(host, choices, entered));
}

function reasonFor(host: FeatureHost, choices: readonly unknown[], text: string): string {
  const messages = host.messages(MESSAGES);
  const labels = choices.slice(0, NAMED).flatMap((choice) => labelOf(host, choice) || []);
  const list = labels.join(', ') + (choices.length > NAMED ? ', …' : '');
  if (!list) return messages.readOnly;
  return text.trim() ? messages.notAChoice(text, list) : messages.choiceNeeded(list);
}
