/** The collection behind each watched one. */
export const originals = new WeakMap<object, object>();

/** A watched collection's original, which is far quicker to read; any other value as it is. */
export function unwatched<T>(value: T): T {
  const original = originals.get(value as object);
  return original ? unwatched(original as T) : value;
}
