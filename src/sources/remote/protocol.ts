import { checkLength, kindOf } from '../../model/check.js';
import { pair, type Pair } from '../../model/pair.js';
import type { SortKey } from '../../model/source.js';
import type { Span } from '../../model/span.js';

/** One rectangle of the matrix, counted in the order that `sort` gives. It may reach past the end. */
export interface RemoteRequest {
  readonly rows: Span;
  readonly columns: Span;
  readonly sort: Readonly<Pair<readonly SortKey[]>>;
}

/** The size of the whole matrix, and the rectangle's headers and cells, row by row. */
export interface RemoteReply<R = unknown, C = unknown, V = unknown> {
  readonly rowCount: number;
  readonly columnCount: number;
  readonly rows: readonly R[];
  readonly columns: readonly C[];
  readonly cells: readonly (readonly V[])[];
}

export type Load<R = unknown, C = unknown, V = unknown> = (
  request: RemoteRequest,
  signal: AbortSignal,
) => RemoteReply<R, C, V> | PromiseLike<RemoteReply<R, C, V>>;

function checkList(list: unknown, length: number, name: string): void {
  if (Array.isArray(list) && list.length === length) return;
  const found = Array.isArray(list) ? list.length : kindOf(list);
  throw new TypeError(`The reply's "${name}" must be an array of ${length}, not ${found}.`);
}

/** Refuses a reply that is not the rectangle that was asked for. Returns its counts. */
export function checkReply(reply: RemoteReply, request: RemoteRequest): Pair<number> {
  if (!(reply as RemoteReply | undefined)?.cells) {
    throw new TypeError(`load() gave ${kindOf(reply)}, with no "cells".`);
  }
  const counts = pair((axis) => {
    const name = axis === 'rows' ? 'rowCount' : 'columnCount';
    const { start, end } = request[axis];
    checkLength(reply[name], `the reply's ${axis} ("${name}")`);
    checkList(reply[axis], Math.max(0, Math.min(end, reply[name]) - start), axis);
    return reply[name];
  });
  checkList(reply.cells, reply.rows.length, 'cells');
  for (const [at, row] of reply.cells.entries()) {
    checkList(row, reply.columns.length, `cells[${at}]`);
  }
  return counts;
}
