/* Reads and writes the form controls that are marked with `dm-model`. */
import { isEmpty } from '../../model/compare.js';
import { textOf } from '../../model/text.js';
import { decimalMarkOf } from '../../model/meaning/locale.js';
import type { FeatureHost } from '../feature.js';
import { format, parse, type Kind } from './values.js';

/** An input, or anything with the same `value`: a select, a textarea, a custom element. */
export type Control = HTMLInputElement;

export const MODEL = '[dm-model]';

export const controlsIn = (parent: Element): Control[] => [
  ...parent.querySelectorAll<Control>(MODEL),
];

/** A date or a time fires `change` for each digit that makes it valid, such as the year 0002. */
export const changesWhileTyped = ({ type }: Control): boolean =>
  /^(date|time|month|week)/.test(type);

/** Only typed text is in the user's locale; the `value` of any other control is not. */
const localeOf = (host: FeatureHost, { type }: Control): string | undefined =>
  /^(number|range|radio|select)/.test(type) ? 'en' : host.locale;

export function showIn(host: FeatureHost, control: Control, value: unknown): void {
  const text = format(value, control.type, localeOf(host, control));
  if (control.type === 'checkbox') control.checked = !!value;
  else if (control.type === 'radio') control.checked = control.value === text;
  else if (control.value !== text) control.value = text;
}

/** What a control holds, as a value of the cell's kind. Throws if that is not valid. */
export function readFrom(host: FeatureHost, control: Control, kind: Kind, old: unknown): unknown {
  const { type, checked, validationMessage } = control;
  if (type === 'checkbox') return kind === 'number' && !isEmpty(old) ? +checked : checked;
  if (validationMessage) throw new RangeError(validationMessage);
  const isNumeric = isEmpty(old) && /^(number|range)/.test(type);
  const mark = decimalMarkOf(localeOf(host, control));
  return parse(host, textOf(control.value), isNumeric ? 'number' : kind, mark);
}

/** The built-in editor for a value. A number has no `inputmode`: that keypad lacks a minus on iOS. */
export function createControl(kind: Kind, value: unknown): Control {
  const hasLines = typeof value === 'string' && /[\r\n]/.test(value);
  const control = document.createElement(hasLines ? 'textarea' : 'input') as Control;
  control.setAttribute('dm-model', '');
  if (hasLines) control.setAttribute('rows', `${value.split(/\r\n?|\n/).length}`);
  if (kind === 'boolean') control.type = 'checkbox';
  if (kind === 'date') {
    const hasTime = value instanceof Date && textOf(value).includes('T');
    control.type = hasTime ? 'datetime-local' : 'date';
    control.step = 'any';
  }
  return control;
}
