// Big integers and decimals of binary formats: a number where that is exact, and otherwise text.

const exactInteger = (value: bigint): number | string =>
  Number.isSafeInteger(Number(value)) ? Number(value) : String(value);

/** `scale` is the number of decimals in `unscaled`. */
export function exactDecimal(unscaled: bigint | number, scale: number): number | string {
  if (scale <= 0) return exactInteger(BigInt(unscaled) * 10n ** BigInt(-scale));
  if (Math.abs(Number(unscaled)) < 1e15) return Number(`${unscaled}e-${scale}`);
  const digits = String(unscaled)
    .replace('-', '')
    .padStart(scale + 1, '0');
  const text = `${unscaled < 0 ? '-' : ''}${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
  const shortest = text.replace(/\.?0+$/, '');
  return String(Number(text)) === shortest ? Number(text) : text;
}

/** The shortest number that is the same in 32 bits: 0.1 is stored as 0.10000000149011612. */
export function fromFloat32(value: number): number {
  if (Number.isInteger(value) || !Number.isFinite(value)) return value;
  const magnitude = Math.ceil(Math.log10(Math.abs(value)));
  for (let digits = 6; digits < 10; digits++) {
    const factor = 10 ** (digits - magnitude);
    const short = Math.round(value * factor) / factor;
    if (Math.fround(short) === value) return short;
  }
  return value;
}

/** A time of day, from the milliseconds since midnight. */
export const timeText = (milliseconds: number): string =>
  new Date(milliseconds).toISOString().slice(11, -1).replace('.000', '');

/** A value that holds others, with bytes as hexadecimal and no big integer left in it. */
export function plainValue(value: unknown): unknown {
  if (typeof value === 'bigint') return exactInteger(value);
  if (typeof value !== 'object' || value === null || value instanceof Date) return value;
  if (value instanceof Uint8Array) {
    return Array.from(value, (byte) => byte.toString(16).padStart(2, '0')).join('');
  }
  if (Symbol.iterator in value) return Array.from(value as Iterable<unknown>, plainValue);
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, plainValue(inner)]));
}
