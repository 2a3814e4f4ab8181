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
  /** The keys of the enclosing branches, whose totals include this one. */
  readonly countsIn: string[];
  byValue?: Map<unknown, Branch>;
  /** Objects are told apart by content, and kept where no text or number can pass for one. */
  byContent?: Map<unknown, Branch>;
}

export const createRoot = (): Branch => ({
  header: { label: 'Total', value: null, path: [], key: '*', total: true },
  countsIn: [],
});

const contentOf = (value: object): unknown =>
  value instanceof Date ? value.getTime() : textOf(value) + JSON.stringify(value);

/** Finds or adds the branch for a value. */
export function childOf(parent: Branch, given: unknown): Branch {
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
      countsIn: [...parent.countsIn, key],
    };
    children.set(identity, child);
  }
  return child;
}

/** The lines in natural order, each with the groups that it is in. */
export function listLines(root: Branch, totals: boolean): Map<PivotHeader, PivotHeader[]> {
  const lines = new Map<PivotHeader, PivotHeader[]>();
  const order = naturalOrder();

  function visit({ header, byValue, byContent }: Branch, outer: PivotHeader[]): void {
    const children = [...(byValue?.values() ?? []), ...(byContent?.values() ?? [])];
    if (children.length === 0) {
      lines.set(header, outer);
      return;
    }
    const groups = header.total ? outer : [...outer, header];
    children.sort(({ header: a }, { header: b }) => order(a.value, b.value) || order(b.key, a.key));
    for (const child of children) visit(child, groups);
    if (totals) lines.set({ ...root.header, path: header.path, key: header.key }, groups);
  }

  visit(root, []);
  return lines;
}
