/**
 * Reads one of the element's properties whenever it has a new value. A bad value is reported once,
 * by the name of its attribute, and counts as none.
 */
export function setting<T>(
  attribute: string,
  report: (error: Error) => void,
  parse: (text: string) => T,
): (given: unknown) => T | undefined {
  let last: { readonly given: unknown; value?: T } | undefined;
  return (given) => {
    if (last && Object.is(last.given, given)) return last.value;
    last = { given };
    if (given === undefined || given === null || given === '') return undefined;
    try {
      return (last.value = parse(String(given)));
    } catch (cause) {
      const { message } = cause as Error;
      report(new RangeError(`${attribute}="${given}" cannot be used: ${message}`, { cause }));
      return undefined;
    }
  };
}
