import { createElement, setAttribute } from '../../dom/attributes.js';
import { readEnteredNumber } from '../../model/meaning/figures.js';
import type { Meaning } from '../../model/meaning/line.js';
import { decimalMarkOf } from '../../model/meaning/locale.js';
import { shownText } from '../../model/text.js';
import type { Section, SectionOwner } from './section.js';
import type { Extremes } from './survey.js';

/** The ms after a key before the range is applied. */
const TYPING_PAUSE = 300;

const ENDS = ['from', 'to'] as const;

type End = (typeof ENDS)[number];

/** Two fields for the ends of a range of numbers or of days. Either may stay empty. */
export class RangeFields implements Section {
  readonly element = createElement('div', { class: 'dm-range' });
  readonly #owner: SectionOwner;
  readonly #meaning: Meaning;
  readonly #fields: Record<End, HTMLInputElement>;
  /** Where values show as 12%, someone who types 12 means that. */
  readonly #isPercent: boolean;
  #typing: ReturnType<typeof setTimeout> | undefined;

  constructor(owner: SectionOwner, extremes: Extremes, meaning: Meaning) {
    const labels = { from: owner.messages.filterFrom, to: owner.messages.filterTo };
    const fieldFor = (end: End): HTMLInputElement => {
      const field = createElement('input', {
        type: meaning.kind === 'date' ? 'date' : 'text',
        autocomplete: 'off',
        dir: 'ltr',
        placeholder: extremes[end] === undefined ? '' : owner.labelOf(extremes[end]),
      });
      this.element.appendChild(createElement('label', {})).append(labels[end], field);
      return field;
    };
    this.#owner = owner;
    this.#meaning = meaning;
    this.#fields = { from: fieldFor('from'), to: fieldFor('to') };
    this.#isPercent = this.#fields.to.placeholder.includes('%');
    for (const end of ENDS) this.#fields[end].value = this.#write(owner.rule[end] ?? '');
    this.element.addEventListener('input', () => {
      clearTimeout(this.#typing);
      this.#typing = setTimeout(() => this.flush(), TYPING_PAUSE);
    });
  }

  clear(): void {
    for (const field of Object.values(this.#fields)) {
      field.value = '';
      field.removeAttribute('aria-invalid');
    }
  }

  flush(): void {
    if (this.#typing === undefined) return;
    clearTimeout(this.#typing);
    this.#typing = undefined;
    const { rule } = this.#owner;
    const [from, to] = ENDS.map((end) => {
      const text = this.#fields[end].value.trim();
      const bound = text ? this.#read(text) : undefined;
      setAttribute(this.#fields[end], 'aria-invalid', text && bound === undefined ? true : null);
      return bound;
    });
    if (from !== rule.from || to !== rule.to) this.#owner.change({ ...rule, from, to });
  }

  #write(bound: number | string): string {
    if (typeof bound === 'string') return bound;
    const digits = this.#isPercent ? `${shownText(bound * 100)}%` : shownText(bound);
    return digits.replace('.', decimalMarkOf(this.#owner.locale));
  }

  #read(text: string): number | string | undefined {
    // A date field takes years of up to six digits.
    if (this.#meaning.kind === 'date') return /^\d{4}-/.test(text) ? text : undefined;
    const entered = this.#isPercent && !text.includes('%') ? `${text}%` : text;
    const number =
      readEnteredNumber(entered, decimalMarkOf(this.#owner.locale)) ?? this.#meaning.read(text);
    return Number.isFinite(number) ? number : undefined;
  }
}
