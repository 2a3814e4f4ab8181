// The labelled controls that the panel and its menus are made of.
import { html } from 'lit';
import { live } from 'lit/directives/live.js';

const inputOf = (event: Event): HTMLInputElement => event.target as HTMLInputElement;

/** `choices` are pairs of a value and its label. */
export const select = (
  label: string,
  value: unknown,
  choices: readonly (readonly [value: unknown, label: string])[],
  onChange: (value: never) => void,
): unknown =>
  html`<label class="dm-pivot-setting">
    ${label}
    <select
      @change=${({ target }: Event) =>
        onChange(choices[(target as HTMLSelectElement).selectedIndex][0] as never)}
    >
      ${choices.map(([one, text]) => html`<option .selected=${live(one === value)}>${text}</option>`)}
    </select>
  </label>`;

export interface InputOptions {
  readonly type?: 'text' | 'number' | 'date';
  readonly min?: number;
  readonly step?: number | 'any';
  readonly placeholder?: string;
}

/** An empty field gives undefined. One that is not valid says why, and changes nothing. */
export function input(
  label: string,
  value: string | number | undefined,
  { type = 'text', min, step = 'any', placeholder = '' }: InputOptions,
  onChange: (value: never) => void,
): unknown {
  function change(event: Event): void {
    const field = inputOf(event);
    if (!field.reportValidity()) return;
    const given = type === 'number' ? field.valueAsNumber : field.value;
    onChange((field.value === '' ? undefined : given) as never);
  }
  return html`<label class="dm-pivot-setting">
    ${label}
    <input
      type=${type}
      min=${min ?? ''}
      step=${step}
      placeholder=${placeholder}
      .value=${`${value ?? ''}`}
      @change=${change}
    />
  </label>`;
}

export const checkbox = (
  label: string,
  isChecked: boolean | undefined,
  onChange: (isChecked: boolean) => void,
): unknown =>
  html`<label class="dm-pivot-check">
    <input
      type="checkbox"
      .checked=${live(!!isChecked)}
      @change=${(event: Event) => onChange(inputOf(event).checked)}
    />
    <bdi>${label}</bdi>
  </label>`;

/** A button that is off keeps the focus, which `disabled` would lose. */
export const button = (label: string, onClick: () => void, isOff = false): unknown =>
  html`<button
    type="button"
    class="dm-pivot-button"
    aria-disabled=${isOff}
    @click=${() => isOff || onClick()}
  >
    ${label}
  </button>`;
