import { checkSource } from '../model/check.js';
import { readLines } from '../model/lines.js';
import { across, AXES } from '../model/pair.js';
import type { MatrixSource } from '../model/source.js';
import { isSilent, silentViews, type MatrixView } from './live.js';
import { flipChange, relayFlipped, viewAxis } from './relay.js';

/** The source with its rows as columns, and its columns as rows. */
export function transposed<R, C, V>(source: MatrixSource<R, C, V>): MatrixView<C, R, V> {
  checkSource(source);
  const view = relayFlipped(source) as MatrixView<C, R, V>;
  for (const axis of AXES) {
    Object.defineProperty(view, axis, {
      enumerable: true,
      get: (): unknown => viewAxis(readLines(source, across(axis))),
    });
  }
  view.subscribe = (listener): (() => void) =>
    source.subscribe?.((change) => listener(flipChange(change))) ?? ((): void => {});
  const sortedBy = source.sortedBy?.bind(source);
  if (sortedBy) {
    view.sortedBy = ({ rows, columns }): MatrixView<C, R, V> =>
      transposed(sortedBy({ rows: columns, columns: rows }));
  }
  if (isSilent(source)) silentViews.add(view);
  return view;
}
