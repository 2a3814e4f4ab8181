/* Cells for the clipboard, as tab-separated text and as an HTML table that carries their types. */
import { isEmpty } from '../../model/compare.js';
import type { DecimalMark } from '../../model/meaning/locale.js';
import { guard } from '../../table/csv/guard.js';
import { isDay, onTheClock, toSerial } from './serial-dates.js';

type Rows = readonly (readonly unknown[])[];

/** Without the style, Excel starts a new row at a line break. */
const LINE_BREAK = '<br style="mso-data-placement:same-cell">';
const FRAGILE_SPACE = /^ | $| {2}|\t|[\r\n] | [\r\n]/;

export function writeClipboard(
  data: Pick<DataTransfer, 'setData'>,
  rows: Rows,
  mark: DecimalMark,
): void {
  data.setData('text/plain', toText(rows, mark));
  data.setData('text/html', toHtml(rows, mark));
}

const textFor = (value: unknown, mark: DecimalMark): string =>
  typeof value === 'number' ? guard(value).replace('.', mark) : guard(value);

function toText(rows: Rows, mark: DecimalMark): string {
  // One cell is mostly pasted into a text field, where added quotes would show. It gets them only
  // if a reader would split it, or would take its own quotes off and perhaps find a formula.
  const isOneCell = rows.length === 1 && rows[0].length === 1;
  const needsQuotes = isOneCell ? /[\t\r\n]|^"\s*[-=+@]|^".*"".*"$/s : /["\t\r\n]/;
  const field = (value: unknown): string => {
    const text = textFor(value, mark);
    return needsQuotes.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  };
  const text = rows.map((row) => row.map(field).join('\t')).join('\n');
  // A last line that is empty counts only if it is ended.
  return text === '' || text.endsWith('\n') ? `${text}\n` : text;
}

function toHtml(rows: Rows, mark: DecimalMark): string {
  const lines = rows.map((row) => `<tr>${row.map((value) => cellFor(value, mark)).join('')}</tr>`);
  const excel = 'xmlns:x="urn:schemas-microsoft-com:office:excel"';
  return `<table ${excel} data-decimal-mark="${mark}">${lines.join('')}</table>`;
}

/**
 * Calc reads `sdval` and `sdnum`, in which 1033 is the language of the format code: English.
 * Excel reads `x:num`, `x:bool` and `mso-number-format`. Each ignores what the other reads.
 */
function cellFor(value: unknown, mark: DecimalMark): string {
  if (isEmpty(value)) return '<td></td>';
  if (value instanceof Date) return dateCell(value);
  if (typeof value === 'boolean') {
    const word = value ? 'TRUE' : 'FALSE';
    return `<td sdval="${Number(value)}" sdnum="1033;0;BOOLEAN" x:bool="${word}">${value}</td>`;
  }
  const text = textFor(value, mark);
  // A sheet keeps 15 digits, so a longer bigint goes as text.
  if (Number.isFinite(value) || (typeof value === 'bigint' && /^-?\d{1,15}$/.test(text))) {
    return `<td sdval="${value}" sdnum="1033;" x:num="${value}">${text}</td>`;
  }
  // <br> cannot tell one kind of line end from another, nor a lone one from an empty cell.
  const exact = /\r|^\n+$/.test(text) ? ` data-text="${escaped(text, /[&<>"\r\n]/g)}"` : '';
  return `<td sdnum="1033;0;@" style="mso-number-format:'\\@'"${exact}>${markupFor(text)}</td>`;
}

function dateCell(date: Date): string {
  const serial = toSerial(date);
  const [day, time] = onTheClock(date).toISOString().split(/[T.]/);
  const [code, text] = isDay(date)
    ? ['YYYY-MM-DD', day]
    : ['YYYY-MM-DD HH:MM:SS', `${day} ${time}`];
  const calc = `sdval="${serial}" sdnum="1033;1033;${code}"`;
  const excel = `x:num="${serial}" style="mso-number-format:'${code.toLowerCase()}'"`;
  // A time on the clock is not exact: one hour repeats in autumn.
  return `<td ${calc} ${excel} data-moment="${date.toISOString()}">${text}</td>`;
}

const escaped = (text: string, signs: RegExp): string =>
  text.replace(signs, (sign) => `&#${sign.charCodeAt(0)};`);

function markupFor(text: string): string {
  const markup = escaped(text, /[&<>]/g).replace(/\r\n?|\n/g, LINE_BREAK);
  // Calc ignores `white-space`, and keeps spaces only in a <pre>.
  return FRAGILE_SPACE.test(text) ? `<pre style="margin:0;font:inherit">${markup}</pre>` : markup;
}
