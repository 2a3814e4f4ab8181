/**
 * Escapes every character beyond ASCII. A classic script is decoded in the charset of its page,
 * and esbuild leaves such characters in regular expressions and tagged templates. The escape
 * means the same there, in strings and in JSON.
 */
export const toAscii = (text) =>
  text.replace(
    /[\u0080-\uffff]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
