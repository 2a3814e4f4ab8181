import { createElement } from '../../dom/attributes.js';
import { typesCharacter } from '../../input/keys.js';
import { isSameValue } from '../../model/compare.js';
import { fold } from '../../model/fold.js';
import { shownText } from '../../model/text.js';
import type { FeatureHost } from '../feature.js';
import type { Draft } from './cell-states.js';
import { indexByLabel, labelOf } from './choices.js';

/** After this many ms, a letter that does not go on with a choice begins a new word. */
const PAUSE = 1000;

/**
 * The built-in editor of a cell with choices. It has a type-ahead of its own: the browser's drops
 * a word that matches nothing, and the user would not learn why the cell stays as it was.
 */
export class ChoiceList {
  readonly element = createElement('select', { 'dm-model': '', class: 'dm-choices' });
  readonly #choices: readonly unknown[];
  readonly #labels: readonly string[];
  /** The last option. It shows what is not among the choices, and cannot be picked. */
  readonly #other = createElement('option', { disabled: '' });
  #typed = '';
  #typedAt = 0;

  constructor(host: FeatureHost, choices: readonly unknown[], { value, text }: Draft) {
    const labels = choices.map((choice) => labelOf(host, choice));
    this.#choices = choices;
    this.#labels = labels.map(fold);
    for (const label of labels)
      this.element.appendChild(createElement('option', {})).textContent = label;
    const same =
      text === undefined ? choices.findIndex((choice) => isSameValue(choice, value)) : -1;
    const index = same < 0 ? indexByLabel(host, choices, text ?? shownText(value)) : same;
    this.#select(index, text ?? labelOf(host, value));
    this.element.addEventListener('keydown', (event) => this.#onKey(event));
  }

  get draft(): Draft {
    const index = this.element.selectedIndex;
    return index < this.#choices.length
      ? { value: this.#choices[index] }
      : { text: this.#other.textContent };
  }

  /** Drops the list down, where the browser lets a script do that. */
  showPicker(): void {
    try {
      this.element.showPicker();
    } catch {
      // One more click opens it.
    }
  }

  type(letters: string): void {
    const isLate = performance.now() - this.#typedAt > PAUSE;
    const word = this.#typed + letters;
    // The same letter again goes on to the next choice that begins with it.
    const repeats = fold(this.#typed) === fold(letters) && this.#find(letters) >= 0;
    this.#typedAt = performance.now();
    if (this.#find(word) >= 0 || !(isLate || repeats)) this.#show(word);
    else this.#show(letters, repeats ? this.element.selectedIndex + 1 : 0);
  }

  /** The first choice from `start` on, going round, that begins with a word. From the top, a whole one wins. */
  #find(word: string, start = 0): number {
    const wanted = fold(word);
    const whole = start ? -1 : this.#labels.indexOf(wanted);
    if (whole >= 0) return whole;
    const index = this.#labels.findIndex((label, at) => at >= start && label.startsWith(wanted));
    return index < 0 && start ? this.#find(word) : index;
  }

  #show(word: string, start = 0): void {
    this.#typed = word;
    this.#select(this.#find(word, start), word);
    this.element.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
  }

  #select(index: number, otherwise: string): void {
    this.#other.textContent = otherwise;
    if (index < 0) this.element.append(this.#other);
    else this.#other.remove();
    this.element.selectedIndex = index < 0 ? this.#choices.length : index;
  }

  #onKey(event: KeyboardEvent): void {
    // With nothing typed, Space drops the list down.
    if (typesCharacter(event) && (this.#typed || event.key !== ' ')) this.type(event.key);
    else if (event.key === 'Backspace') this.#show([...this.#typed].slice(0, -1).join(''));
    else {
      if (/^(Arrow|Page|Home|End|Enter|Tab)/.test(event.key)) this.#typed = '';
      return;
    }
    event.preventDefault();
  }
}
