/** For `loadTable` and `src`, which keep typed columns. */
export const MAX_TABLE_MEGABYTES = 500;
/** For `parseCsv` and `fromCsv`, which make an object or an array for each row. */
export const MAX_CSV_MEGABYTES = 250;
/** A small workbook or Parquet file can describe more cells than fit in memory. */
const MAX_CELLS = 250_000_000;

export function checkSize(bytes: number, megabytes = MAX_TABLE_MEGABYTES): void {
  if (bytes > megabytes * 1e6) {
    throw new RangeError(`The file, unpacked, is larger than the limit of ${megabytes} MB.`);
  }
}

export function checkCells(rows: number, columns: number): void {
  if (rows * columns > MAX_CELLS) {
    throw new RangeError(
      `The table has ${rows} × ${columns} cells. The limit is ${MAX_CELLS / 1e6} million.`,
    );
  }
}
