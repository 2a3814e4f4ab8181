import { kindOf } from '../model/check.js';
import type { GroupsOf } from '../model/groups.js';
import { pair } from '../model/pair.js';
import type { AxisName, MatrixSource } from '../model/source.js';
import { textOf } from '../model/text.js';
import { isTotal } from '../model/total.js';
import { readerFor } from '../sources/fields.js';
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
    return groupings[axis]!(header);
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
  const readers = fields.map((field) => readerFor(field, axis, headers));
  return (header) => (isTotal(header) ? [] : readers.map((read) => read(header as object) ?? null));
}
