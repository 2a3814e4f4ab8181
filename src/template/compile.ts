import { takeBindings, type BindingPlan } from './attributes.js';
import type { CompiledTemplate, Scope, Stamp } from './contract.js';
import { Binding, instantiate, updateAll, type Part, type Plan } from './parts.js';
import { planTemplate, resolve, type CompileContext } from './plan.js';
import { parseValue } from './text.js';

class TemplateStamp implements Stamp {
  readonly #scope: Scope;
  /** The container's bindings come first. */
  readonly #parts: Part[] = [];
  /** What each of those puts back on release. */
  readonly #originals: unknown[] | undefined;

  constructor(plan: Plan, bindings: BindingPlan[], container: HTMLElement, scope: Scope) {
    this.#scope = scope;
    for (const { read, write, replaces } of bindings) {
      this.#parts.push(new Binding(container, read, write));
      (this.#originals ??= []).push(replaces && container.getAttribute(replaces));
    }
    container.appendChild(instantiate(plan, scope, this.#parts));
  }

  update(): void {
    updateAll(this.#parts, this.#scope, undefined);
  }

  release(): void {
    this.#originals?.forEach((value, i) => (this.#parts[i] as Binding<HTMLElement>).set(value));
  }
}

export function compileTemplate(template: Element, context: CompileContext): CompiledTemplate {
  const condition = template.getAttribute('dm-when');
  const test = condition === null ? undefined : parseValue(condition, context);
  const attributes = context.inert.importNode(template);
  attributes.removeAttribute('dm-when');
  attributes.removeAttribute('dm-use');
  const { bindings } = takeBindings(attributes, context, true);
  const plan = planTemplate(template, context);
  return {
    stateful: plan.stateful,
    matches: (scope) => !test || !!test(scope, undefined),
    stamp: (container, scope) => new TemplateStamp(plan, bindings, container, scope),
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
    const sheet = new CSSStyleSheet({ media: piece.getAttribute('media') ?? '' });
    sheet.replaceSync(piece.textContent);
    return sheet;
  });
}
