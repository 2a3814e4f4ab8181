/* What lives in a stamp: the run-time half of a template. */
import type { Scope } from './contract.js';
import type { Expression, Frame } from './expression.js';
import type { Writer } from './writers.js';

export interface Part {
  update(scope: Scope, frame: Frame | undefined): void;
}

/** Brings one node of a fresh copy to life. Gives a part if it has anything to update. */
export type Setup<N = HTMLElement> = (node: N, scope: Scope) => Part | undefined;

/** Nodes to copy, and the child indexes that lead from their root to each bound one. */
export interface Plan {
  readonly root: Node;
  readonly steps: readonly { readonly path: readonly number[]; readonly setup: Setup<never> }[];
}

const MAX_REPEATS = 10_000;

export class Binding<N> implements Part {
  readonly #node: N;
  readonly #read: Expression;
  readonly #write: Writer<N>;
  #written = false;
  #last: unknown;

  constructor(node: N, read: Expression, write: Writer<N>) {
    this.#node = node;
    this.#read = read;
    this.#write = write;
  }

  /** The value last written. */
  get value(): unknown {
    return this.#last;
  }

  update(scope: Scope, frame: Frame | undefined): void {
    this.set(this.#read(scope, frame));
  }

  set(value: unknown): void {
    if (this.#written && Object.is(value, this.#last)) return;
    this.#write(this.#node, value, this.#last);
    this.#written = true;
    this.#last = value;
  }
}

/** Copies a plan and adds its parts to `parts`. */
export function instantiate({ root, steps }: Plan, scope: Scope, parts: Part[]): Node {
  const copy = document.importNode(root, true);
  for (const { path, setup } of steps) {
    let node = copy;
    for (const index of path) {
      node = node.firstChild as Node;
      for (let i = 0; i < index; i++) node = node.nextSibling as Node;
    }
    const part = setup(node as never, scope);
    if (part) parts.push(part);
  }
  return copy;
}

export function updateAll(parts: readonly Part[], scope: Scope, frame: Frame | undefined): void {
  for (let i = 0; i < parts.length; i++) parts[i].update(scope, frame);
}

function entriesOf(list: unknown): readonly unknown[] {
  let entries = (list ?? []) as unknown[];
  if (!Array.isArray(entries)) {
    if (!(Symbol.iterator in Object(list))) throw new TypeError('dm-for needs an iterable');
    entries = [];
    for (const entry of list as Iterable<unknown>) if (entries.push(entry) > MAX_REPEATS) break;
  }
  if (entries.length > MAX_REPEATS) {
    throw new RangeError(`dm-for repeats at most ${MAX_REPEATS} times`);
  }
  return entries;
}

/** `dm-for`, `dm-if` or both: keeps copies of a plan in front of an anchor, reused by position. */
export function block(plan: Plan, list?: Expression, test?: Expression): Setup<ChildNode> {
  return (anchor) => {
    const copies: { first: Node; parts: Part[] }[] = [];
    let loop: Frame | undefined;

    /** Shows the next copy if the test holds, and gives the new number shown. */
    function show(shown: number, scope: Scope, frame: Frame | undefined): number {
      if (test && !test(scope, frame)) return shown;
      if (shown === copies.length) {
        const parts: Part[] = [];
        const copy = instantiate(plan, scope, parts);
        copies.push({
          first: copy instanceof DocumentFragment ? (copy.firstChild as Node) : copy,
          parts,
        });
        anchor.before(copy);
      }
      updateAll(copies[shown].parts, scope, frame);
      return shown + 1;
    }

    return {
      update(scope, frame): void {
        let shown = 0;
        if (list) {
          const entries = entriesOf(list(scope, frame));
          loop ??= { value: undefined, outer: frame };
          for (let i = 0; i < entries.length; i++) {
            loop.value = entries[i];
            shown = show(shown, scope, loop);
          }
        } else shown = show(0, scope, frame);

        if (shown < copies.length) {
          const { first } = copies[shown];
          for (let node; node !== first && (node = anchor.previousSibling);) node.remove();
          copies.length = shown;
        }
      },
    };
  };
}
