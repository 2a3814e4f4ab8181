import { setTimeout as sleep } from 'node:timers/promises';

const lines = ({ start, end }, count) =>
  Array.from({ length: Math.max(0, Math.min(end, count) - start) }, (_, at) => start + at);

/**
 * Middleware that serves a matrix whose cells read like `4:7`, as slowly and as badly as the query
 * says. `/rectangles/state?id=` tells whether that request has arrived, and whether the client
 * left it before its answer.
 */
export function rectangles() {
  const states = new Map();
  return async (context, next) => {
    const { id, delay = 0, status, request, rowCount = 1e6, mark = '' } = context.query;
    if (context.path === '/rectangles/state')
      return void (context.body = { state: states.get(id) });
    if (context.path !== '/rectangles') return next();

    states.set(id, 'arrived');
    context.res.on('close', () => context.res.writableEnded || states.set(id, 'hung-up'));
    await sleep(Number(delay), undefined, { ref: false });
    if (status) return void (context.status = Number(status));

    const asked = JSON.parse(request);
    const counts = { rowCount: Number(rowCount), columnCount: 1000 };
    const descending = asked.sort.rows[0]?.descending;
    const rows = lines(asked.rows, counts.rowCount).map((at) =>
      descending ? counts.rowCount - 1 - at : at,
    );
    const columns = lines(asked.columns, counts.columnCount);
    context.body = {
      ...counts,
      rows: rows.map((row) => ({ id: row, name: `r${row}${mark}` })),
      columns: columns.map((column) => `c${column}`),
      cells: rows.map((row) => columns.map((column) => `${row}:${column}${mark}`)),
    };
  };
}
