const TOKEN =
  /\s*(\d*\.?\d+(?:e[+-]?\d+)?|[\p{ID_Start}_$][\p{ID_Continue}$]*|'(?:\\.|[^\\'])*'|"(?:\\.|[^\\"])*"|[=!]==?|[<>]=|&&|\|\||\?\?|\?\.(?!\d)|\S|$)/suy;
const NAME = /^[\p{ID_Start}_$]/u;

/** Reads an expression one token at a time, so that it can end in the middle of a text. */
export class Tokens {
  /** The token in hand; empty at the end of the text. */
  current = '';
  /** Where it starts. */
  position = 0;
  readonly text: string;

  constructor(text: string, start = 0) {
    this.text = text;
    this.position = start;
    this.take();
  }

  take(): string {
    const taken = this.current;
    TOKEN.lastIndex = this.position + taken.length;
    this.current = TOKEN.exec(this.text)?.[1] ?? '';
    this.position = TOKEN.lastIndex - this.current.length;
    return taken;
  }

  accept(token: string): boolean {
    const found = this.current === token;
    if (found) this.take();
    return found;
  }

  expect(token: string): void {
    if (!this.accept(token)) this.expected(token ? `"${token}"` : 'the end');
  }

  name(): string {
    return NAME.test(this.current) ? this.take() : this.expected('a name or a value');
  }

  expected(what: string): never {
    this.fail(`expected ${what} but found ${this.current ? `"${this.current}"` : 'the end'}`);
  }

  fail(problem: string, position = this.position, hint = ''): never {
    throw new SyntaxError(`${problem} at position ${position + 1} of "${this.text}"${hint}`);
  }
}
