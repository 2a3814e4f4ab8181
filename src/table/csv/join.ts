/** Joins rows into text, quoting whatever `splitRows` or a spreadsheet might split or trim. */
export function joinRows(rows: readonly (readonly string[])[], delimiter: string): string {
  const format = (text: string): string =>
    /^\s|\s$|[";|\t\r\n]/.test(text) || text.includes(delimiter)
      ? `"${text.replaceAll('"', '""')}"`
      : text;
  return rows.map((row) => row.map(format).join(delimiter)).join('\n');
}
