import { isIndex, isOptional, readByAxis, writeByAxis } from '../../api/slices.js';
import type { SavedGroup } from '../../api/state.js';
import { groupsOf } from '../../model/groups.js';
import { AXES, pair, type Pair } from '../../model/pair.js';
import { isPlainKey, plain } from '../../model/saved-line.js';
import type { AxisName } from '../../model/source.js';
import type { FeatureHost, StateSlice } from '../feature.js';
import type { CollapsedGroups } from './collapsed.js';
import { startsWith } from './outline.js';

const isPath = (path: unknown): boolean =>
  Array.isArray(path) &&
  path.length > 0 &&
  path.every((group) => group === null || isPlainKey(group));

/** The collapsed groups, as a part of the state. */
export class CollapsedSlice implements StateSlice {
  readonly name = 'collapsed';
  readonly #host: FeatureHost;
  readonly #collapsed: Pair<CollapsedGroups>;
  readonly #onChange: () => void;

  constructor(host: FeatureHost, collapsed: Pair<CollapsedGroups>, onChange: () => void) {
    this.#host = host;
    this.#collapsed = collapsed;
    this.#onChange = onChange;
  }

  save(): unknown {
    const saved = (axis: AxisName): SavedGroup[] =>
      this.#collapsed[axis].groups.map(({ path, hint }) => ({
        path: path.map((group) => (group == null ? null : plain(group))),
        index: hint,
      }));
    return writeByAxis(pair(saved));
  }

  restore(saved: unknown): void {
    const lists = readByAxis<SavedGroup>(
      saved,
      ({ path, index }) => isPath(path) && isOptional(index, isIndex),
    );
    for (const axis of AXES) {
      this.#collapsed[axis].groups = lists[axis].map(({ path, index = 0 }) => ({
        path,
        hint: index,
      }));
    }
    this.#onChange();
  }

  /** Expands the groups that a line of the source is in. */
  open(axis: AxisName, sourceIndex: number): void {
    const { source, lines } = this.#host.base;
    const own = groupsOf(source, axis)?.(lines[axis].at(sourceIndex)) ?? [];
    const collapsed = this.#collapsed[axis];
    const others = collapsed.groups.filter(({ path }) => !startsWith(own, path));
    if (others.length === collapsed.groups.length) return;
    collapsed.groups = others;
    this.#onChange();
  }
}
