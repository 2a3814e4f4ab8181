// LZ4, which pandas and R use for Feather files by default. The format is at lz4.org.

import type { Work } from '../../model/work.js';

/** Unpacks one block into `output` from `start` on. Gives the offset after what it wrote. */
export function unpackBlock(input: Uint8Array, output: Uint8Array, start = 0): number {
  let from = 0;
  let to = start;
  function readLength(short: number): number {
    let length = short;
    for (let more = short === 15; more; more = input[from++] === 255) length += input[from];
    return length;
  }
  while (from < input.length) {
    const token = input[from++];
    const literals = readLength(token >> 4);
    if (!(from + literals <= input.length)) throw new Error('an LZ4 block ends too soon');
    for (const end = from + literals; from < end;) output[to++] = input[from++];
    if (from === input.length) break;
    const distance = input[from++] | (input[from++] << 8);
    const end = to + readLength(token & 15) + 4;
    if (!(distance > 0 && distance <= to && end <= output.length))
      throw new Error('an LZ4 match is out of range');
    for (; to < end; to++) output[to] = output[to - distance];
  }
  return to;
}

export function* unpackFrame(input: Uint8Array, size: number): Work<Uint8Array> {
  const view = new DataView(input.buffer, input.byteOffset, input.length);
  if (view.getUint32(0, true) !== 0x184d2204) throw new Error('an LZ4 frame has no signature');
  const flags = input[4];
  const [checksumBytes, sizeBytes, dictionaryBytes] = [
    flags & 16 ? 4 : 0,
    flags & 8,
    flags & 1 ? 4 : 0,
  ];
  const output = new Uint8Array(size);
  let from = 7 + sizeBytes + dictionaryBytes;
  let to = 0;
  for (let header; (header = view.getInt32(from, true)) !== 0;) {
    const block = input.subarray(from + 4, from + 4 + (header & 0x7fffffff));
    // The highest bit says that the block is stored as it is.
    if (header < 0) output.set(block, to);
    to = header < 0 ? to + block.length : unpackBlock(block, output, to);
    from += 4 + block.length + checksumBytes;
    yield;
  }
  if (to !== size) throw new Error('an LZ4 frame has the wrong size');
  return output;
}
