/** Sets an attribute if its value differs. Null and undefined remove it. */
export function setAttribute(
  element: Element,
  name: string,
  value: string | number | boolean | null | undefined,
): void {
  if (value === null || value === undefined) element.removeAttribute(name);
  else if (element.getAttribute(name) !== `${value}`) element.setAttribute(name, `${value}`);
}

export type TokenList = Pick<DOMTokenList, 'contains' | 'toggle'>;

const partLists = /* @__PURE__ */ new WeakMap<Element, TokenList>();

/** An element's parts. jsdom and happy-dom have the attribute, but no list for it. */
export function partsOf(element: Element): TokenList {
  const known = element.part ?? partLists.get(element);
  if (known) return known;
  const read = (): string[] => element.getAttribute('part')?.match(/\S+/g) ?? [];
  const list: TokenList = {
    contains: (token) => read().includes(token),
    toggle(token, on = !list.contains(token)): boolean {
      const others = read().filter((other) => other !== token);
      element.setAttribute('part', (on ? [...others, token] : others).join(' '));
      return on;
    },
  };
  partLists.set(element, list);
  return list;
}

export function createElement<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  attributes: Readonly<Record<string, string | number>>,
): HTMLElementTagNameMap[Name] {
  const element = document.createElement(name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, `${value}`);
  return element;
}
