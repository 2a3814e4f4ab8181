// The parts of a workbook that its sheets share.
import type { Work } from '../../../model/work.js';
import { decodeXml, readXml } from './xml.js';
import type { ZipEntry } from './zip.js';

export interface Sheet {
  readonly name: string;
  readonly isHidden: boolean;
  readonly entry: ZipEntry | undefined;
}

/** How a number is shown, where that changes what it is. A number is the width of a padded code. */
export type Style = 'date' | 'time' | 'duration' | number | undefined;

export interface Workbook {
  readonly sheets: readonly Sheet[];
  readonly strings: readonly string[];
  readonly styles: readonly Style[];
  /** Whether days are counted from 1904, as on old Macs, and not from 1900. */
  readonly countsFrom1904: boolean;
}

/** Workbooks write a control character as `_x000D_`. */
export const unescapeText = (text: string): string =>
  text.replace(/_x([\dA-F]{4})_/g, (_, code) => String.fromCharCode(parseInt(code, 16)));

export function styleOf(id: number, code: string | undefined): Style {
  if (code === undefined) {
    // The built-in formats, with those of East Asian locales from 27 on.
    if (id === 46) return 'duration';
    if ([18, 19, 20, 21, 32, 33, 45, 47].includes(id)) return 'time';
    return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58)
      ? 'date'
      : undefined;
  }
  if (/^00+$/.test(code)) return code.length;
  if (/\[(?:h+|m+|s+)\]/i.test(code)) return 'duration';
  const letters = code.replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|General|[AP]M/gi, '');
  if (/[yd]/i.test(letters)) return 'date';
  if (/[hs]/i.test(letters)) return 'time';
  return /m/i.test(letters) ? 'date' : undefined;
}

function* readStyles(entry: ZipEntry | undefined): Work<Style[]> {
  const codes = new Map<number, string>();
  const styles: Style[] = [];
  let list = '';
  yield* readXml(entry, {
    open(name, attributes) {
      if (/^(?:numFmts|cellXfs|cellStyleXfs|dxfs)$/.test(name)) list = name;
      const id = (): number => Number(attributes().numFmtId);
      if (name === 'numFmt' && list === 'numFmts')
        codes.set(id(), decodeXml(attributes().formatCode ?? ''));
      if (name === 'xf' && list === 'cellXfs') styles.push(styleOf(id(), codes.get(id())));
    },
  });
  return styles;
}

function* readStrings(entry: ZipEntry | undefined): Work<string[]> {
  const strings: string[] = [];
  let current = '';
  let isText = false;
  // The reading aids over Japanese text are not part of it.
  let isPhonetic = false;
  yield* readXml(entry, {
    open(name) {
      if (name === 'si') current = '';
      isPhonetic ||= name === 'rPh';
      isText = name === 't' && !isPhonetic;
    },
    close(name) {
      isText = false;
      if (name === 'rPh') isPhonetic = false;
      if (name === 'si') strings.push(unescapeText(current));
    },
    text(text) {
      if (isText) current += text;
    },
  });
  return strings;
}

export function* readWorkbook(entries: Map<string, ZipEntry>, path: string): Work<Workbook> {
  const parts = new Map<string | undefined, ZipEntry | undefined>();
  yield* readXml(entries.get(path.replace(/[^/]+$/, '_rels/$&.rels')), {
    open(name, attributes) {
      if (name !== 'Relationship') return;
      const { Id, Type = '', Target = '' } = attributes();
      const { pathname } = new URL(decodeXml(Target), `file:///${path}`);
      const entry = entries.get(decodeURIComponent(pathname.slice(1)));
      parts.set(Id, entry).set(Type.split('/').at(-1), entry);
    },
  });

  const sheets: Sheet[] = [];
  let countsFrom1904 = false;
  yield* readXml(entries.get(path), {
    open(name, attributes) {
      if (name === 'workbookPr')
        countsFrom1904 ||= /^(?:1|true)$/.test(attributes().date1904 ?? '');
      if (name !== 'sheet') return;
      const { name: title = '', state = 'visible', ...others } = attributes();
      const id = Object.entries(others).find(([key]) => key.endsWith(':id'))?.[1];
      sheets.push({ name: decodeXml(title), isHidden: state !== 'visible', entry: parts.get(id) });
    },
  });
  const styles = yield* readStyles(parts.get('styles'));
  return {
    sheets,
    styles,
    countsFrom1904,
    strings: yield* readStrings(parts.get('sharedStrings')),
  };
}
