/** The sizes in bytes of the numbers in a record, with the numbers. */
type Fields = readonly (readonly [size: 2 | 4, value: number])[];

const GZIP_HEADER = 10;
const GZIP_TRAILER = 8;
const VERSION = 20;
const DEFLATE = 8;
/** 1 January 1980, so that the same sheet always gives the same bytes. */
const FIRST_DAY = 0x21;

const bytesOf = (fields: Fields): number[] =>
  fields.flatMap(([size, value]) =>
    Array.from({ length: size }, (_, at) => (value >>> (8 * at)) & 255),
  );

/** A gzip stream ends with the checksum and the size that a zip archive needs too. */
async function deflate(content: Blob): Promise<{ data: Blob; checksum: number }> {
  const gzip = await new Response(
    content.stream().pipeThrough(new CompressionStream('gzip')),
  ).blob();
  const trailer = new DataView(await gzip.slice(-GZIP_TRAILER).arrayBuffer());
  return { data: gzip.slice(GZIP_HEADER, -GZIP_TRAILER), checksum: trailer.getUint32(0, true) };
}

/** A zip archive of files whose names are ASCII. */
export async function writeZip(
  files: Record<string, BlobPart[]>,
): Promise<Uint8Array<ArrayBuffer>> {
  const parts: BlobPart[] = [];
  const directory: number[] = [];
  let offset = 0;
  for (const [path, pieces] of Object.entries(files)) {
    const [name, content] = [new TextEncoder().encode(path), new Blob(pieces)];
    const { data, checksum } = await deflate(content);
    // prettier-ignore
    const shared = bytesOf([
      [2, VERSION], [2, 0], [2, DEFLATE], [2, 0], [2, FIRST_DAY],
      [4, checksum], [4, data.size], [4, content.size], [2, name.length], [2, 0],
    ]);
    const header = Uint8Array.of(...bytesOf([[4, 0x04034b50]]), ...shared, ...name);
    // prettier-ignore
    directory.push(
      ...bytesOf([[4, 0x02014b50], [2, VERSION]]), ...shared,
      ...bytesOf([[2, 0], [2, 0], [2, 0], [4, 0], [4, offset]]), ...name,
    );
    parts.push(header, data);
    offset += header.length + data.size;
  }
  const count = Object.keys(files).length;
  // prettier-ignore
  const end = bytesOf([
    [4, 0x06054b50], [4, 0], [2, count], [2, count], [4, directory.length], [4, offset], [2, 0],
  ]);
  const archive = new Blob([...parts, Uint8Array.of(...directory, ...end)]);
  return new Uint8Array(await archive.arrayBuffer());
}
