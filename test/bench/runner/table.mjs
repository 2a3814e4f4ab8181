// Markdown tables.

export const figure = (number) => number.toFixed(number < 10 ? 2 : number < 100 ? 1 : 0);

/** A result's figure; `!` marks one that failed in some runs. */
export function shown(result, key) {
  if (!result) return '';
  return result.cannot ? 'cannot' : figure(result[key]) + (result.failures ? '!' : '');
}

/** The lines of a table, or none if it would hold no figure. */
export function table(title, columns, rows) {
  if (columns.length === 0 || rows.length === 0) return [];
  const line = (cells) => `| ${cells.join(' | ')} |`;
  return [
    '',
    title,
    '',
    line(['', ...columns]),
    line(['---', ...columns.map(() => '--:')]),
    ...rows.map(line),
  ];
}
