import { changedLine } from '../model/change.js';
import type { GroupsOf } from '../model/groups.js';
import type { AxisName } from '../model/source.js';
import { listMapping, walkableLength, type Mapping, type Snapshot } from './mapping.js';

interface Group {
  readonly subgroups: Map<unknown, Group>;
  readonly indexes: number[];
}

const createGroup = (): Group => ({ subgroups: new Map(), indexes: [] });

/** Each group's lines together, in order of first appearance. Subgroups precede loose lines. */
export function groupMapping(input: Snapshot, axis: AxisName, groupsOf: GroupsOf): Mapping {
  const length = walkableLength(input, axis, 'group');
  const root = createGroup();

  const groupAt = (index: number): Group =>
    groupsOf(input.lines[axis].at(index)).reduce<Group>(({ subgroups }, name) => {
      const group = subgroups.get(name) ?? createGroup();
      subgroups.set(name, group);
      return group;
    }, root);

  const homes = Array.from({ length }, (_, index) => groupAt(index));
  homes.forEach((group, index) => group.indexes.push(index));
  const flatten = ({ subgroups, indexes }: Group): number[] =>
    [...subgroups.values()].flatMap(flatten).concat(indexes);

  return {
    ...listMapping(flatten(root), length),
    isOutdatedBy(change): boolean {
      const index = changedLine(change, axis);
      return index === undefined || groupAt(index) !== homes[index];
    },
  };
}
