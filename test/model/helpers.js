import { matrixItems } from '../../src/model.ts';

/** The list that a source's changes are added to from now on. */
export function changesOf(source) {
  const changes = [];
  source.subscribe((change) => changes.push(change));
  return changes;
}

/** A source's cell values, row by row. */
export function cellsOf(source) {
  const rows = [];
  for (const { kind, rowIndex, value } of matrixItems(source)) {
    if (kind === 'cell') (rows[rowIndex] ??= []).push(value);
  }
  return rows;
}
