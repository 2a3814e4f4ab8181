import type { GroupItem } from '../../model/item.js';
import type { AxisName } from '../../model/source.js';
import { HEADER } from '../../render/line.js';
import type { FeatureHost } from '../feature.js';
import type { CollapsedGroups } from './collapsed.js';
import type { GroupHeader } from './header.js';

/** One way of showing the groups of an axis: as bands beside its lines, or as sections. */
export interface GroupDisplay {
  readonly axis: AxisName;
  readonly headers: readonly GroupHeader[];
  draw(collapsed: CollapsedGroups): void;
  remove(): void;
  /** Moves the focus into, along and out of the headers. Returns whether it took the key. */
  navigate(from: GroupHeader | undefined, event: KeyboardEvent): boolean;
  /** Focuses the header of the group that holds this line, and scrolls it into view. */
  focus(index: number, level: number): void;
}

export function fillHeader(
  host: FeatureHost,
  axis: AxisName,
  header: GroupHeader,
  collapsed: CollapsedGroups,
): void {
  const { path, start, end } = header.group;
  const { level } = header;
  const isRows = axis === 'rows';
  const item: GroupItem = {
    kind: host.sourceAxis(axis) === 'rows' ? 'row-group' : 'column-group',
    value: path[level],
    row: undefined,
    column: undefined,
    rowIndex: HEADER,
    columnIndex: HEADER,
    gridRow: isRows ? start + 1 : 0,
    gridColumn: isRows ? 0 : start + 1,
    group: { path, level, span: end - start, collapsed: collapsed.has(path) },
  };
  header.fill(item, host.grid.appearance, (error) => host.report(error));
}
