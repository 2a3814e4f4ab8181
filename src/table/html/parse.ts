// Reads the tables in HTML. `DOMParser` would do it, but Node has none, Trusted Types forbid it,
// and it cannot pause.
import type { Work } from '../../model/work.js';
import { CellText } from './cell-text.js';
import { decodeEntities } from './entities.js';

export interface HtmlCell {
  text: string;
  readonly isHeading: boolean;
  /** Whether it heads a line of totals, as `toHtml` marks with `data-total`. */
  readonly isTotal: boolean;
  readonly columnSpan: number;
  /** 0 reaches to the end of the row's section. */
  readonly rowSpan: number;
}

export interface HtmlRow {
  readonly cells: HtmlCell[];
  /** The same object for all the rows of one `<thead>`, `<tbody>` or `<tfoot>`. */
  readonly section: { readonly name: string };
}

export interface HtmlTables {
  /** The rows of each table, in the order that the tables open. */
  readonly tables: HtmlRow[][];
  readonly warnings: string[];
}

interface OpenTable {
  readonly rows: HtmlRow[];
  section: HtmlRow['section'];
  row?: HtmlRow & { isHidden?: boolean };
  cell?: HtmlCell;
  text?: CellText;
}

const TOKEN =
  /<!--[^]*?(?:-->|$)|<(script|style|template|textarea|title|noscript)\b[^]*?(?:<\/\1\s*>|$)|<(\/?)([a-z][^\s/>]*)((?:=\s*"[^"]*"|=\s*'[^']*'|[^>])*)(?:>|$)|<[!?][^>]*(?:>|$)|([^][^<]*)/gi;
const ATTRIBUTE = /([^\s=/]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S*)))?/g;

const isHidden = (attributes: Map<string, string>): boolean =>
  attributes.has('hidden') ||
  /display\s*:\s*none|visibility\s*:\s*hidden/i.test(attributes.get('style') ?? '') ||
  /\bsortkey\b/.test(attributes.get('class') ?? '');

export function* parseTables(html: string): Work<HtmlTables> {
  const tables: HtmlRow[][] = [];
  const open: OpenTable[] = [];
  let unknown: string | undefined;
  let hasFootnotes = false;
  const decode = (text: string): string =>
    text.includes('&') ? decodeEntities(text, (entity) => (unknown ??= entity)) : text;

  function attributesOf(source: string): Map<string, string> {
    const attributes = new Map<string, string>();
    if (!source) return attributes;
    for (const [, name, double, single, bare] of source.matchAll(ATTRIBUTE)) {
      attributes.set(name.toLowerCase(), decode(double ?? single ?? bare ?? ''));
    }
    return attributes;
  }

  function closeCell(table: OpenTable): void {
    if (table.cell && table.text) table.cell.text = table.text.finish();
    hasFootnotes ||= !!table.text?.hasFootnotes;
    table.cell = table.text = undefined;
  }

  function openRow(table: OpenTable, hidden = false): HtmlRow {
    table.row = { cells: [], section: table.section };
    if (!hidden) table.rows.push(table.row);
    return table.row;
  }

  /** A tag of the table's own structure ends the cell before it, whose end tag may be left out. */
  function structure(
    table: OpenTable,
    name: string,
    attributes: Map<string, string> | undefined,
  ): void {
    closeCell(table);
    if (name === 'td' || name === 'th') {
      if (!attributes || isHidden(attributes)) return;
      const span = (key: string): number => parseInt(attributes.get(key) ?? '');
      table.cell = {
        text: '',
        isHeading: name === 'th',
        isTotal: attributes.has('data-total'),
        columnSpan: Math.min(1000, span('colspan') > 0 ? span('colspan') : 1),
        rowSpan: span('rowspan') >= 0 ? span('rowspan') : 1,
      };
      table.text = new CellText();
      (table.row ?? openRow(table)).cells.push(table.cell);
      return;
    }
    table.row = undefined;
    if (name === 'table') open.pop();
    else if (name !== 'tr') table.section = { name: attributes ? name : 'tbody' };
    else if (attributes) openRow(table, isHidden(attributes));
  }

  let count = 0;
  for (const { 2: slash, 3: tag, 4: source, 5: text, index } of html.matchAll(TOKEN)) {
    if (++count % 512 === 0) yield index / html.length;
    const name = tag?.toLowerCase();
    const attributes = name && !slash ? attributesOf(source) : undefined;
    const table = open.at(-1);
    let texts = open;
    if (name === 'table' && attributes) {
      open.push({ rows: [], section: { name: 'tbody' } });
      tables.push(open[open.length - 1].rows);
    } else if (table && /^t(?:able|head|body|foot|[rdh])$/.test(name)) {
      structure(table, name, attributes);
      texts = open.filter((outer) => outer !== table);
    }
    // A table inside a cell is also part of that cell's text.
    for (const { text: cellText } of texts.slice(-3)) {
      if (text) cellText?.write(decode(text));
      else if (attributes)
        cellText?.open(name, attributes, isHidden(attributes), source.endsWith('/'));
      else if (name) cellText?.close(name);
    }
  }
  open.forEach(closeCell);

  const warnings: string[] = [];
  if (hasFootnotes) warnings.push('Footnote marks were left out.');
  if (unknown)
    warnings.push(`"${unknown}" is not a character that this reader knows, and shows as written.`);
  return { tables, warnings };
}
