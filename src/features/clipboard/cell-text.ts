import type { Tag } from './html-tokens.js';

const BLOCK = /^(?:p|div|li|h\d|pre|blockquote)$/;
const KEEPS_SPACES = /white-space(?:-collapse)?:\s*(?:pre|break-spaces)/;
/** Excel writes a run of spaces as no-break spaces, in an element with this style. */
const SPACE_RUN = /mso-spacerun:\s*yes/;

/** Collects the text of one HTML cell as a reader sees it. */
export class CellText {
  readonly #isLiteral: boolean;
  #text = '';
  /** White space that counts only if more text follows. */
  #gap = '';
  /** The open elements whose spaces are kept. */
  readonly #keeping: Tag[] = [];

  /** `isLiteral` is for programs that write a cell's white space as it is. */
  constructor(cell: Tag, isLiteral: boolean) {
    this.#isLiteral = isLiteral;
    this.addTag(cell);
  }

  addTag(tag: Tag): void {
    const style = tag.attributes.get('style') ?? '';
    if (tag.name === 'br') this.#gap = `${this.#gap.replace(' ', '')}\n`;
    if (this.#isLiteral) return;
    if (BLOCK.test(tag.name) && this.#text && !this.#gap.includes('\n')) this.#gap = '\n';
    if (tag.isEnd) {
      if (this.#keeping.at(-1)?.name === tag.name) this.#keeping.pop();
    } else if (tag.name === 'pre' || KEEPS_SPACES.test(style) || SPACE_RUN.test(style)) {
      this.#keeping.push(tag);
    }
  }

  addText(text: string): void {
    const keeper = this.#keeping.at(-1);
    if (SPACE_RUN.test(keeper?.attributes.get('style') ?? '')) {
      this.#append(text.replace(/[\r\n]+ */g, ' ').replaceAll('\xa0', ' '));
    } else if (this.#isLiteral) {
      // A line break in the cell is a <br>, so this one only indents the markup.
      this.#append(text.replace(/\r?\n\t*/g, ''));
    } else if (keeper) {
      this.#append(text);
    } else {
      text.split(/[ \t\r\n]+/).forEach((word, index) => {
        if (index && this.#text) this.#gap ||= ' ';
        if (word) this.#append(word);
      });
    }
  }

  toString(): string {
    // Calc fills an empty cell with a line break, and Excel with a no-break space.
    if (this.#isLiteral) return this.#text && this.#text + this.#gap;
    return this.#text === '\xa0' ? '' : this.#text;
  }

  #append(text: string): void {
    this.#text += this.#gap + text;
    this.#gap = '';
  }
}
