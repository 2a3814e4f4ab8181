// Reads an Arrow table in memory. Both apache-arrow and Flechette have what is used here.
import type { Work } from '../model/work.js';
import type { Column } from './column.js';
import { exactDecimal, fromFloat32, plainValue, timeText } from './exact.js';
import { columnOf } from './from-objects.js';

/** An Arrow table, as `apache-arrow` or `@uwdata/flechette` gives it. */
export interface ArrowTable {
  readonly numRows: number;
  readonly schema: { readonly fields: readonly { readonly name: string; readonly type: object }[] };
  getChildAt(index: number): Iterable<unknown> | null;
}

interface ArrowType {
  readonly typeId?: number;
  readonly scale?: number;
  readonly precision?: number;
  readonly unit?: number;
  readonly dictionary?: ArrowType;
  readonly children?: readonly { readonly name: string; readonly type: ArrowType }[];
}

/** The numbers of the types in the Arrow format. */
const [FLOAT, DECIMAL, DATE, TIME, TIMESTAMP, STRUCT] = [3, 7, 8, 9, 10, 13];
const SINGLE_PRECISION = 1;

export const isArrowTable = (value: unknown): value is ArrowTable =>
  typeof (value as ArrowTable | undefined)?.getChildAt === 'function';

function converterFor(type: ArrowType, hasUnscaledDecimals: boolean): (value: never) => unknown {
  const { typeId, scale = 0, precision, unit = 0 } = type.dictionary ?? type;
  if (typeId === DATE || typeId === TIMESTAMP) return (value) => new Date(Number(value));
  if (typeId === TIME) return (value) => timeText((Number(value) * 1000) / 1000 ** unit);
  if (typeId === FLOAT && precision === SINGLE_PRECISION) return fromFloat32;
  if (typeId !== DECIMAL) return plainValue;
  // Flechette gives a scaled number unless it is asked otherwise.
  return (value) =>
    typeof value === 'number' && !hasUnscaledDecimals
      ? value
      : exactDecimal(BigInt(String(value)), scale);
}

interface Leaf {
  readonly index: number;
  /** The names that lead to the value, from the table's field through any structs. */
  readonly path: readonly string[];
  readonly type: ArrowType;
}

const leavesOf = (leaf: Leaf): Leaf[] =>
  leaf.type.typeId === STRUCT
    ? (leaf.type.children ?? []).flatMap(({ name, type }) =>
        leavesOf({ ...leaf, path: [...leaf.path, name], type }),
      )
    : [leaf];

/** The fields of a table. The members of a struct are fields too, such as `user.city`. */
export function arrowFields(
  table: ArrowTable,
  hasUnscaledDecimals = false,
): { name: string; read(): Work<Column> }[] {
  const leaves = table.schema.fields.flatMap(({ name, type }, index) =>
    leavesOf({ index, path: [name], type }),
  );
  return leaves.map(({ index, path, type }) => ({
    name: path.join('.'),
    read() {
      const values = (table.getChildAt(index) ?? [])[Symbol.iterator]();
      const convert = converterFor(type, hasUnscaledDecimals);
      return columnOf(table.numRows, () => {
        let { value } = values.next();
        for (let depth = 1; depth < path.length; depth++) value = value?.[path[depth]];
        return value === null || value === undefined ? null : convert(value as never);
      });
    },
  }));
}
