/* The places where data would turn into markup or code. */

const CODE_NAME = /^(on.*|srcdoc|innerhtml|outerhtml|attributename|__proto__)$/i;
const URL_NAME = /^((.*:)?href|src|action|formaction)$/i;
const FRAME = /^(i?frame|object|embed)$/;

/** Its text is code, or its attributes steer the whole page. */
export function isCodeElement(element: Element): boolean {
  return /^(script|style|base|meta)$/.test(element.localName);
}

/** Throws if data must not reach this attribute or property. */
export function assertBindable(element: Element, name: string): void {
  if (
    CODE_NAME.test(name) ||
    isCodeElement(element) ||
    // An SVG animation writes its values into the attribute that it names.
    /(^|:)href|^on/i.test(element.getAttribute('attributeName')?.trim() ?? '') ||
    (name === 'protocol' && /^a(rea)?$/.test(element.localName))
  ) {
    throw new Error(`binding "${name}" of <${element.localName}> would let data become code`);
  }
}

/** For a name that takes a URL, gives a test for the URLs that would run as code there. */
export function unsafeUrlTest(
  { localName }: Element,
  name: string,
): ((url: unknown) => boolean) | undefined {
  if (!URL_NAME.test(name) && !(name === 'data' && localName === 'object')) return undefined;
  const scheme = FRAME.test(localName) ? /^(javascript|data):/i : /^javascript:/i;
  // Browsers skip leading spaces and control characters, and tabs and line breaks anywhere.
  return (url) => scheme.test(String(url).replace(/^[\0- ]+|[\t\n\r]/g, ''));
}
