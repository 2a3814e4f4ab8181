/** A header with `total: true` sums up its group, or the whole axis. Sorting leaves it last. */
export const isTotal = (header: unknown): boolean =>
  (header as { total?: unknown } | null | undefined)?.total === true;
