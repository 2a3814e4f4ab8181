import { emit } from '../api/events.js';
import { Listeners } from '../dom/listeners.js';
import { windowOf } from '../dom/window.js';
import type { MatrixElement } from '../features/feature.js';
import type { Converter } from '../template/contract.js';
import { TemplateLibrary, type TemplateSet } from '../template/library.js';
import { localeOf } from './locale.js';

/** Whether the scripts that are part of a page, deferred ones and modules included, have all run. */
function haveScriptsRun(element: Element): boolean {
  const { readyState } = element.ownerDocument;
  if (readyState !== 'interactive') return readyState !== 'loading';
  const [timing] = windowOf(element).performance.getEntriesByType?.('navigation') ?? [];
  return (timing as PerformanceNavigationTiming | undefined)?.domContentLoadedEventStart !== 0;
}

const isUnknownConverter = ({ message }: Error): boolean => message.includes('unknown converter');

/** The element's templates, compiled for its converters and its language, and the errors in them. */
export class Templates {
  compiled: TemplateSet = { slots: {}, styleSheets: [] };
  /** The errors to show. */
  errors: readonly Error[] = [];
  readonly #element: MatrixElement;
  readonly #onChange: () => void;
  readonly #listeners = new Listeners();
  /** Made with the first `<template>`, so that an element without one pays nothing for it. */
  #library: TemplateLibrary | undefined;
  #compiledFor: string | undefined;
  #allErrors: Error[] = [];

  constructor(element: MatrixElement, onChange: () => void) {
    this.#element = element;
    this.#onChange = onChange;
  }

  /** Compiles again if anything has changed, and returns whether it did. */
  update(): boolean {
    const element = this.#element;
    if (!this.#library) {
      if (![...element.children].some(({ localName }) => localName === 'template')) return false;
      this.#library = new TemplateLibrary(element, this.#onChange);
      this.connect();
    }
    const locale = localeOf(element);
    const names = Object.keys(element.converters ?? {});
    const setting = `${locale} ${names}`;
    if (setting === this.#compiledFor && !this.#library.stale) return false;
    this.#compiledFor = setting;
    this.#allErrors = [];
    this.compiled = this.#library.compile({
      locale,
      converters: Object.fromEntries(names.map((name) => [name, this.#converter(name)])),
      command: (command, { item }, originalEvent) =>
        emit(element, 'matrix-command', { command, item, originalEvent }),
      report: (error) => this.#allErrors.push(error),
    });
    return true;
  }

  /**
   * Updates `errors`, and gives those that are new. A converter is not missing while a script may
   * yet set it: until the page's scripts have run, and until there is data.
   */
  takeNewErrors(hasData: boolean): Error[] {
    const old = this.errors;
    const element = this.#element;
    const isEarly = this.#allErrors.some(isUnknownConverter) && !haveScriptsRun(element);
    this.#listeners.removeAll();
    if (isEarly) this.#listeners.add(element.ownerDocument, 'DOMContentLoaded', this.#onChange);
    const mayBeSet = isEarly || !hasData;
    this.errors = this.#allErrors.filter((error) => !(mayBeSet && isUnknownConverter(error)));
    return this.errors.filter((error) => !old.includes(error));
  }

  /** Makes a template that has just changed call back now. WebKit would tell of it late. */
  checkForChanges(): void {
    void this.#library?.stale;
  }

  connect(): void {
    this.#library?.connect();
  }

  disconnect(): void {
    this.#library?.disconnect();
    this.#listeners.removeAll();
  }

  /** Templates call through this, so new functions under the same names compile nothing. */
  #converter(name: string): Converter {
    return (value, ...rest) => this.#element.converters?.[name](value, ...rest);
  }
}
