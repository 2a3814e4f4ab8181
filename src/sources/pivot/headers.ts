import { isEmpty, naturalOrder } from '../../model/compare.js';
import { textOf } from '../../model/text.js';

/** What heads a line of a pivot, or a group of lines. */
export interface PivotHeader {
  readonly label: string;
  /** The value of the innermost field; null if it is missing, and for a total. */
  readonly value: unknown;
  /** The values that its records have in common, outermost first. */
  readonly path: readonly unknown[];
  /** The same in every pivot for the same path, so a subtotal shares it with its group. */
  readonly key: string;
  readonly total?: true;
}

/** The records that share a path. */
export interface Branch {
  readonly header: PivotHeader;
  readonly parent?: Branch;
  /** On a branch that has a row: the indexes of its records, in order. */
  indexes?: number[];
  /** Its row's values by column, once one of them has been asked for. */
  cells?: Map<Branch | undefined, unknown>;
  byValue?: Map<unknown, Branch>;
  /** Objects are told apart by content, and kept where no text or number can pass for one. */
  byContent?: Map<unknown, Branch>;
}

interface Line {
  readonly header: PivotHeader;
  readonly groups: PivotHeader[];
  readonly branch: Branch;
}

export const createRoot = (): Branch => ({
  header: { label: 'Total', value: null, path: [], key: '*', total: true },
});

const contentOf = (value: object): unknown =>
  value instanceof Date ? value.getTime() : textOf(value) + JSON.stringify(value);

/** Finds or adds the branch for a value. */
function childOf(parent: Branch, given: unknown): Branch {
  const value = given !== '' && isEmpty(given) ? null : given;
  const isObject = typeof value === 'object' && value !== null;
  const children = isObject ? (parent.byContent ??= new Map()) : (parent.byValue ??= new Map());
  const identity = isObject ? contentOf(value) : value;
  let child: Branch | undefined = children.get(identity);
  if (!child) {
    const { path, key } = parent.header;
    child = {
      header: {
        label: value === null ? '(blank)' : textOf(value),
        value,
        path: [...path, value],
        key: key + typeof value + JSON.stringify(String(identity)),
      },
      parent,
    };
    children.set(identity, child);
  }
  return child;
}

/** Finds or adds the innermost branch for a record. */
export function leafOf<T>(record: T, readers: ((record: T) => unknown)[], root: Branch): Branch {
  let branch = root;
  for (const read of readers) {
    const value = read(record);
    branch = branch.byValue?.get(value) ?? childOf(branch, value);
  }
  return branch;
}

/** The lines by key, in natural order. */
export function listLines(root: Branch, totals: boolean): Map<string, Line> {
  const lines = new Map<string, Line>();
  const order = naturalOrder();

  function visit(branch: Branch, outer: PivotHeader[]): void {
    const { header, byValue, byContent } = branch;
    const { path, key } = header;
    const children = [...(byValue?.values() ?? []), ...(byContent?.values() ?? [])];
    if (children.length === 0) {
      lines.set(key, { header, groups: outer, branch });
      return;
    }
    const groups = header.total ? outer : [...outer, header];
    children.sort(({ header: a }, { header: b }) => order(a.value, b.value) || order(b.key, a.key));
    for (const child of children) visit(child, groups);
    if (totals) lines.set(key, { header: { ...root.header, path, key }, groups, branch });
  }

  visit(root, []);
  return lines;
}
