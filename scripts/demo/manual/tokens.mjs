// Reads Markdown into markdown-it's tokens, and answers simple questions about them.
import MarkdownIt from 'markdown-it';

export const createMarkdown = () => new MarkdownIt({ html: true });

/** The text of an inline token, without its markup. */
export const textOf = (inline) =>
  inline.children
    .map(({ type, content }) => {
      if (type === 'text' || type === 'code_inline') return content;
      return type.endsWith('break') ? ' ' : '';
    })
    .join('');

/** The inline tokens of the cells of the table row that opens at `index`. */
export function cellsOf(tokens, index) {
  const end = tokens.findIndex((token, at) => at > index && token.type === 'tr_close');
  return tokens.slice(index, end).filter(({ type }) => type === 'inline');
}
