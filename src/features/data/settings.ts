// Between the element's attributes and the options of the readers.
import type { ReadOptions } from '../../table/options.js';
import type { MatrixElement } from '../feature.js';
import { pivotSettingsOf } from './pivot-settings.js';

const fieldsOf = (list: string | undefined): string[] =>
  list?.split(',').flatMap((name) => name.trim() || []) ?? [];

/** Frameworks may set a property to a text, or to null. */
const countOf = (count: unknown): number | undefined =>
  count === null || count === undefined || count === '' ? undefined : Number(count);

export function readOptionsOf(element: MatrixElement): ReadOptions {
  const drawsOwnCells =
    element.renderers?.cell ?? element.querySelector(':scope > template[slot=cell]');
  return {
    // A tab is hard to type in an attribute.
    delimiter: element.delimiter?.replace(/^(tab|\\t)$/, '\t'),
    encoding: element.encoding || undefined,
    locale: element.dataLocale || undefined,
    headerRows: countOf(element.headerRows),
    headerColumns: countOf(element.headerColumns),
    skipRows: countOf(element.skipRows),
    textFields: fieldsOf(element.textFields),
    sheet: element.sheet || undefined,
    // A template may read the members of an object, as in `value.note`.
    keepsObjects: !!drawsOwnCells && !pivotSettingsOf(element),
  };
}

/** Someone who writes markup has attributes, where a script has options. */
export const inAttributes = (message: string): string =>
  message.replace(/"(\w+)" option|^"(textFields)"/g, (_, option?: string, alone?: string) => {
    const name = (option ?? alone ?? '').replace(/[A-Z]/, (capital) => `-${capital.toLowerCase()}`);
    return `"${name === 'locale' ? 'data-locale' : name}"${option ? ' attribute' : ''}`;
  });
