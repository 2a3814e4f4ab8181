/** CSS colours from low to high, at even steps, for a light page and for a dark one. */
export interface Palette {
  readonly light: readonly string[];
  readonly dark: readonly string[];
}

const colors = (codes: string): string[] => codes.split(' ').map((code) => `#${code}`);

const palette = (light: string, dark = light): Palette => ({
  light: colors(light),
  dark: colors(dark),
});

// No end or centre of the first four is the colour of the page, which is left to empty cells.
export const PALETTES = {
  ocean: palette('eef3b6 92d2a9 35a3b3 2567a6 22286b', '29306f 2567a6 35a3b3 92d2a9 f3f6bd'),
  blues: palette('d9e7f8 729fd8 123c7d', '21324d 4c7fc2 cfe4ff'),
  'blue-red': palette('1c4a94 6fa3d6 ebe9e6 e08a6c 96182b', '9fd0ff 4682c0 38383b c25a45 ffb59c'),
  'purple-green': palette(
    '5e2a84 ac8ccb ebe9e6 6cb072 0f5a2d',
    'dcbcfa 9068b8 38383b 3c8c52 a2e5a9',
  ),
  // By Stéfan van der Walt, Nathaniel Smith and Eric Firing (CC0).
  viridis: palette('440154 482475 414487 355f8d 2a788e 21918c 22a884 44bf70 7ad151 bddf26 fde725'),
  // By Stéfan van der Walt and Nathaniel Smith (CC0). On a dark page it starts after its black.
  magma: palette(
    '000004 140e36 3b0f70 641a80 8c2981 b73779 de4968 f7705c fe9f6d fecf92 fcfdbf',
    '3b0f70 641a80 8c2981 b73779 de4968 f7705c fe9f6d fecf92 fcfdbf',
  ),
  // By Jamie Nuñez, Christopher Anderton and Ryan Renslow (2018).
  cividis: palette('00224e 123570 3b496c 575d6d 707173 8a8678 a59c74 c3b369 e1cc55 fee838'),
};

/** Reads the name of a palette, or a list of colours. Throws if it is neither. */
export function parseColors(text: string): Palette {
  const name = text.trim().toLowerCase();
  if (Object.hasOwn(PALETTES, name)) return PALETTES[name as keyof typeof PALETTES];
  // A comma inside brackets belongs to a colour.
  const list = [''];
  let depth = 0;
  for (const character of text) {
    depth += Number(character === '(') - Number(character === ')');
    if (character === ',' && !depth) list.push('');
    else list[list.length - 1] += character;
  }
  const wrong = list.find((color) => globalThis.CSS?.supports?.('color', color) === false);
  if (list.length > 1 && wrong === undefined) return { light: list, dark: list };
  if (list.length > 1) throw new RangeError(`"${wrong?.trim()}" is not a colour.`);
  throw new RangeError(
    `write one of ${Object.keys(PALETTES).join(', ')}, or two or more colours with commas.`,
  );
}
