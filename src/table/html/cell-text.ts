const BLOCK = /^(?:br|hr|p|div|li|ul|ol|dl|dt|dd|h\d|pre|blockquote|table|t[rdh]|option)$/;
const EMPTY = /^(?:br|hr|img|input|wbr|col|meta|link|source|area|embed)$/;

const PLAIN = '0123456789+-−';
const RAISED = '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻';
const LOWERED = '₀₁₂₃₄₅₆₇₈₉₊₋₋';

const restyle = (text: string, digits: string): string =>
  text.replace(/[\d+−-]/g, (character) => digits[PLAIN.indexOf(character)]);

/** What a `<sup>` adds to the text before it. Undefined for a footnote mark. */
function raised(before: string, text: string): string | undefined {
  if (
    /^(?:st|nd|rd|th|er?|re|ème|[®™°%]|TM)?$/.test(text) &&
    !(text === 'e' && /[.,]\d+$/.test(before))
  )
    return text;
  if (!/^[-+−]?\d+$|^\d?[-+−]$/.test(text)) return undefined;
  // These are powers, or the cents of a price: km², 10², 2⁸, $19⁹⁹.
  const isPower =
    /(?:^|[^\p{L}])\p{L}{1,2}$|(?:^|[^\d.,])(?:10|\d)$/u.test(before) || /\D/.test(text);
  return isPower || (/\p{Sc}\s?[\d,.]+$/u.test(before) && text.length === 2)
    ? restyle(text, RAISED)
    : undefined;
}

interface OpenElement {
  readonly name: string;
  /** The length of the text when it opened. */
  readonly start: number;
  readonly isHidden: boolean;
  /** What it says if it has no text, as an icon does. */
  readonly label: string | undefined;
  isReference: boolean;
}

/** Collects what a cell shows, without its footnote marks. */
export class CellText {
  hasFootnotes = false;
  #text = '';
  readonly #open: OpenElement[] = [];

  write(text: string): void {
    this.#text += text.replace(/\s+/g, ' ');
  }

  open(
    name: string,
    attributes: Map<string, string>,
    isHidden: boolean,
    closesItself: boolean,
  ): void {
    if (BLOCK.test(name)) this.#text += '\n';
    let label = attributes.get('alt') ?? attributes.get('aria-label') ?? attributes.get('title');
    if (name === 'input') {
      const isBox = /checkbox|radio/.test(attributes.get('type') ?? '');
      label = isBox ? String(attributes.has('checked')) : attributes.get('value');
    }
    const isLink = name === 'a' && !!attributes.get('href')?.includes('#');
    const isReference = isLink || /reference|footnote/.test(attributes.get('class') ?? '');
    const outer = this.#open.at(-1);
    if (outer?.name === 'sup') outer.isReference ||= isReference;
    this.#open.push({
      name,
      start: this.#text.length,
      isHidden: isHidden || attributes.get('type') === 'hidden',
      label,
      isReference: isReference || (name === 'sup' && !!outer?.isReference),
    });
    if (closesItself || EMPTY.test(name)) this.close(name);
  }

  close(name: string): void {
    const index = this.#open.findLastIndex((element) => element.name === name);
    while (index >= 0 && this.#open.length > index) this.#closeLast();
  }

  finish(): string {
    while (this.#open.length > 0) this.#closeLast();
    // Text between zeros counts only in a cell that has no other: a flag would repeat its country.
    const text = this.#text.replace(/\0[^\0]*\0/g, '').trim() || this.#text.replaceAll('\0', ' ');
    // Digits on two lines must not join into one number with grouped thousands.
    return text
      .replace(/(\d) *\n\s*(?=\d{3})/g, '$1, ')
      .replace(/\s+/g, ' ')
      .trim();
  }

  #closeLast(): void {
    const { name, start, isHidden, label, isReference } = this.#open.pop() as OpenElement;
    const before = this.#text.slice(0, start);
    let text = this.#text.slice(start);
    if (isHidden) text = '';
    else if (name === 'sup' || (isReference && /^\[.{1,12}\]$/.test(text.trim()))) {
      const kept = isReference ? undefined : raised(before, text.trim());
      this.hasFootnotes ||= kept === undefined;
      text = kept ?? '';
    } else if (name === 'sub' && /\d$/.test(before)) text = restyle(text, LOWERED);
    else if (label && !text.trim()) text = `\0${label}\0`;
    // An old price that is struck out must not join the new one.
    else if (/^(?:del|s|strike)$/.test(name) && /\d/.test(text))
      text = `\0${text.replaceAll('\0', '')}\0`;
    this.#text = before + text + (BLOCK.test(name) ? '\n' : '');
  }
}
