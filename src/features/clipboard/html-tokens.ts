/*
 * Splits HTML into tags and text, and makes no nodes. The browser's parsers are closed to plain
 * text under Trusted Types, and report every `style` attribute to a content security policy.
 */

export interface Tag {
  readonly name: string;
  readonly isEnd: boolean;
  readonly attributes: ReadonlyMap<string, string>;
}

// Each part may also end with the text, so that broken markup is never scanned twice.
const TOKEN = new RegExp(
  [
    /<!--[^]*?(?:-->|$)/,
    /<(?<skipped>script|style|title|xml|comment|rt|rp)(?=[\s>])[^]*?(?:<\/\k<skipped>\s*>|$)/,
    /<(?<end>\/?)(?<name>[a-z][^\s/>]*)(?<rest>(?:=\s*"[^"]*(?:"|$)|=\s*'[^']*(?:'|$)|[^>=]+|=)*)(?:>|$)/,
    /<[!?][^>]*(?:>|$)/,
    /(?<text>[^<]+|<)/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'gi',
);
const ATTRIBUTE = /([^\s=/]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S*)))?/g;
const REFERENCE = /&(?:#(\d+)|#x([\da-f]+)|(\w+));/gi;
const NAMED = new Map(
  Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: '\xa0' }),
);
const LAST_CODE_POINT = 0x10ffff;

/** Whether a text names a character, such as `&euro;`, that `decode` does not know. */
export const hasUnknownName = (text: string): boolean =>
  text.includes('&') &&
  [...text.matchAll(REFERENCE)].some(([, , , name]) => name && !NAMED.has(name));

export function decode(text: string): string {
  return text.replace(REFERENCE, (whole, decimal?: string, hex = '', name?: string) => {
    if (name) return NAMED.get(name) ?? whole;
    const code = decimal ? Number(decimal) : parseInt(hex, 16);
    return code && code <= LAST_CODE_POINT ? String.fromCodePoint(code) : '\ufffd';
  });
}

/** Text is given as it is written. Comments, code, styles and notes on cells are left out. */
export function* tokensOf(html: string): Generator<Tag | string> {
  for (const { groups = {} } of html.matchAll(TOKEN)) {
    if (groups.text) yield groups.text;
    if (!groups.name) continue;
    const attributes = new Map<string, string>();
    for (const [, name, double, single, bare] of groups.rest.matchAll(ATTRIBUTE)) {
      attributes.set(name.toLowerCase(), decode(double ?? single ?? bare ?? ''));
    }
    yield { name: groups.name.toLowerCase(), isEnd: !!groups.end, attributes };
  }
}
