// What fields and measures are called where the description does not say.
import type { Measure, PivotField } from './description.js';

const AGGREGATE_LABELS = {
  count: 'Count',
  sum: 'Sum',
  mean: 'Mean',
  median: 'Median',
  min: 'Minimum',
  max: 'Maximum',
  distinct: 'Distinct count',
};

const nameOf = (accessor: unknown): string | undefined =>
  typeof accessor === 'string' ? accessor : undefined;

/** Undefined for a function that has no label. `name` is the field's, as the data spells it. */
export function fieldLabel(
  { field, by, label }: PivotField<never>,
  name = nameOf(field),
): string | undefined {
  return label ?? (by && name ? `${name} (${by})` : name);
}

export function measureLabel(measure: Measure<never, unknown>): string {
  const { field, aggregate, label, per, share } = measure;
  if (label !== undefined) return label;
  const words = [typeof aggregate === 'string' && AGGREGATE_LABELS[aggregate], nameOf(field)];
  let text = words.filter(Boolean).join(' of ') || 'Value';
  if (per !== undefined) text += ` / ${nameOf(per) ?? 'value'}`;
  return share ? `${text}, % of ${share === 'grand' ? 'total' : share}` : text;
}
