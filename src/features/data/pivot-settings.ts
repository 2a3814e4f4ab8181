// From the element's pivot attributes to a description.
import { textOf } from '../../model/text.js';
import { AGGREGATES, type AggregateName } from '../../pivot/aggregates.js';
import { DATE_PARTS, type DatePart, type PivotOptions } from '../../pivot/description.js';
import type { MatrixElement } from '../feature.js';

/** The attributes as they are. They can be read only once the names of the fields are known. */
export type PivotSettings = Pick<
  MatrixElement,
  'pivot' | 'pivotRows' | 'pivotColumns' | 'pivotValue' | 'pivotAggregate' | 'totals'
> & { readonly locale: string | undefined };

/** Undefined if the element does not ask for a pivot. */
export function pivotSettingsOf(
  element: MatrixElement,
  locale?: string,
): PivotSettings | undefined {
  const { pivot, pivotRows, pivotColumns, pivotValue, pivotAggregate, totals } = element;
  if (!pivot && !pivotRows && !pivotColumns && !element.pivotControls) return undefined;
  return { pivot, pivotRows, pivotColumns, pivotValue, pivotAggregate, totals, locale };
}

function parse(pivot: PivotSettings['pivot']): PivotOptions | undefined {
  if (typeof pivot !== 'string') return pivot;
  try {
    return JSON.parse(pivot || '{}');
  } catch (cause) {
    throw new SyntaxError(`The "pivot" attribute is not valid JSON: ${textOf(cause)}`, { cause });
  }
}

/** A name, or a call such as `year(Date)`. */
interface Term {
  readonly field: string | undefined;
  readonly call?: string;
}

function termsOf(list: string, names: readonly string[], calls: readonly string[]): Term[] {
  const isField = (text: string): boolean =>
    names.some((name) => name.toLowerCase() === text.toLowerCase());
  // A comma between brackets is part of a name.
  const texts = isField(list)
    ? [list]
    : list.split(/,(?![^(]*\))/).flatMap((one) => one.trim() || []);
  return texts.map((text) => {
    const [, word = '', inner = ''] = /^(\w+)\s*\((.*)\)$/.exec(text) ?? [];
    const call = word.toLowerCase();
    if (isField(text) || !word || !(calls.includes(call) || isField(inner.trim()))) {
      return { field: text };
    }
    return { field: inner.trim() || undefined, call };
  });
}

/** Each attribute that is set takes the place of that part of `pivot`. */
export function pivotOptionsOf(
  { pivot, pivotRows, pivotColumns, pivotValue, pivotAggregate, totals, locale }: PivotSettings,
  names: readonly string[],
): PivotOptions {
  const given = parse(pivot) ?? {};
  if (typeof given !== 'object' || Array.isArray(given)) {
    throw new TypeError('"pivot" must be an object, such as {"rows": ["Region"]}.');
  }
  const fieldsOf = (list: string): PivotOptions['rows'] =>
    termsOf(list, names, DATE_PARTS).map(({ field = '', call }) => ({
      field,
      by: call as DatePart,
    }));
  const measures = termsOf(pivotValue ?? '', names, Object.keys(AGGREGATES));
  const values = (measures.length > 0 ? measures : [{ field: undefined }]).map(
    ({ field, call = pivotAggregate || undefined }: Term) => ({
      field,
      aggregate: call as AggregateName | undefined,
    }),
  );
  const [{ field: value, aggregate }] = values;
  const none = { value: undefined, aggregate: undefined, values: undefined };
  return {
    locale,
    ...given,
    ...(totals && { totals }),
    ...(pivotRows && { rows: fieldsOf(pivotRows) }),
    ...(pivotColumns && { columns: fieldsOf(pivotColumns) }),
    ...((pivotValue || pivotAggregate) && {
      ...none,
      ...(values.length > 1 ? { values } : { value, aggregate }),
    }),
  };
}
