import { inSteps, type Work } from '../model/work.js';
import { ColumnBuilder, type Column } from './column.js';
import { checkCells } from './limits.js';

export type Fields = Record<string, unknown>;

export const isFields = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof Date);

/** An object that nests deeper than this stays one value. */
const MAX_DEPTH = 6;

/** A column for each field that any record has. `user: { city }` becomes the field `user.city`. */
export function* columnsOfRecords(
  records: readonly Fields[],
  nameOf: (key: string) => string,
  keep?: (value: unknown) => unknown,
  flattens = true,
): Work<Map<string, Column>> {
  interface Node {
    readonly name: string;
    readonly children: Map<string, Node>;
    builder?: ColumnBuilder;
  }
  const builders = new Map<string, ColumnBuilder>();
  const fill = (builder: ColumnBuilder, length: number): void => {
    while (builder.length < length) builder.push(null);
  };

  function builderFor(name: string): ColumnBuilder {
    if (builders.has(name)) return builderFor(`${name} 2`);
    checkCells(records.length, builders.size + 1);
    const builder = new ColumnBuilder(records.length);
    builders.set(name, builder);
    return builder;
  }

  const nodes: Node[] = [];
  function add(record: Fields, parent: Node, index: number, depth: number): void {
    for (const key in record) {
      let node = parent.children.get(key);
      if (!node) {
        node = { name: (depth ? `${parent.name}.` : '') + nameOf(key), children: new Map() };
        parent.children.set(key, node);
        nodes.push(node);
      }
      const value = record[key];
      if (flattens && isFields(value) && depth < MAX_DEPTH) add(value, node, index, depth + 1);
      else if (value !== null && value !== undefined) {
        node.builder ??= builderFor(node.name);
        fill(node.builder, index);
        node.builder.push(keep && typeof value === 'object' ? keep(value) : value);
      }
    }
  }

  const root: Node = { name: '', children: new Map() };
  yield* inSteps(records.length, 256, (from, to) => {
    for (let index = from; index < to; index++) add(records[index], root, index, 0);
  });

  // A null where other records have an object is no field of its own.
  for (const node of nodes) if (node.children.size === 0) node.builder ??= builderFor(node.name);
  const names = new Map([...builders].map(([name, builder]) => [builder, name]));
  const columns = new Map<string, Column>();
  for (const { builder } of nodes) {
    if (!builder) continue;
    fill(builder, records.length);
    columns.set(names.get(builder) as string, builder.build());
    yield;
  }
  return columns;
}

export function* columnOf(length: number, valueAt: (index: number) => unknown): Work<Column> {
  const builder = new ColumnBuilder(length);
  yield* inSteps(length, 4096, (from, to) => {
    for (let index = from; index < to; index++) builder.push(valueAt(index));
  });
  return builder.build();
}
