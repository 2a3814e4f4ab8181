// Most fields have few different values, so their codes take one or two bytes rather than four.

/** For each record, an index into a list. */
export type Codes = Uint8Array | Uint16Array | Uint32Array;

/** The smallest kind of array that holds indexes into a list of `count` items. */
export function createCodes(length: number, count: number): Codes {
  if (count <= 2 ** 8) return new Uint8Array(length);
  return count <= 2 ** 16 ? new Uint16Array(length) : new Uint32Array(length);
}

/** The same array if it can hold `code`, or else a wider copy of its first `used` codes. */
export function withRoomFor(codes: Codes, code: number, used = codes.length): Codes {
  if (code < 2 ** (8 * codes.BYTES_PER_ELEMENT)) return codes;
  const wider = createCodes(codes.length, code + 1);
  wider.set(codes.subarray(0, used));
  return wider;
}
