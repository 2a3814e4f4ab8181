/* Everything an expression reads passes through here, which is what keeps it inside the data. */

const MACHINERY = /^(constructor|prototype|__\w+__)$/;
const DOCUMENT_NODE = 9;

type Members = Record<string | number, unknown>;

/** The type of a real DOM node, of any frame. Data may have a field called `nodeType` too. */
function nodeTypeOf(value: unknown): number | undefined {
  if (!(value as Members).nodeType) return undefined;
  try {
    return Reflect.get(Node.prototype, 'nodeType', value);
  } catch {
    // The browser's own getter refuses whatever is not a node.
    return undefined;
  }
}

/** Hides windows and documents, those of other frames too. */
export function confined(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  const { window } = value as Members;
  return window === value || nodeTypeOf(value) === DOCUMENT_NODE ? undefined : value;
}

/** Reads a member whose key is known to be ordinary. Functions have no members. */
function ordinaryMember(owner: unknown, key: string | number): unknown {
  if (owner == null || typeof owner === 'function') return undefined;
  const value = (owner as Members)[key];
  // A node's methods could write markup.
  return typeof value === 'function' && nodeTypeOf(owner) ? undefined : confined(value);
}

/** Data may have a field called `constructor`; the language's own is inherited or a function. */
function ownField(owner: unknown, key: string | number): unknown {
  const value = Object.hasOwn(owner ?? {}, key) ? ordinaryMember(owner, key) : undefined;
  return typeof value === 'function' ? undefined : value;
}

export function readerOf(key: string | number): typeof ordinaryMember {
  return typeof key === 'string' && MACHINERY.test(key) ? ownField : ordinaryMember;
}

/** The key is made primitive once, so that the key checked is the key read. */
export function member(owner: unknown, key: unknown): unknown {
  const name = typeof key === 'number' ? key : String(key);
  return readerOf(name)(owner, name);
}

/** An inherited method can be called but not passed on, or it could be lent another `this`. */
export const detached = (value: unknown, owner: unknown): unknown =>
  typeof value === 'function' && !Object.values(owner as object).includes(value)
    ? undefined
    : value;
