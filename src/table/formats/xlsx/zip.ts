// Finds the files in a zip archive, and unpacks one a piece at a time.
import { Inflate } from 'fflate';
import { inSteps, type Work } from '../../../model/work.js';
import { Refusal } from '../reader.js';

export interface ZipEntry {
  /** Once unpacked. */
  readonly size: number;
  read(onPiece: (piece: Uint8Array) => void): Work;
}

const [END_SIGNATURE, ENTRY_SIGNATURE] = [0x06054b50, 0x02014b50];
const [STORED, DEFLATED] = [0, 8];
/** In place of a size or an offset that is in the entry's zip64 field. */
const ELSEWHERE = 0xffffffff;

const CRC_TABLE = /* @__PURE__ */ Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

function updateCrc(start: number, bytes: Uint8Array): number {
  let crc = start;
  for (let at = 0; at < bytes.length; at++) crc = CRC_TABLE[(crc ^ bytes[at]) & 255] ^ (crc >>> 8);
  return crc;
}

function* unpack(
  packed: Uint8Array,
  method: number,
  size: number,
  checksum: number,
  onPiece: (piece: Uint8Array) => void,
): Work {
  if (method !== STORED && method !== DEFLATED)
    throw new Refusal('The archive is packed in a way that cannot be read.');
  let seen = 0;
  let crc = -1;
  function take(piece: Uint8Array): void {
    // The size was checked against the limit, so the content may not be larger than it says.
    if ((seen += piece.length) > size) throw new Error('a part is larger than it says');
    crc = updateCrc(crc, piece);
    onPiece(piece);
  }
  const inflate = new Inflate(take);
  yield* inSteps(packed.length, method === STORED ? 32_768 : 4096, (from, to) => {
    if (method === STORED) take(packed.subarray(from, to));
    else inflate.push(packed.subarray(from, to), to === packed.length);
  });
  if (~crc >>> 0 !== checksum) throw new Error('a checksum is wrong');
}

/** The files by name. */
export function openZip(bytes: Uint8Array): Map<string, ZipEntry> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const short = (offset: number): number => view.getUint16(offset, true);
  const long = (offset: number): number => view.getUint32(offset, true);

  // A comment of up to 65,535 bytes may follow the record that ends the archive.
  let end = bytes.length - 22;
  while (end >= 0 && long(end) !== END_SIGNATURE) {
    if (bytes.length - end-- > 66_000) end = -1;
  }
  if (end < 0) throw new Error('its list of parts is missing');

  const entries = new Map<string, ZipEntry>();
  let at = long(end + 16) === ELSEWHERE ? long(long(end - 12) + 48) : long(end + 16);
  while (long(at) === ENTRY_SIGNATURE) {
    const [flags, method, checksum] = [short(at + 8), short(at + 10), long(at + 16)];
    if (flags & 1) throw new Refusal('The archive is encrypted. Save a copy without a password.');
    const nameEnd = at + 46 + short(at + 28);
    const extraEnd = nameEnd + short(at + 30);
    let zip64 = nameEnd;
    while (zip64 < extraEnd && short(zip64) !== 1) zip64 += 4 + short(zip64 + 2);
    const [size, packedSize, header] = [long(at + 24), long(at + 20), long(at + 42)].map((value) =>
      value === ELSEWHERE ? Number(view.getBigUint64((zip64 += 8) - 4, true)) : value,
    );
    const start = header + 30 + short(header + 26) + short(header + 28);
    const name = new TextDecoder().decode(bytes.subarray(at + 46, nameEnd)).replaceAll('\\', '/');
    entries.set(name, {
      size,
      read: (onPiece) =>
        unpack(bytes.subarray(start, start + packedSize), method, size, checksum, onPiece),
    });
    at = extraEnd + short(at + 32);
  }
  return entries;
}
