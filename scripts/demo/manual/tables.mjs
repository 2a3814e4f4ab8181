// Tells the styles what a table holds, so that they can fit it to a phone.
import { cellsOf, textOf } from './tokens.mjs';

const MIN_SENTENCE_WORDS = 6;
/** With this many columns and a sentence, a row is wider than a phone. */
const MIN_STACKED_COLUMNS = 3;

export function markTables(tokens) {
  let table;
  let headers;
  let column;
  for (const [index, token] of tokens.entries()) {
    if (token.type === 'table_open') {
      table = token;
      headers = cellsOf(tokens, index).map(textOf);
    } else if (token.type === 'tr_open') {
      column = 0;
    } else if (token.type === 'td_open') {
      token.attrSet('data-column', headers[column++]);
      if (textOf(tokens[index + 1]).split(' ').length < MIN_SENTENCE_WORDS) continue;
      token.attrSet('class', 'sentence');
      if (headers.length >= MIN_STACKED_COLUMNS) table.attrSet('class', 'stacked');
    }
  }
}
