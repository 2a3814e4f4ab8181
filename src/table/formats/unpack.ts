import { Gunzip } from 'fflate';
import { Decompress } from 'fzstd';
import { inSteps, type Work } from '../../model/work.js';

const STREAMS = { GZIP: Gunzip, ZSTD: Decompress };

/** Unpacks bytes a piece at a time. Refuses them if they do not come to `size`. */
export function* unpack(
  codec: keyof typeof STREAMS,
  packed: Uint8Array,
  size: number,
): Work<Uint8Array> {
  const output = new Uint8Array(size);
  let filled = 0;
  const stream = new STREAMS[codec]((piece: Uint8Array) => {
    output.set(piece, filled);
    filled += piece.length;
  });
  // Each step gives about 100 kB.
  const step = Math.max(256, Math.ceil((packed.length / (size + 1)) * 100_000));
  yield* inSteps(packed.length, step, (from, to) =>
    stream.push(packed.subarray(from, to), to === packed.length),
  );
  if (filled !== size) throw new Error('a packed part has the wrong size');
  return output;
}
