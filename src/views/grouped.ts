import { kindOf } from '../model/check.js';
import type { GroupsOf } from '../model/groups.js';
import { pair } from '../model/pair.js';
import type { AxisName, MatrixSource } from '../model/source.js';
import { textOf } from '../model/text.js';
import { isTotal } from '../model/total.js';
import { groupMapping } from './group-mapping.js';
import { liveView, type MatrixView } from './live.js';
import { walkableLength, type Snapshot } from './mapping.js';

/** Fields of the header, outermost first, or a function that gives a group or a path of them. */
export type GroupBy<T> = string | readonly string[] | ((header: T) => unknown);

export interface GroupOptions<R, C> {
  readonly rows?: GroupBy<R>;
  readonly columns?: GroupBy<C>;
}

/** The source with each group's lines together, under a header of their own. */
export function grouped<R, C, V>(
  source: MatrixSource<R, C, V>,
  options: GroupOptions<R, C>,
): MatrixView<R, C, V> {
  const groupings = pair<GroupsOf | undefined>(() => undefined);
  const { view, current } = liveView(source, (input) =>
    pair((axis) => {
      if (!options[axis]) return undefined;
      groupings[axis] = groupingOf(input, axis, options[axis] as GroupBy<unknown>);
      return groupMapping(input, axis, groupings[axis]);
    }),
  );
  const groupsOn = (axis: AxisName) => (header: unknown) => {
    if (!groupings[axis]) current();
    return groupings[axis]?.(header) ?? [];
  };
  if (options.rows) view.rowGroups = groupsOn('rows');
  if (options.columns) view.columnGroups = groupsOn('columns');
  return view as MatrixView<R, C, V>;
}

function groupingOf(input: Snapshot, axis: AxisName, by: GroupBy<unknown>): GroupsOf {
  const pathOf = typeof by === 'function' ? by : fieldsReader(input, axis, [by].flat());
  return (header) =>
    // Two equal dates are different objects, but one group.
    [pathOf(header) ?? []].flat().map((group) => (group instanceof Date ? textOf(group) : group));
}

function fieldsReader(input: Snapshot, axis: AxisName, fields: readonly string[]): GroupsOf {
  const length = walkableLength(input, axis, 'group');
  const headers = Array.from({ length }, (_, index) => {
    const header = input.lines[axis].at(index);
    if (typeof header === 'object' && header) return header;
    throw new TypeError(
      `To group by a field, each of the ${axis} must be an object, not ${kindOf(header)}. ` +
        'Give a function instead.',
    );
  });
  const names = fields.map((field) => spellingOf(field, headers));
  return (header) =>
    isTotal(header) ? [] : names.map((name) => (header as Record<string, unknown>)[name] ?? null);
}

/** A field's name as the headers spell it. */
function spellingOf(field: string, headers: readonly object[]): string {
  if (headers.length === 0 || headers.some((header) => field in header)) return field;
  const known = [...new Set(headers.flatMap(Object.keys))];
  const name = known.find((other) => other.toLowerCase() === textOf(field).toLowerCase());
  if (name !== undefined) return name;
  throw new RangeError(`Cannot group by "${field}". The fields are "${known.join('", "')}".`);
}
