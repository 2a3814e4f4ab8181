import type { Identities } from '../model/identity.js';
import { pair } from '../model/pair.js';
import type { Mapping, Mappings, Snapshot } from './mapping.js';
import { relay, snapshotOf, viewAxis } from './relay.js';

function mapIdentities(identities?: Identities, mapping?: Mapping): Identities | undefined {
  if (!identities || !mapping) return identities;
  const { idAt, indexOf } = identities;
  const shownIndex = (index: number): number => (index < 0 ? index : mapping.fromSource(index));
  return {
    idAt: (index) => idAt(mapping.toSource(index)),
    indexOf: indexOf && ((id) => shownIndex(indexOf(id))),
  };
}

/** The input with only the lines that the mappings show, in their order. */
export function mapped(input: Snapshot, mappings: Mappings): Snapshot {
  const axes = pair((axis) => {
    const mapping = mappings[axis];
    return viewAxis({
      length: (mapping ?? input.lines[axis]).length,
      at: (index) => input.lines[axis].at(mapping?.toSource(index) ?? index),
      // A mapping that depends on the data has read every line, so they are few enough to search.
      searchable: input.lines[axis].searchable || !!mapping?.isOutdatedBy,
      identities: mapIdentities(input.lines[axis].identities, mapping),
    });
  });
  const members = relay(input.source, (row, column, rowIndex, columnIndex) => [
    row,
    column,
    mappings.rows?.toSource(rowIndex) ?? rowIndex,
    mappings.columns?.toSource(columnIndex) ?? columnIndex,
  ]);
  return snapshotOf(Object.assign(members, axes));
}
