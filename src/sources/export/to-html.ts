import { decimalMarkOf, languageTag } from '../../model/meaning/locale.js';
import type { MatrixSource } from '../../model/source.js';
import { shownText } from '../../model/text.js';
import { escapeMarkup } from '../../table/sheet.js';
import { sheetOf } from './sheet-of.js';

export interface HtmlOptions {
  /** The table's caption, which the element takes as its name. */
  readonly caption?: string;
  /** The language in which numbers are written. By default, English. */
  readonly locale?: string;
}

const textToHtml = (text: string): string => escapeMarkup(text).replace(/\r?\n/g, '<br>');

/** A plain `<table>` as text. It needs no DOM, and the element reads it as its child. */
export function toHtml(source: MatrixSource, { caption, locale }: HtmlOptions = {}): string {
  const language = languageTag(locale) ?? 'en';
  const { table, headers, merges, totals, shownAt } = sheetOf(source, { locale: language });
  const mark = decimalMarkOf(language);

  const cells = table.map((values, row) =>
    values.map((value, column) => {
      const [isTop, isLeft] = [row < headers.rows, column < headers.columns];
      const plain = typeof value === 'number' ? shownText(value).replace('.', mark) : value;
      const text = textToHtml(
        (isTop || isLeft ? undefined : shownAt(row, column)) ?? shownText(plain),
      );
      if (!isTop && !isLeft) return `<td>${text}</td>`;
      const total = (isTop ? totals.columns.has(column) : totals.rows.has(row))
        ? ' data-total'
        : '';
      return `<th scope="${isTop ? 'col' : 'row'}"${total}>${text}</th>`;
    }),
  );
  for (const { rows, columns } of merges) {
    const first = cells[rows.start][columns.start];
    const spans = Object.entries({ rowspan: rows, colspan: columns }).map(
      ([name, { start, end }]) => (end - start > 1 ? ` ${name}="${end - start}"` : ''),
    );
    for (const line of cells.slice(rows.start, rows.end)) line.fill('', columns.start, columns.end);
    cells[rows.start][columns.start] = first.replace('>', `${spans.join('')}>`);
  }

  const rows = cells.map((line) => `<tr>${line.join('')}</tr>`);
  return [
    `<table data-locale="${language}">`,
    caption ? `<caption>${textToHtml(caption)}</caption>` : [],
    ['<thead>', ...rows.slice(0, headers.rows), '</thead>'],
    ['<tbody>', ...rows.slice(headers.rows), '</tbody>'],
    '</table>',
  ]
    .flat()
    .join('\n');
}
