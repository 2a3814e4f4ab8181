// Collects the bytes of a stream, and counts them, since a packed or endless one tells no size.
import type { Pacer } from '../model/work.js';
import { checkSize } from './limits.js';
import { joinBytes } from './text/bytes.js';

/** How much of a load's progress is the download. */
export const DOWNLOAD_SHARE = 0.3;

/** The room that is made at a time for bytes beyond the expected size. */
const PART_BYTES = 1 << 20;

/** A reader that writes into our own array spares a copy of the file. Not every stream has one. */
function readerOf(
  stream: ReadableStream<Uint8Array>,
):
  | { own: ReadableStreamBYOBReader; plain?: undefined }
  | { own?: undefined; plain: ReadableStreamDefaultReader<Uint8Array> } {
  try {
    return { own: stream.getReader({ mode: 'byob' }) };
  } catch {
    return { plain: stream.getReader() };
  }
}

export async function readStream(
  stream: ReadableStream<Uint8Array>,
  expected: number,
  pacer: Pacer,
): Promise<Uint8Array> {
  const { own, plain } = readerOf(stream);
  const cancel = (): void => void (own ?? plain).cancel().catch(() => undefined);
  pacer.signal?.addEventListener('abort', cancel);
  try {
    checkSize(expected);
    const parts: Uint8Array[] = [];
    // One byte more, so that the read which finds the end needs no further part.
    let part = new Uint8Array(expected + 1);
    let [size, filled] = [0, 0];
    for (;;) {
      const { done, value } = await (own ? own.read(part.subarray(filled)) : plain.read());
      pacer.signal?.throwIfAborted();
      // Reading into an array takes its memory away, and gives it back with the value.
      if (own && value) part = new Uint8Array(value.buffer as ArrayBuffer);
      if (done) break;
      checkSize((size += value.length));
      const fits = own || filled + value.length <= part.length;
      if (plain && fits) part.set(value, filled);
      if (fits) filled += value.length;
      if (!fits || filled === part.length) {
        parts.push(part.subarray(0, filled), ...(fits ? [] : [value]));
        [part, filled] = [new Uint8Array(own ? PART_BYTES : 0), 0];
      }
      await pacer.pause(expected && Math.min(1, size / expected) * DOWNLOAD_SHARE);
    }
    return await pacer.run(joinBytes([...parts, part.subarray(0, filled)]), 0, 0);
  } finally {
    pacer.signal?.removeEventListener('abort', cancel);
    cancel();
  }
}
