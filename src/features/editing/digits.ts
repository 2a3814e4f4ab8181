import type { DecimalMark } from '../../model/meaning/locale.js';

/** How far the full-width forms of Japanese and Chinese input methods are from ASCII. */
const FULL_WIDTH_OFFSET = 0xfee0;
const DIGIT = /\p{Nd}/u;

/** Unicode has the digits of each script in a run of ten, from 0 to 9. */
function latinDigit(digit: string): string {
  const code = digit.codePointAt(0) as number;
  let start = code;
  while (DIGIT.test(String.fromCodePoint(start - 1))) start--;
  return `${(code - start) % 10}`;
}

/** A number or a date that was typed on a keyboard of another script, in ASCII digits and signs. */
export const withLatinDigits = (text: string, mark: DecimalMark): string =>
  text
    .replace(/[\uff01-\uff5e]/g, (sign) =>
      String.fromCharCode(sign.charCodeAt(0) - FULL_WIDTH_OFFSET),
    )
    .replace(/(?!\d)\p{Nd}/gu, latinDigit)
    // The Arabic decimal mark, and the Arabic separator of thousands.
    .replace('\u066b', mark)
    .replaceAll('\u066c', ' ');
