// Guesses the code page of a text that is not UTF-8, by whether it then has a language's letters.

/** Code pages in which most words have no ASCII, each with the commonest letters of its script. */
const SCRIPTS: Record<string, RegExp> = {
  'windows-1251': /[оеаинтсрвлкмдіОЕАИНТСРВЛКМД]/g,
  'koi8-r': /[оеаинтсрвлкмд]/g,
  ibm866: /[оеаинтсрвлкмд]/g,
  'windows-1253': /[αοιετσνηυρπκςάέίόήΑΟΙΕΤΣΝΗ]/g,
  'windows-1255': /[יוהלמארתבשנם]/g,
  'windows-1256': /[اليمونرتبةعد]/g,
  shift_jis: /[ぁ-ヿ一-鿿]/g,
};

/** Sequences that Windows-1252 gives for the letters of other Latin code pages. */
const MISREAD: Record<string, RegExp> = {
  'windows-1250':
    /[a-z][³¹¾¿¥£][a-z]|£ó|[a-zó]Ÿ(?![a-z])|[³¹¾¿£Œ][a-z]{2}|ø[íá]|[^\s]ì[a-z]|ù[a-z]/g,
  'windows-1254': /Ý[a-z]|[a-z]þ|ý[þð]|[þð]ý/g,
};

/** Signs that Western text does not have, but that DOS, Mac or Chinese text read as such does. */
const STRANGE = /[\x81\x8d\x8f\x90\x9d¤¦¬¯¸¨]|\p{L}[‚ƒ†‡ˆ‰‹›Ÿ]\p{L}|\p{Ll}[ŠŽÆ]|[¥¶]\p{L}/gu;

export function decodeAs(label: string, bytes: Uint8Array): string {
  const decoder = new TextDecoder(label);
  // Unless it streams, Node 20 reads Windows-1252 as Latin-1 and loses the euro sign.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

/** The name of the likeliest code page. Undefined if none is clearly likelier than the others. */
export function guessCodePage(sample: Uint8Array): string | undefined {
  const western = decodeAs('windows-1252', sample);
  // In Latin scripts, a letter with an accent mostly stands between plain ones.
  const inRuns =
    western.match(/\P{ASCII}{3,}|(?:[\x81-\x9f‚-›ƒˆŠŒŽ˜šœžŸ][^\s\d,;]){2,}/gu)?.join('').length ??
    0;
  if (inRuns * 3 <= count(western, /\P{ASCII}/gu)) {
    const other = Object.keys(MISREAD).find((name) => count(western, MISREAD[name]) > 0);
    const isStrange = count(western, STRANGE) * 10 > count(western, /\P{ASCII}/gu);
    return other ?? (isStrange ? undefined : 'windows-1252');
  }
  // Most Japanese characters start with one of these bytes, which other code pages seldom use.
  const mayBeJapanese =
    sample.filter((byte) => byte > 0x80 && byte < 0xa0).length * 2 > count(western, /\P{ASCII}/gu);
  const [best, second] = Object.entries(SCRIPTS)
    .filter(([name]) => name !== 'shift_jis' || mayBeJapanese)
    .map(([name, common]) => {
      const text = decodeAs(name, sample);
      // Text in the wrong code page has capitals inside its words, and bytes that spell nothing.
      const faults = count(text, /\p{Ll}(?!\p{ASCII})\p{Lu}|\ufffd(?!$)|[ךםןףץς]\p{L}/gu);
      return { name, score: (count(text, common) - faults * 3) / count(text, /\P{ASCII}/gu) };
    })
    .sort((a, b) => b.score - a.score);
  return best.score >= 0.6 && best.score - second.score >= 0.1 ? best.name : undefined;
}
