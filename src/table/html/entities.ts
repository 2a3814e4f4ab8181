import { decodeAs } from '../text/code-pages.js';

/** The names of the characters from U+00A0 on, in their order. */
const LATIN_1 =
  'nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg plusmn ' +
  'sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest Agrave ' +
  'Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml ' +
  'ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN ' +
  'szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave ' +
  'iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc ' +
  'uuml yacute thorn yuml';

/** Other names that tables often have, each followed by its character. */
const OTHERS =
  'amp& lt< gt> quot" apos\' euro€ minus− ndash– mdash— hellip… lsquo‘ rsquo’ ldquo“ rdquo” bull• ' +
  'dagger† Dagger‡ permil‰ trade™ le≤ ge≥ ne≠ asymp≈ infin∞ larr← rarr→ uarr↑ darr↓ check✓ cross✗ ' +
  'thinsp\u2009 ensp\u2002 emsp\u2003 oeligœ OEligŒ scaronš ScaronŠ alphaα betaβ DeltaΔ muμ piπ sigmaσ';

let named: Map<string, string> | undefined;

function characterOf(code: number): string {
  // HTML reads these codes as Windows-1252.
  if (code >= 0x80 && code < 0xa0) return decodeAs('windows-1252', Uint8Array.of(code));
  return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : '\ufffd';
}

/** Replaces character references. One with a rare name stays as it is, and `onUnknown` is told. */
export function decodeEntities(text: string, onUnknown: (entity: string) => void): string {
  return text.replace(/&(?:#(x[\da-f]+|\d+);?|(\w+)(;?))/gi, (entity, code, name, semicolon) => {
    if (code) return characterOf(Number(`0${code}`));
    named ??= new Map([
      ...LATIN_1.split(' ').map((key, index) => [key, String.fromCharCode(0xa0 + index)] as const),
      ...OTHERS.split(' ').map((entry) => [entry.slice(0, -1), entry.slice(-1)] as const),
    ]);
    if (semicolon && !named.has(name)) onUnknown(entity);
    return (semicolon || /^(?:nbsp|amp|lt|gt)$/.test(name) ? named.get(name) : undefined) ?? entity;
  });
}
