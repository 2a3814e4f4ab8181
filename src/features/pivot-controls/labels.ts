// What the panel calls its zones, its fields and their settings.
import { isEmpty } from '../../model/compare.js';
import { textOf } from '../../model/text.js';
import {
  isOpen,
  type Measure,
  type PivotCondition,
  type PivotRange,
} from '../../pivot/description.js';
import { measureLabel } from '../../pivot/labels.js';
import type { Messages } from './messages.js';
import type { Entry, Zone } from './zones.js';

export const zoneLabels = (messages: Messages): Record<Zone, string> => ({
  rows: messages.pivotRows,
  columns: messages.pivotColumns,
  values: messages.pivotValues,
  filters: messages.pivotFilters,
});

export const datePartLabels = (messages: Messages): Record<string, string> => ({
  year: messages.pivotYear,
  quarter: messages.pivotQuarter,
  month: messages.pivotMonth,
  weekday: messages.pivotWeekday,
  day: messages.pivotDay,
  hour: messages.pivotHour,
});

export const valueLabel = (value: unknown, messages: Messages): string =>
  isEmpty(value) ? messages.pivotBlank : textOf(value);

/** A condition in a few words. */
function describeCondition(condition: PivotCondition, messages: Messages): string {
  if (isOpen(condition)) return messages.pivotAll;
  if (!Array.isArray(condition)) {
    const { from, to } = condition as PivotRange;
    if (from === undefined) return `≤ ${textOf(to)}`;
    return to === undefined ? `≥ ${textOf(from)}` : `${textOf(from)} – ${textOf(to)}`;
  }
  const first = condition.slice(0, 2).map((value) => valueLabel(value, messages));
  const more = condition.length > 2 ? ` +${condition.length - 2}` : '';
  return first.join(', ') + more || messages.pivotNone;
}

export function labelOf(entry: Entry, zone: Zone | 'fields', messages: Messages): string {
  const { field, label } = entry;
  if (zone === 'values') return measureLabel(entry as Measure);
  if (field === undefined) return messages.pivotRecordCount;
  return label ?? (typeof field === 'string' ? field : messages.pivotCustom);
}

/** The settings that change what a field stands for. */
export function noteOf(
  { field, label = `${field}`, by, step, top, condition }: Entry,
  messages: Messages,
  locale?: string,
): string {
  const format = (number: number): string =>
    number.toLocaleString(locale, { maximumSignificantDigits: 15 });
  const part = by && datePartLabels(messages)[by];
  const notes = [
    part !== label && part,
    step && messages.pivotStepNote(format(step)),
    top && messages.pivotTopNote(format(top)),
    condition && describeCondition(condition, messages),
  ];
  return notes.filter(Boolean).join(', ');
}
