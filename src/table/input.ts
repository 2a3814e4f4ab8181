// Gets the bytes of whatever `loadTable` is given.
import type { Pacer } from '../model/work.js';
import { checkSize, MAX_TABLE_MEGABYTES } from './limits.js';
import { readStream } from './stream.js';
import { bytesOf, hasBytes } from './text/bytes.js';

/** The text of a file, its bytes, or where to get them. */
export type TableInput = string | ArrayBuffer | ArrayBufferView | Blob | Response | URL;

export interface LoadedFile {
  readonly content: string | Uint8Array;
  /** The encoding that the server names. */
  readonly charset?: string;
}

/** Deflate cannot pack more bytes than this into one. */
const MAX_GZIP_RATIO = 1032;

async function gunzip(bytes: Uint8Array, pacer: Pacer): Promise<Uint8Array> {
  // The file ends with its unpacked size. One that is cut off ends with any bytes at all.
  const stated = new DataView(bytes.buffer, bytes.byteOffset).getUint32(bytes.length - 4, true);
  if (stated > MAX_TABLE_MEGABYTES * 1e6 && stated < bytes.length * MAX_GZIP_RATIO) {
    throw new RangeError(
      `The gzip file is cut off or, unpacked, is larger than the limit of ${MAX_TABLE_MEGABYTES} MB.`,
    );
  }
  let offset = 0;
  // The stream unpacks at once whatever it is given, so it is given little at a time.
  const packed = new ReadableStream<BufferSource>({
    pull(controller): void {
      if (offset < bytes.length) controller.enqueue(bytes.slice(offset, (offset += 16_384)));
      else controller.close();
    },
  });
  try {
    return await readStream(packed.pipeThrough(new DecompressionStream('gzip')), 0, pacer);
  } catch (cause) {
    if (cause instanceof RangeError || pacer.signal?.aborted) throw cause;
    throw new TypeError('The gzip file is damaged or cut off, or is several files joined.', {
      cause,
    });
  }
}

const charsetOf = (type: string | null): string | undefined =>
  /charset=["']?([\w.:-]+)/i.exec(type ?? '')?.[1];

async function download(input: TableInput, pacer: Pacer): Promise<LoadedFile> {
  if (typeof input === 'string') {
    checkSize(input.length);
    return { content: input };
  }
  // These may come from another window, so `instanceof` would not know them.
  const kind = Object.prototype.toString.call(input).slice(8, -1);
  if (kind === 'URL') return download(await fetch(input as URL, { signal: pacer.signal }), pacer);
  if (kind === 'Response') {
    const { ok, status, statusText, headers, body } = input as Response;
    if (!ok) throw new Error(`HTTP ${status} ${statusText}`.trim());
    const size = Math.max(0, parseInt(headers.get('content-length') ?? '') || 0);
    const content = body ? await readStream(body, size, pacer) : '';
    return { content, charset: charsetOf(headers.get('content-type')) };
  }
  if (kind === 'Blob' || kind === 'File') {
    const blob = input as Blob;
    return {
      content: await readStream(blob.stream(), blob.size, pacer),
      charset: charsetOf(blob.type),
    };
  }
  const content = bytesOf(
    input as ArrayBuffer,
    'A table must be text, bytes, a Blob, a Response or a URL',
  );
  checkSize(content.length);
  return { content };
}

/** The content of a file, unpacked if it is gzip. */
export async function loadFile(input: TableInput, pacer: Pacer): Promise<LoadedFile> {
  pacer.signal?.throwIfAborted();
  const file = await download(input, pacer);
  const { content } = file;
  if (typeof content === 'string' || !hasBytes(content, '\x1f\x8b\x08') || content.length < 4)
    return file;
  return { ...file, content: await gunzip(content, pacer) };
}
