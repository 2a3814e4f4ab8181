import { fromTable, loadTable, toArray } from '../../src/model.ts';

export const urlOf = (name) => new URL(`files/${name}`, import.meta.url);
export const bytesOf = async (name) =>
  new Uint8Array(await (await fetch(urlOf(name))).arrayBuffer());
export const utf8 = (text) => new TextEncoder().encode(text);

/** A source as one line of text: `|` between cells, and ` / ` between rows. */
export const flat = (source) =>
  toArray(source)
    .map((row) => row.join('|'))
    .join(' / ');

export const read = async (input, options) => flat(fromTable(await loadTable(input, options)));

export const warningsOf = async (input, options) =>
  (await loadTable(input, options)).warnings.join(' ');

/** The message with which a file is refused. */
export const refusalOf = (input, options) =>
  loadTable(input, options).then(
    () => 'It was read.',
    (error) => error.message,
  );
