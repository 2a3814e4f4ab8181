import { waitUntil } from '@open-wc/testing';
import { remote } from '../../../src/index.ts';

export const until = (condition) => waitUntil(condition, String(condition), { timeout: 20_000 });

/**
 * A remote source on the test runner's HTTP server. `server.behave(request)` gives each request's
 * `delay`, `status`, `rowCount` and `mark`; a `deaf` one ignores the abort signal.
 */
export function connect(behave = () => ({}), options = {}) {
  const server = { behave, calls: [] };
  server.source = remote({
    async load(request, signal) {
      const call = { request, signal, id: crypto.randomUUID() };
      server.calls.push(call);
      const how = server.behave(request);
      const query = new URLSearchParams({ ...how, id: call.id, request: JSON.stringify(request) });
      try {
        const response = await fetch(`/rectangles?${query}`, how.deaf ? {} : { signal });
        if (!response.ok) throw new Error(`HTTP ${response.status}`);
        return await response.json();
      } finally {
        call.done = true;
      }
    },
    ...options,
  });
  return server;
}

const stateOf = async ({ id }) => (await (await fetch(`/rectangles/state?id=${id}`)).json()).state;
export const hasArrived = async (call) => !!(await stateOf(call));
export const hungUp = async (call) => (await stateOf(call)) === 'hung-up';

export const read = (source, row, column = 0) =>
  source.cell(source.rows.at(row), source.columns.at(column), row, column);

export async function counted(source) {
  await until(() => source.rows && !source.loading);
  return source;
}
