import { createNotifier, type Notifier } from './notifier.js';
import type { Axis, MatrixChange, MatrixSource } from './source.js';
import { createWatcher } from './watch.js';

// Not a #private field, which would throw when a method is called on a framework's proxy.
const NOTIFIER = /* @__PURE__ */ Symbol('notifier');

const notifierOf = (matrix: object): Notifier => (matrix as { [NOTIFIER]: Notifier })[NOTIFIER];

const isAxisName = (key: PropertyKey): boolean => key === 'rows' || key === 'columns';

/**
 * A source that tells its listeners when it changes. Assigning `rows` or `columns`, or changing
 * the array or set that they give, is noticed; for anything else, call a `notify` method.
 */
export abstract class MatrixBase<R = unknown, C = unknown, V = unknown> implements MatrixSource<
  R,
  C,
  V
> {
  abstract rows: Axis<R>;
  abstract columns: Axis<C>;
  abstract cell(row: R, column: C, rowIndex: number, columnIndex: number): V | PromiseLike<V>;

  constructor() {
    Object.defineProperty(this, NOTIFIER, { value: createNotifier() });
    const watched = createWatcher(() => notifierOf(this).tell({ type: 'all' }));

    // Accessors here would be hidden by a subclass's fields and getters. A proxy sees them all,
    // and since it is the `this` of the subclass, #private members work there.
    return new Proxy(this, {
      get(target, key, receiver): unknown {
        const value: unknown = Reflect.get(target, key, receiver);
        // A proxy may not stand in for the value of a frozen property.
        return isAxisName(key) && !Object.isFrozen(target) ? watched(value) : value;
      },
      set(target, key, value, receiver): boolean {
        const succeeded = Reflect.set(target, key, value, receiver);
        if (succeeded && isAxisName(key)) notifierOf(target).tell({ type: 'all' });
        return succeeded;
      },
    });
  }

  /** Calls the listener on every change, at once. Returns the function that ends this. */
  subscribe(listener: (change: MatrixChange) => void): () => void {
    return notifierOf(this).subscribe(listener);
  }

  /** Says that anything may have changed, the axes included. */
  notify(): void {
    notifierOf(this).tell({ type: 'all' });
  }

  /** Says that one cell has changed. */
  notifyCell(rowIndex: number, columnIndex: number): void {
    notifierOf(this).tell({ type: 'cell', rowIndex, columnIndex });
  }

  /** Says that a row's header or cells have changed. */
  notifyRow(index: number): void {
    notifierOf(this).tell({ type: 'line', axis: 'rows', index });
  }

  /** Says that a column's header or cells have changed. */
  notifyColumn(index: number): void {
    notifierOf(this).tell({ type: 'line', axis: 'columns', index });
  }
}
