/* Walks a template's markup once, and makes the plan that every stamp copies. */
import { takeBindings } from './attributes.js';
import type { TemplateHost } from './contract.js';
import { childrenOf, contentOf, isTemplate, trimmed } from './markup.js';
import { Binding, block, type Plan, type Setup } from './parts.js';
import { isCodeElement } from './safety.js';
import { attempt, nothing, parseText, parseValue, type ParseContext } from './text.js';
import { Tokens } from './tokens.js';
import { writeText } from './writers.js';

export interface CompileContext extends ParseContext {
  readonly host: TemplateHost;
  /** A document where copies load nothing and custom elements stay dormant. */
  readonly inert: Document;
  /** The templates that `dm-use` is in the middle of. */
  readonly using: readonly Element[];
  foundModel(): void;
  find(id: string): Element | undefined;
}

const STATEFUL =
  /^(input|select|textarea|details|dialog|audio|video|img|canvas|iframe|object|embed)$|-/;
const STATEFUL_ATTRIBUTE = /^(dm-(attr|prop)-)?(is|content-?editable|popover)$/;

function hasState(element: Element): boolean {
  const names = element.getAttributeNames();
  return STATEFUL.test(element.localName) || names.some((name) => STATEFUL_ATTRIBUTE.test(name));
}

const FOCUSABLE = /^(a|button|summary|slot)$/;

/** It errs towards yes. A template with no such element saves a search of each item it fills. */
function mayTakeFocus(element: Element): boolean {
  const names = element.getAttributeNames();
  return FOCUSABLE.test(element.localName) || names.some((name) => /tab-?index$/.test(name));
}

/** Follows `dm-use` to the content that a template stands for. */
export function resolve(
  template: Element,
  context: CompileContext,
): [(Element | string)[], CompileContext] {
  const id = template.getAttribute('dm-use');
  if (id === null) return [contentOf(template), context];
  const target = context.find(id);
  if (target && !context.using.includes(target)) {
    return resolve(target, { ...context, using: [...context.using, target] });
  }
  if (target) context.report(`dm-use="${id}" leads back to itself`);
  return [[], context];
}

export function planTemplate(
  template: Element,
  outer: CompileContext,
): Plan & { stateful: boolean; mayHaveWidgets: boolean } {
  const { inert, host } = outer;
  let stateful = false;
  let mayHaveWidgets = false;

  function plan(content: (Element | string)[], planContext: CompileContext, body?: Element): Plan {
    const fragment = inert.createDocumentFragment();
    const setups: [Node, Setup<never>][] = [];

    function addText(text: string, parent: Node, context: CompileContext): void {
      const isBound = text.includes('[[');
      const node = parent.appendChild(inert.createTextNode(isBound ? '' : text));
      if (!isBound) return;
      const read = parseText(text, context);
      setups.push([node, (copy: Text) => new Binding(copy, read, writeText)]);
    }

    function addBlock(source: Element, parent: Node, context: CompileContext): void {
      const loop = source.getAttribute('dm-for');
      const condition = source.getAttribute('dm-if');
      let list;
      if (loop !== null) {
        list = attempt(context, () => {
          const tokens = new Tokens(loop);
          const variables = [tokens.name(), ...context.variables];
          tokens.expect('of');
          const entries = parseValue(loop, context, tokens.position);
          context = { ...context, variables };
          return entries;
        });
        if (!list) return;
      }
      const test = condition === null ? undefined : parseValue(condition, context);
      if (test === nothing) return;
      // A block is removed from its first node on, so a group starts with one that stays put.
      const inner = plan(isTemplate(source) ? ['', source] : [source], context, source);
      setups.push([parent.appendChild(inert.createTextNode('')), block(inner, list, test)]);
    }

    function addElement(source: Element, parent: Node, context: CompileContext): void {
      const element = inert.importNode(source);
      element.removeAttribute('dm-for');
      element.removeAttribute('dm-if');
      if (isTemplate(element)) {
        if (source === body || (element.hasAttribute('dm-use') && !element.slot)) {
          element.removeAttribute('dm-use');
          for (const name of element.getAttributeNames()) {
            if (name.startsWith('dm-')) context.report(`"${name}" needs an element, not a group`);
          }
          const [children, inner] = resolve(source, context);
          return add(children, parent, inner);
        }
        // Any other template belongs to the element around it, such as a nested matrix.
        const children = childrenOf(source).map((child) => inert.importNode(child, true));
        (parent.appendChild(element).content ?? element).append(...children);
        return;
      }

      stateful ||= hasState(element);
      mayHaveWidgets ||= stateful || mayTakeFocus(element);
      if (element.hasAttribute('dm-model')) context.foundModel();
      const { bindings, commands } = takeBindings(element, context);
      parent.appendChild(element);
      if (!isCodeElement(element)) add(contentOf(source), element, context);
      else if (source.textContent.includes('[[')) {
        context.report(`binding the text of <${element.localName}> would let data become code`);
      } else element.append(source.textContent);

      // After the children, so that a <select> has its options before it gets its value.
      for (const { read, write } of bindings) {
        setups.push([element, (copy: HTMLElement) => new Binding(copy, read, write)]);
      }
      for (const [type, command] of commands) {
        const listen: Setup = (copy, scope) => {
          copy.addEventListener(type, (event) => host.command(command, scope, event));
        };
        setups.push([element, listen]);
      }
    }

    function add(pieces: (Element | string)[], parent: Node, context: CompileContext): void {
      for (const piece of pieces) {
        if (typeof piece === 'string') addText(piece, parent, context);
        else if (piece !== body && piece.matches('[dm-if],[dm-for]'))
          addBlock(piece, parent, context);
        else addElement(piece, parent, context);
      }
    }

    add(content, fragment, planContext);
    // A lone node is copied without a fragment around it.
    const root = fragment.childNodes.length === 1 ? fragment.childNodes[0] : fragment;
    return { root, steps: setups.map(([node, setup]) => ({ path: pathTo(node, root), setup })) };
  }

  const [content, context] = resolve(template, outer);
  return { ...plan(trimmed(content), context), stateful, mayHaveWidgets };
}

function pathTo(node: Node, root: Node): number[] {
  if (node === root) return [];
  const parent = node.parentNode as Node;
  return [...pathTo(parent, root), [...parent.childNodes].indexOf(node as ChildNode)];
}
