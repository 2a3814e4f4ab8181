import { kindOf } from '../../model/check.js';
import type { Work } from '../../model/work.js';

export function bytesOf(input: ArrayBuffer | ArrayBufferView, expected: string): Uint8Array {
  if (typeof input?.byteLength !== 'number')
    throw new TypeError(`${expected}, not ${kindOf(input)}.`);
  return ArrayBuffer.isView(input)
    ? new Uint8Array(input.buffer, input.byteOffset, input.byteLength)
    : new Uint8Array(input);
}

/** The first bytes, as UTF-8 text. */
export const startOf = (bytes: Uint8Array, size: number): string =>
  new TextDecoder().decode(bytes.subarray(0, size));

/** Whether the bytes at an offset are these characters, each of which stands for one byte. */
export const hasBytes = (bytes: Uint8Array, signature: string, offset = 0): boolean =>
  [...signature].every((character, index) => bytes[offset + index] === character.charCodeAt(0));

export function* joinBytes(parts: readonly Uint8Array[]): Work<Uint8Array> {
  if (parts.length === 1) return parts[0];
  const joined = new Uint8Array(parts.reduce((size, part) => size + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    joined.set(part, offset);
    offset += part.length;
    yield;
  }
  return joined;
}
