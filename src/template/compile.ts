import { takeBindings, type BoundAttributes } from './attributes.js';
import type { CompiledTemplate, Scope, Stamp, TemplateHost } from './contract.js';
import { Binding, instantiate, updateAll, type Part, type Plan } from './parts.js';
import { planTemplate, resolve, type CompileContext } from './plan.js';
import { parseValue } from './text.js';
import { isAbsent } from './writers.js';

/** Gives the way to undo a binding on a container. */
function undoOf(binding: Binding<HTMLElement>, container: Element, replaces?: string): () => void {
  if (!replaces) return () => binding.set(undefined);
  const original = container.getAttribute(replaces);
  return () => {
    // The container's owner may have written the attribute since, and then has the last word.
    const written = isAbsent(binding.value) ? null : String(binding.value);
    if (container.getAttribute(replaces) === written) binding.set(original);
  };
}

class TemplateStamp implements Stamp {
  readonly #scope: Scope;
  readonly #parts: Part[] = [];
  readonly #undos: (() => void)[] | undefined;

  constructor(
    plan: Plan,
    { bindings, commands }: BoundAttributes,
    host: TemplateHost,
    container: HTMLElement,
    scope: Scope,
  ) {
    this.#scope = scope;
    for (const { read, write, replaces } of bindings) {
      const binding = new Binding(container, read, write);
      this.#parts.push(binding);
      (this.#undos ??= []).push(undoOf(binding, container, replaces));
    }
    for (const [type, command] of commands) {
      const listener = (event: Event): void => host.command(command, scope, event);
      container.addEventListener(type, listener);
      (this.#undos ??= []).push(() => container.removeEventListener(type, listener));
    }
    container.appendChild(instantiate(plan, scope, this.#parts));
  }

  update(): void {
    updateAll(this.#parts, this.#scope, undefined);
  }

  release(): void {
    this.#undos?.forEach((undo) => undo());
  }
}

export function compileTemplate(template: Element, context: CompileContext): CompiledTemplate {
  const condition = template.getAttribute('dm-when');
  const test = condition === null ? undefined : parseValue(condition, context);
  const attributes = context.inert.importNode(template);
  attributes.removeAttribute('dm-when');
  attributes.removeAttribute('dm-use');
  const onContainer = takeBindings(attributes, context, true);
  const plan = planTemplate(template, context);
  return {
    stateful: plan.stateful,
    mayHaveWidgets: plan.mayHaveWidgets,
    matches: (scope) => !test || !!test(scope, undefined),
    stamp: (container, scope) =>
      new TemplateStamp(plan, onContainer, context.host, container, scope),
  };
}

/** A sheet for each `<style>`: unlike the element, a constructed sheet passes a strict CSP. */
export function compileStyles(template: Element, context: CompileContext): CSSStyleSheet[] {
  for (const name of template.getAttributeNames()) {
    if (name.startsWith('dm-') && name !== 'dm-use') context.report(`"${name}" has no effect here`);
  }
  return resolve(template, context)[0].flatMap((piece) => {
    if (typeof piece === 'string' || piece.localName !== 'style') return [];
    if (piece.textContent.includes('[[')) context.report('the text of <style> cannot be bound');
    // An old jsdom cannot fill a sheet, and draws nothing that would need it.
    if (!('replaceSync' in CSSStyleSheet.prototype)) return [];
    const sheet = new CSSStyleSheet({ media: piece.getAttribute('media') ?? '' });
    sheet.replaceSync(piece.textContent);
    return sheet;
  });
}
