import { isExact } from '../model/change.js';
import { groupsOf } from '../model/groups.js';
import { withIdentities } from '../model/identity.js';
import { readLines, SEARCHABLE, type Lines } from '../model/lines.js';
import { IS_PIVOT, isPivot } from '../model/measures.js';
import { across, pair } from '../model/pair.js';
import { range } from '../model/range.js';
import type { IndexedAxis, MatrixChange, MatrixSource } from '../model/source.js';
import type { Snapshot } from './mapping.js';

export type Position = [row: unknown, column: unknown, rowIndex: number, columnIndex: number];
export type ViewAxis<T = unknown> = IndexedAxis<T> & Iterable<T>;

export const snapshotOf = (source: MatrixSource): Snapshot => ({
  source,
  lines: pair((axis) => readLines(source, axis)),
});

/** An axis that reads through to other lines. */
export function viewAxis(
  lines: Pick<Lines, 'length' | 'at' | 'searchable' | 'identities'>,
): ViewAxis {
  const axis = {
    ...range(lines.length, lines.at),
    ...(lines.searchable && { [SEARCHABLE]: true }),
  };
  return Object.freeze(withIdentities(axis, lines.identities));
}

/** All of a source but its axes, with each cell's position put into the source's own terms. */
export function relay(
  source: MatrixSource,
  locate: (...position: Position) => Position,
): Omit<MatrixSource, 'rows' | 'columns'> {
  return {
    get corner(): unknown {
      return source.corner;
    },
    get loading(): boolean | undefined {
      return source.loading;
    },
    cell: (...position) => source.cell(...locate(...position)),
    isReadOnly:
      source.isReadOnly && ((...position) => !!source.isReadOnly?.(...locate(...position))),
    editValue: source.editValue && ((...position) => source.editValue?.(...locate(...position))),
    choices: source.choices && ((...position) => source.choices?.(...locate(...position))),
    ...(source.setCell && {
      setCell(shownRow, shownColumn, value, ...indexes): void | PromiseLike<void> {
        const [row, column, rowIndex, columnIndex] = locate(shownRow, shownColumn, ...indexes);
        return source.setCell?.(row, column, value, rowIndex, columnIndex);
      },
    }),
    ...(isPivot(source) && { [IS_PIVOT]: true }),
    rowKey: source.rowKey?.bind(source),
    columnKey: source.columnKey?.bind(source),
    rowGroups: groupsOf(source, 'rows'),
    columnGroups: groupsOf(source, 'columns'),
  };
}

/** `relay`, with rows as columns and columns as rows. */
export function relayFlipped(source: MatrixSource): ReturnType<typeof relay> {
  const members = relay(source, (row, column, rowIndex, columnIndex) => [
    column,
    row,
    columnIndex,
    rowIndex,
  ]);
  return Object.assign(members, {
    rowKey: members.columnKey,
    columnKey: members.rowKey,
    rowGroups: members.columnGroups,
    columnGroups: members.rowGroups,
  });
}

/** The input with its axes swapped. */
export function flipped(input: Snapshot): Snapshot {
  const lines = pair((axis) => input.lines[across(axis)]);
  const axes = pair((axis) => viewAxis(lines[axis]));
  return { source: Object.assign(relayFlipped(input.source), axes), lines };
}

export function flipChange(change: MatrixChange): MatrixChange {
  if (!isExact(change)) return { type: 'all' };
  return change.type === 'line'
    ? { ...change, axis: across(change.axis) }
    : { type: 'cell', rowIndex: change.columnIndex, columnIndex: change.rowIndex };
}
