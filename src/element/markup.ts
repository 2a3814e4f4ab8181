import type { Converter } from '../template/contract.js';
import { TemplateLibrary, type TemplateSet } from '../template/library.js';
import { emit } from '../features/events.js';

type Converters = Readonly<Record<string, Converter>> | undefined;

/** The element's templates, compiled for its converters and language, and the mistakes in them. */
export class Markup {
  readonly library: TemplateLibrary;
  templates: TemplateSet = { slots: {}, styleSheets: [] };
  mistakes: Error[] = [];
  readonly #element: HTMLElement;
  /** Templates call through this, so new functions under the same names compile nothing. */
  #converters: Converters;
  #compiledFor: string | undefined;

  constructor(element: HTMLElement, onChange: () => void) {
    this.#element = element;
    this.library = new TemplateLibrary(element, onChange);
    this.library.connect();
  }

  /** Compiles again if anything has changed, and returns whether it did. */
  update(converters: Converters, locale: string | undefined): boolean {
    this.#converters = converters;
    const names = Object.keys(converters ?? {});
    const setting = `${locale} ${names}`;
    if (setting === this.#compiledFor && !this.library.stale) return false;
    this.#compiledFor = setting;
    this.mistakes = [];
    this.templates = this.library.compile({
      locale,
      converters: Object.fromEntries(names.map((name) => [name, this.#converter(name)])),
      command: (command, { item }, originalEvent) =>
        emit(this.#element, 'matrix-command', { command, item, originalEvent }),
      report: (error) => this.mistakes.push(error),
    });
    return true;
  }

  #converter(name: string): Converter {
    return (value, ...rest) => this.#converters?.[name](value, ...rest);
  }
}
