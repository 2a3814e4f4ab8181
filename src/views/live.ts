import { findHeader } from '../model/bookmark.js';
import { checkSource } from '../model/check.js';
import { createNotifier, type Listener } from '../model/notifier.js';
import { AXES } from '../model/pair.js';
import type { AxisName, MatrixSource } from '../model/source.js';
import { Arrangement } from './arrangement.js';
import { relay, snapshotOf, type ViewAxis } from './relay.js';
import type { Mappings, Snapshot } from './mapping.js';

/** A source that shows another. */
export interface MatrixView<R = unknown, C = unknown, V = unknown> extends MatrixSource<R, C, V> {
  readonly rows: ViewAxis<R>;
  readonly columns: ViewAxis<C>;
  subscribe(listener: Listener): () => void;
}

interface Live {
  readonly view: MatrixView;
  /** The source and its mappings, worked out again if they are out of date. */
  current(): Arrangement;
  /** Drops the mappings and tells the view's listeners. */
  invalidate(): void;
}

/** Views that have `subscribe`, but rest on a source that does not. */
export const silentViews = /* @__PURE__ */ new WeakSet<MatrixSource>();

export const isSilent = (source: MatrixSource): boolean =>
  !source.subscribe || silentViews.has(source);

/** A view that keeps its mappings until the source says that they are out of date. */
export function liveView(source: MatrixSource, map: (input: Snapshot) => Mappings): Live {
  checkSource(source);
  const notifier = createNotifier();
  // It is kept while it is out of date, since a caller's indexes count in the axes it last read.
  let reading: Arrangement | undefined;
  let isExpired = false;

  const expire = (): void => void (isExpired = true);

  function current(): Arrangement {
    const kept = isExpired ? undefined : reading?.repaired();
    if (kept) return (reading = kept);
    const input = snapshotOf(source);
    reading = new Arrangement(input, map(input));
    isExpired = false;
    // Nothing will tell of a change, so the mappings serve only the code that is running now.
    if (isSilent(source)) queueMicrotask(expire);
    return reading;
  }

  const hear: Listener = (change) => {
    const shown = reading ? reading.hear(change) : { type: 'all' as const };
    if (shown) notifier.tell(shown);
  };

  const members = relay(source, (row, column, rowIndex, columnIndex) => {
    const { mappings } = reading ?? current();
    return [
      row,
      column,
      mappings.rows?.toSource(rowIndex) ?? rowIndex,
      mappings.columns?.toSource(columnIndex) ?? columnIndex,
    ];
  });

  /** Where a line is now, if it was at `index` when the caller read it. */
  function follow(axis: AxisName, header: unknown, index: number): number {
    const found = findHeader((reading ?? current()).output.lines[axis], header, index);
    if (found >= 0) return found;
    throw new RangeError(`This cell is no longer among the view's ${axis}.`);
  }

  const { setCell } = members;
  if (setCell) {
    members.setCell = (row, column, value, rowIndex, columnIndex): void | PromiseLike<void> => {
      const indexes = [
        follow('rows', row, rowIndex),
        follow('columns', column, columnIndex),
      ] as const;
      if (isSilent(source)) expire();
      return setCell(row, column, value, ...indexes);
    };
  }

  members.subscribe = (listener): (() => void) => {
    try {
      current();
    } catch {
      // Only needed to put changes at their indexes. Reading an axis reports the error.
    }
    // While somebody listens, the source holds `hear` through this idle listener.
    const release = source.subscribe?.(() => hear);
    const end = notifier.subscribe(listener);
    return () => {
      end();
      if (typeof release === 'function') release();
    };
  };

  for (const axis of AXES) {
    Object.defineProperty(members, axis, {
      enumerable: true,
      get: (): unknown => current().output.source[axis],
    });
  }
  const view = members as MatrixView;
  if (isSilent(source)) silentViews.add(view);
  subscribeWeakly(source, new WeakRef(hear));
  return { view, current, invalidate: () => hear({ type: 'all' }) };
}

// A function of its own, so that the listener's closure holds nothing of the view.
function subscribeWeakly(source: MatrixSource, listener: WeakRef<Listener>): void {
  const end = source.subscribe?.((change) => {
    const hear = listener.deref();
    if (hear) hear(change);
    else if (typeof end === 'function') end();
  });
}
