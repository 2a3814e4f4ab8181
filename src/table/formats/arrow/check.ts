// Flechette trusts the length of each list in a file's metadata, and one wrong byte there would
// have it fill the memory. This walks the same FlatBuffers tables first, within the file's bounds.
import { hasBytes } from '../../text/bytes.js';

/** The slots of the tables, as the Arrow format numbers them. */
const FOOTER = { schema: 1, dictionaries: 2, batches: 3, metadata: 4 };
const MESSAGE = { type: 1, header: 2, bodySize: 3, metadata: 4 };
const SCHEMA = { fields: 1, metadata: 2 };
const FIELD = { children: 5, metadata: 6 };
const BATCH = { nodes: 1, buffers: 2, variadicCounts: 4 };
const DICTIONARY = { batch: 1 };
const [IS_SCHEMA, IS_DICTIONARY] = [1, 2];
const [NODE_BYTES, BLOCK_BYTES] = [16, 24];

export function checkMetadata(bytes: Uint8Array): void {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const int = (at: number): number => view.getInt32(at, true);
  /** All the lists together cannot be much longer than the file. */
  let budget = bytes.length * 2;

  /** Where a table holds a slot, or 0 if it does not. */
  function slotOf(table: number, slot: number): number {
    const list = table - int(table);
    const entry = 4 + slot * 2;
    const offset = entry < view.getInt16(list, true) ? view.getInt16(list + entry, true) : 0;
    return offset && table + offset;
  }
  const follow = (at: number): number => at && at + int(at);

  /** Where each item of a list is. */
  function itemsOf(table: number, slot: number, size = 4): number[] {
    const list = follow(slotOf(table, slot));
    const length = list && int(list);
    if (length < 0 || (budget -= length * size) < 0) throw new Error('a list is too long');
    return Array.from({ length }, (_, index) => list + 4 + index * size);
  }

  function checkFields(table: number, fields: number, metadata: number): void {
    itemsOf(table, metadata);
    for (const field of itemsOf(table, fields))
      checkFields(follow(field), FIELD.children, FIELD.metadata);
  }

  /** Gives where the next message is, or 0 at the end of the stream. */
  function checkMessage(at: number): number {
    const start = at + (int(at) === -1 ? 8 : 4);
    const size = int(start - 4);
    if (size <= 0) return 0;
    const message = follow(start);
    const type = bytes[slotOf(message, MESSAGE.type)];
    const header = follow(slotOf(message, MESSAGE.header));
    itemsOf(message, MESSAGE.metadata);
    if (type === IS_SCHEMA) checkFields(header, SCHEMA.fields, SCHEMA.metadata);
    else {
      const batch = type === IS_DICTIONARY ? follow(slotOf(header, DICTIONARY.batch)) : header;
      const [nodes] = Object.values(BATCH).map((slot) => itemsOf(batch, slot, NODE_BYTES));
      // A dictionary is read at once. Its values differ, so even packed they take some room.
      const isTooLong = (node: number): boolean =>
        view.getBigUint64(node, true) > bytes.length * 100;
      if (type === IS_DICTIONARY && nodes.some(isTooLong))
        throw new Error('a dictionary is too long');
    }
    const bodySize = slotOf(message, MESSAGE.bodySize);
    return start + size + Math.max(0, bodySize && int(bodySize));
  }

  if (!hasBytes(bytes, 'ARROW1')) {
    for (let at = checkMessage(0); at > 0 && at !== bytes.length;) at = checkMessage(at);
    return;
  }
  if (!hasBytes(bytes, 'ARROW1', bytes.length - 6)) throw new Error('its footer is missing');
  const footer = follow(bytes.length - 10 - int(bytes.length - 10));
  itemsOf(footer, FOOTER.metadata);
  checkFields(follow(slotOf(footer, FOOTER.schema)), SCHEMA.fields, SCHEMA.metadata);
  for (const slot of [FOOTER.dictionaries, FOOTER.batches]) {
    for (const block of itemsOf(footer, slot, BLOCK_BYTES)) checkMessage(int(block));
  }
}
