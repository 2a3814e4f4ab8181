import { escapeMarkup } from '../../sheet.js';

export interface CellStyle {
  readonly code?: string;
  readonly isBold?: boolean;
  /** A header is shaded and ruled, and its label is placed as its kind needs. */
  readonly header?: 'column' | 'row';
  readonly wraps?: boolean;
  /** Keeps text from becoming a formula or a number when someone edits it. */
  readonly isQuoted?: boolean;
}

/** Excel takes about this many formats of a workbook's own. Further numbers get the general one. */
const MAX_CODES = 200;
const FIRST_CODE = 164;

const list = (name: string, items: readonly string[]): string =>
  items.length ? `<${name} count="${items.length}">${items.join('')}</${name}>` : '';

const font = (bold: string): string => `<font>${bold}<sz val="11"/><name val="Calibri"/></font>`;
const fill = (type: string, color = ''): string =>
  `<fill><patternFill patternType="${type}">${color}</patternFill></fill>`;
const RULES = ['left', 'right', 'top', 'bottom']
  .map((side) => `<${side} style="thin"><color rgb="FFC8C8C8"/></${side}>`)
  .join('');

/** The styles that the cells of a workbook use. */
export class Styles {
  readonly #codes = new Map<string, number>();
  readonly #indexes = new Map<string, number>();
  readonly #styles: string[] = [];

  constructor() {
    this.indexOf({});
  }

  indexOf({
    code = '',
    isBold = false,
    header,
    wraps = false,
    isQuoted = false,
  }: CellStyle): number {
    const key = `${+isBold}${+wraps}${+isQuoted}${header}${code}`;
    let index = this.#indexes.get(key);
    if (index !== undefined) return index;

    if (code && !this.#codes.has(code) && this.#codes.size < MAX_CODES) {
      this.#codes.set(code, FIRST_CODE + this.#codes.size);
    }
    const horizontal = header ? { column: 'center', row: 'left' }[header] : 'general';
    const vertical = header === 'column' ? 'center' : 'top';
    const style =
      `<xf numFmtId="${this.#codes.get(code) ?? 0}" fontId="${+isBold}" fillId="${header ? 2 : 0}" ` +
      `borderId="${header ? 1 : 0}" xfId="0" quotePrefix="${+isQuoted}" applyNumberFormat="1" ` +
      'applyFont="1" applyFill="1" applyBorder="1" applyAlignment="1">' +
      `<alignment horizontal="${horizontal}" vertical="${vertical}" wrapText="${+wraps}"/></xf>`;
    index = this.#styles.indexOf(style);
    if (index < 0) index = this.#styles.push(style) - 1;
    this.#indexes.set(key, index);
    return index;
  }

  toXml(): string {
    const codes = [...this.#codes].map(
      ([code, id]) => `<numFmt numFmtId="${id}" formatCode="${escapeMarkup(code)}"/>`,
    );
    return [
      list('numFmts', codes),
      list('fonts', [font(''), font('<b/>')]),
      // The first two fills are reserved.
      list('fills', [fill('none'), fill('gray125'), fill('solid', '<fgColor rgb="FFF2F2F2"/>')]),
      list('borders', ['<border/>', `<border>${RULES}</border>`]),
      list('cellStyleXfs', ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>']),
      list('cellXfs', this.#styles),
      list('cellStyles', ['<cellStyle name="Normal" xfId="0" builtinId="0"/>']),
    ].join('');
  }
}
