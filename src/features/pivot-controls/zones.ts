// A description as the panel sees it: four lists of entries, which the user edits alike.
import type { Description, Measure, PivotCondition, PivotField } from '../../pivot/description.js';
import type { TableField } from '../../table/table.js';

export const ZONES = ['rows', 'columns', 'values', 'filters'] as const;
export type Zone = (typeof ZONES)[number];

/** A field of an axis, a measure or a filter. With no `field`, it counts the records. */
export type Entry = Partial<PivotField & Measure> & { readonly condition?: PivotCondition };

export interface Place {
  readonly zone: Zone;
  readonly index: number;
}

/** What is being added or moved, and where it is now if it has a place. */
export interface Carried {
  readonly entry: Entry;
  readonly from?: Place;
}

const isAxis = (zone: Zone | undefined): boolean => zone === 'rows' || zone === 'columns';

export const entriesOf = (description: Description, zone: Zone): readonly Entry[] =>
  zone === 'filters'
    ? Object.entries(description.where).map(([field, condition]) => ({ field, condition }))
    : description[zone];

function withEntries(description: Description, zone: Zone, entries: readonly Entry[]): Description {
  if (zone !== 'filters') return { ...description, [zone]: entries };
  const where = Object.fromEntries(entries.map(({ field, condition }) => [field, condition]));
  return { ...description, where };
}

/** Puts an entry in the place of another, or with none removes that one. */
export function replace(
  description: Description,
  { zone, index }: Place,
  ...entry: Entry[]
): Description {
  return withEntries(description, zone, entriesOf(description, zone).toSpliced(index, 1, ...entry));
}

/** A description may name a field in another letter case, and without the spaces around it. */
export function findField(fields: readonly TableField[], { field }: Entry): TableField | undefined {
  if (typeof field !== 'string') return undefined;
  return (
    fields.find(({ name }) => name === field) ??
    fields.find(({ name }) => name.trim().toLowerCase() === field.toLowerCase())
  );
}

/** Whether two entries name the same field, however each spells it. */
const isSameField = (fields: readonly TableField[], a: Entry, b: Entry): boolean =>
  (findField(fields, a) ?? a.field) === (findField(fields, b) ?? b.field);

export const fits = ({ field }: Entry, zone: Zone): boolean =>
  zone === 'values' || (zone === 'filters' ? typeof field === 'string' : field !== undefined);

/** A date that is added again gets the next of these. */
const USUAL_PARTS = ['year', 'month', 'day', 'hour', 'quarter', 'weekday'] as const;

/** A field with the settings that it starts with in a zone. */
function freshEntry(
  description: Description,
  zone: Zone,
  entry: Entry,
  fields: readonly TableField[],
): Entry {
  const { field } = entry;
  const type = findField(fields, entry)?.type;
  if (zone === 'filters') return { field, condition: {} };
  if (zone === 'values') return { field, aggregate: type === 'number' ? 'sum' : 'count' };
  if (type !== 'date') return { field };
  const used = [...description.rows, ...description.columns].filter((one) =>
    isSameField(fields, one, entry),
  );
  return { field, by: USUAL_PARTS.find((part) => !used.some(({ by }) => by === part)) };
}

/** The place of an entry that a new one would only repeat. Measures may be repeated. */
function findTwin(
  description: Description,
  zone: Zone,
  added: Entry,
  fields: readonly TableField[],
): Place | undefined {
  if (zone === 'values') return undefined;
  for (const other of ZONES.filter((one) => (isAxis(zone) ? isAxis(one) : one === zone))) {
    const index = entriesOf(description, other).findIndex(
      (entry) => isSameField(fields, entry, added) && entry.by === added.by && !entry.step,
    );
    if (index >= 0) return { zone: other, index };
  }
  return undefined;
}

/** Puts an entry before the one that is at `to` now. Gives the place that it ends up in too. */
export function put(
  description: Description,
  { entry, from }: Carried,
  to: Place,
  fields: readonly TableField[],
): [Description, Place] {
  const { zone } = to;
  let [next, placed, index] = [description, entry, to.index];
  if (from) next = replace(next, from);
  if (from?.zone === zone && from.index < index) index--;
  if (from?.zone !== zone && !(isAxis(from?.zone) && isAxis(zone))) {
    placed = freshEntry(next, zone, entry, fields);
    const twin = findTwin(next, zone, placed, fields);
    if (twin)
      return put(next, { entry: entriesOf(next, twin.zone)[twin.index], from: twin }, to, fields);
  }
  next = withEntries(next, zone, entriesOf(next, zone).toSpliced(index, 0, placed));
  // The filters are the members of an object, which has an order of its own for names like "2024".
  if (zone === 'filters') index = Object.keys(next.where).indexOf(placed.field as string);
  return [next, { zone, index }];
}
