import { compileStyles, compileTemplate } from './compile.js';
import type { CompiledTemplate, Converter, TemplateHost } from './contract.js';
import { builtInConverters } from './converters.js';
import type { CompileContext } from './plan.js';
import { TemplateWatcher } from './watcher.js';

const SLOTS = [
  'corner',
  'column-header',
  'row-header',
  'cell',
  'column-group',
  'row-group',
  'editor',
  'tooltip',
  'loading',
  'empty',
  'error',
  'styles',
] as const;

export type SlotName = (typeof SLOTS)[number];

export interface TemplateSet {
  /** Each slot's templates, in the order of the markup. */
  slots: Partial<Record<SlotName, CompiledTemplate[]>>;
  styleSheets: CSSStyleSheet[];
  /** Whether a cell template uses `dm-model`. */
  hasModel?: boolean;
}

/** The `<template>` children of one element: finds, watches and compiles them. */
export class TemplateLibrary {
  readonly #onChange: () => void;
  readonly #watcher: TemplateWatcher;
  #connected = false;
  #compiled = false;

  /** `onChange` is called when the last compiled set goes stale. */
  constructor(element: HTMLElement, onChange: () => void) {
    this.#onChange = onChange;
    this.#watcher = new TemplateWatcher(element, () => this.#connected && onChange());
  }

  connect(): void {
    const missedChange = this.#compiled && this.stale;
    this.#connected = true;
    if (missedChange) this.#onChange();
  }

  /** The element's own templates stay watched, so moving it does not compile them again. */
  disconnect(): void {
    this.#connected = false;
    this.#watcher.detach();
  }

  /** True before the first compile, and once the markup has changed since the last. */
  get stale(): boolean {
    return this.#watcher.stale;
  }

  compile(host: TemplateHost): TemplateSet {
    const set: TemplateSet = { slots: {}, styleSheets: [] };
    let converters: Record<string, Converter> | undefined;
    this.#compiled = true;

    for (const template of this.#watcher.restart()) {
      const slot = template.slot as SlotName;
      if (!slot && template.id) continue;
      const report = (problem: string): void =>
        host.report(new Error(`<template${slot && ` slot="${slot}"`}>: ${problem}`));
      if (!SLOTS.includes(slot)) {
        report(`${slot ? 'unknown' : 'missing'} slot; known: ${SLOTS.join(', ')}`);
        continue;
      }
      const context: CompileContext = {
        host,
        report,
        converters: (converters ??= { ...builtInConverters(host.locale), ...host.converters }),
        foundModel: () => (set.hasModel ||= slot === 'cell'),
        variables: [],
        using: [],
        inert: template.content.ownerDocument,
        find: (id) => {
          const target = this.#watcher.borrow(id);
          if (!target && template.ownerDocument.readyState !== 'loading') {
            report(`dm-use finds no <template id="${id}">`);
          }
          return target;
        },
      };
      if (slot === 'styles') set.styleSheets.push(...compileStyles(template, context));
      else (set.slots[slot] ??= []).push(compileTemplate(template, context));
    }
    if (!this.#connected) this.#watcher.detach();
    return set;
  }
}
