// @ts-expect-error: saxen has no types.
import { Parser } from 'saxen';
import type { Work } from '../../../model/work.js';
import type { ZipEntry } from './zip.js';

export type Attributes = Partial<Record<string, string>>;

/** Names come without their prefix. */
export interface XmlHandlers {
  open?(name: string, attributes: () => Attributes): void;
  close?(name: string): void;
  text?(text: string): void;
}

const ENTITIES: Attributes = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** saxen's own decoder breaks characters beyond U+FFFF, such as emoji. */
export const decodeXml = (text: string): string =>
  text.replace(/&(?:#(\w+)|(\w+));/g, (entity, code, name) =>
    code ? String.fromCodePoint(Number(`0${code}`)) : (ENTITIES[name] ?? entity),
  );

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

/** Reads a part of a workbook as it is unpacked. A part that is not there has nothing to tell. */
export function* readXml(entry: ZipEntry | undefined, { open, close, text }: XmlHandlers): Work {
  if (!entry) return;
  const parser = new Parser();
  parser.on('openTag', (name: string, attributes: () => Attributes) =>
    open?.(localName(name), attributes),
  );
  parser.on('closeTag', (name: string) => close?.(localName(name)));
  parser.on('text', (value: string) => text?.(value.includes('&') ? decodeXml(value) : value));
  parser.on('cdata', (value: string) => text?.(value));
  const decoder = new TextDecoder();
  yield* entry.read((piece) => parser.write(decoder.decode(piece, { stream: true })));
  parser.end();
}
