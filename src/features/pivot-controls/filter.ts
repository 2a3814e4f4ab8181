import { html } from 'lit';
import { fold } from '../../model/fold.js';
import { textOf } from '../../model/text.js';
import { isOpen, type PivotCondition, type PivotRange } from '../../pivot/description.js';
import { MAX_FILTER_VALUES } from '../../pivot/limits.js';
import type { PivotSource } from '../../pivot/source.js';
import { button, checkbox, input } from './controls.js';
import { valueLabel } from './labels.js';
import type { Editing } from './settings.js';
import { findField } from './zones.js';

/** The settings of one filter, while its menu is open: a range, or a list of values. */
export class FilterSettings {
  readonly #pivot: PivotSource;
  readonly #redraw: () => void;
  readonly #signal: AbortSignal;
  #values: unknown[] | 'loading' | { error: unknown } | undefined;
  #search = '';

  constructor(pivot: PivotSource, redraw: () => void, signal: AbortSignal) {
    this.#pivot = pivot;
    this.#redraw = redraw;
    this.#signal = signal;
  }

  render(editing: Editing): unknown {
    const { entry, fields, messages, change } = editing;
    const condition = entry.condition as PivotCondition;
    const type = findField(fields, entry)?.type;
    const isQuantity = type === 'number' || type === 'date';
    if (Array.isArray(condition) || (isOpen(condition) && !isQuantity)) return this.#list(editing);

    const range = condition as PivotRange;
    const end = (name: keyof PivotRange, label: string): unknown => {
      const text = textOf(range[name]);
      const options = { type: isQuantity ? type : 'text' } as const;
      return input(label, type === 'date' ? text.slice(0, 10) : text, options, (value) =>
        change({ condition: { ...range, [name]: value } }),
      );
    };
    return [end('from', messages.pivotFrom), end('to', messages.pivotTo)];
  }

  async #load(field: string): Promise<void> {
    this.#values = 'loading';
    try {
      this.#values = (await this.#pivot.valuesOf?.(field, this.#signal)) ?? [];
    } catch (error) {
      this.#values = { error };
    }
    if (!this.#signal.aborted) this.#redraw();
  }

  #list({ entry, messages, change }: Editing): unknown {
    if (!this.#values) void this.#load(entry.field as string);
    const values = this.#values;
    if (!Array.isArray(values)) {
      if (typeof values !== 'object') return html`<p role="status">${messages.loading}</p>`;
      const retry = button(messages.retry, () => this.#load(entry.field as string));
      return html`<p role="alert" class="dm-pivot-error">${textOf(values.error)} ${retry}</p>`;
    }

    const listed = Array.isArray(entry.condition) ? (entry.condition as unknown[]) : undefined;
    // Of a list that is cut short, "all but one" would drop the values that are not in it.
    const isCut = values.length > MAX_FILTER_VALUES || !this.#pivot.valuesOf;
    const byText = (list: readonly unknown[]): Map<string, unknown> =>
      new Map(list.map((value) => [textOf(value), value]));
    const chosen = byText(listed ?? (isCut ? [] : values));
    const typed = isCut && this.#search ? [this.#search] : [];
    const offered = byText([...typed, ...values, ...chosen.values()]);

    function toggle(text: string, isOn: boolean): void {
      if (isOn) chosen.set(text, offered.get(text));
      else chosen.delete(text);
      const isAll = isCut ? chosen.size === 0 : chosen.size === offered.size;
      change({ condition: isAll ? {} : [...chosen.values()] });
    }
    const search = (event: Event): void => {
      this.#search = (event.target as HTMLInputElement).value.trim();
      this.#redraw();
    };
    const wanted = fold(this.#search);
    const boxes = [...offered]
      .filter(([text]) => fold(text).includes(wanted))
      .map(([text, value]) =>
        checkbox(valueLabel(value, messages), chosen.has(text), (isOn) => toggle(text, isOn)),
      );
    return html`
      <input
        type="search"
        aria-label=${messages.pivotSearch}
        placeholder=${messages.pivotSearch}
        @input=${search}
      />
      <div class="dm-pivot-values">
        ${checkbox(messages.pivotAll, !listed, (isOn) => change({ condition: isOn ? {} : [] }))}
        ${boxes}
      </div>
      ${isCut ? html`<p>${messages.pivotMoreValues}</p>` : ''}
    `;
  }
}
