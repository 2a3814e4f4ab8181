import { kindOf } from '../model/check.js';
import { IS_PIVOT } from '../model/measures.js';
import { createNotifier } from '../model/notifier.js';
import type { MatrixChange } from '../model/source.js';
import { textOf } from '../model/text.js';
import { descriptionOf, plainDescription, type PivotOptions } from './description.js';
import { MAX_FILTER_VALUES } from './limits.js';
import { readReply, type PivotReply, type PivotRequest } from './reply.js';
import type { PivotSource } from './source.js';

export interface PivotServer {
  /** Sends the description to `pivotSql` on a server, and gives the parsed reply. */
  load(options: PivotRequest, signal: AbortSignal): PivotReply | PromiseLike<PivotReply>;
}

export interface LoadedPivot extends PivotSource {
  pivotedBy(options: PivotOptions, signal?: AbortSignal): Promise<LoadedPivot>;
  valuesOf(field: string, signal?: AbortSignal): Promise<unknown[]>;
}

export interface RemotePivot extends LoadedPivot {
  /** True until the first reply has come. There are no lines and no fields until then. */
  readonly loading: boolean;
  subscribe(listener: (change: MatrixChange) => void): () => void;
}

const requestOf = (options: PivotOptions): PivotRequest => plainDescription(descriptionOf(options));

/** A pivot that a server works out. */
export function remotePivot(server: PivotServer, options: PivotOptions = {}): RemotePivot {
  if (typeof server?.load !== 'function') {
    throw new TypeError(`remotePivot() needs a function as "load", not ${kindOf(server?.load)}.`);
  }

  async function load(
    request: PivotRequest,
    signal = new AbortController().signal,
  ): Promise<LoadedPivot> {
    const reply = await server.load(request, signal);
    // `load` may have ignored the signal.
    signal.throwIfAborted();
    return { ...readReply(reply), pivotedBy, valuesOf };
  }

  async function pivotedBy(next: PivotOptions, signal?: AbortSignal): Promise<LoadedPivot> {
    return load(requestOf(next), signal);
  }

  async function valuesOf(field: string, signal?: AbortSignal): Promise<unknown[]> {
    const { rows } = await load({ ...requestOf({ rows: field }), valuesOnly: true }, signal);
    return rows.slice(0, MAX_FILTER_VALUES + 1).map(({ value }) => value);
  }

  const request = requestOf(options);
  const notifier = createNotifier();
  let loaded: LoadedPivot | undefined;
  let failure: Error | undefined;

  async function start(): Promise<void> {
    try {
      loaded = await load(request);
    } catch (cause) {
      failure = Object.assign(new Error(textOf(cause), { cause }), { retry });
    }
    notifier.tell({ type: 'all' });
  }

  function retry(): void {
    if (!failure) return;
    failure = undefined;
    notifier.tell({ type: 'all' });
    void start();
  }

  void start();
  const source: RemotePivot = {
    get rows() {
      // The element shows this error, with a button that calls its `retry`.
      if (failure) throw failure;
      return loaded?.rows ?? [];
    },
    get columns() {
      return loaded?.columns ?? [];
    },
    get corner() {
      return loaded?.corner ?? '';
    },
    get loading() {
      return !loaded && !failure;
    },
    get options() {
      return loaded?.options ?? descriptionOf(request);
    },
    get fields() {
      return loaded?.fields ?? [];
    },
    get rowGroups() {
      return loaded?.rowGroups;
    },
    get columnGroups() {
      return loaded?.columnGroups;
    },
    rowKey: ({ key }) => key,
    columnKey: ({ key }) => key,
    cell: (row, column) => loaded?.cell(row, column) ?? null,
    subscribe: notifier.subscribe,
    pivotedBy,
    valuesOf,
  };
  return Object.assign(source, { [IS_PIVOT]: true });
}
