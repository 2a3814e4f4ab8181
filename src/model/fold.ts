const ASCII = /^[ -~]*$/;

/** Accents, the vowel points of Hebrew and Arabic, and the marks of text direction. */
const MARKS = /[\u0300-\u036f\u0591-\u05bd\u05bf-\u05c2\u05c7\u064b-\u065f\u0670]|\p{Bidi_C}/gu;

/** Letters that Unicode does not take apart, and signs that keyboards lack. */
const SPELLINGS: Readonly<Record<string, string>> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  đ: 'd',
  ł: 'l',
  ı: 'i',
  ς: 'σ',
  '’': "'",
  '−': '-',
};

/** A text without its case and its accents, so that `zurich` finds Zürich. */
export function fold(text: string): string {
  if (ASCII.test(text)) return text.toLowerCase();
  return text
    .normalize('NFKD')
    .replace(MARKS, '')
    .normalize('NFC')
    .toLowerCase()
    .replace(/[^ -~]/g, (letter) => SPELLINGS[letter] ?? letter)
    .replace(/\s+/g, ' ');
}
