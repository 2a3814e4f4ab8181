import type { FeatureHost } from '../feature.js';
import type { Edit, Writer } from './writer.js';

const MAX_STEPS = 100;

/** The edits of one action. Steps with a higher `serial` were put on their stack later. */
interface Step {
  readonly serial: number;
  readonly edits: readonly Edit[];
}

type Direction = 'undo' | 'redo';

/** Whether an edit has changed its cell, or still may. */
const hasEffect = (edit: Edit): boolean => !edit.ended || !!edit.written;

/** It waits behind the write that it takes back, so by its turn the outcome is known. */
const oppositeOf = (edit: Edit): Edit => ({
  cell: edit.cell,
  make: (current) => (edit.written ? edit.written.previous : current),
  lastKnown: () => edit.written?.value,
});

/** The user's actions, one step each. A step can be undone while it is still being written. */
export class History {
  readonly #host: FeatureHost;
  readonly #writer: Writer;
  /** The steps that an undo, and a redo, would take back. The next is the last. */
  readonly #stacks: Record<Direction, Step[]> = { undo: [], redo: [] };
  #serial = 0;
  #followedIn: FeatureHost['base'] | undefined;

  constructor(host: FeatureHost, writer: Writer) {
    this.#host = host;
    this.#writer = writer;
  }

  perform(edits: readonly Edit[]): void {
    this.#follow();
    this.#writer.write(edits, 'user');
    if (this.#push('undo', edits)) this.#stacks.redo = [];
  }

  /** Takes back the last step of one stack, and puts what that does on the other. */
  reverse(direction: Direction): void {
    const stack = this.#stacks[direction];
    const step = stack.pop();
    if (!step) return;
    const edits = step.edits.filter(hasEffect).reverse();
    if (!edits.length) return this.reverse(direction);

    const opposites = edits.map(oppositeOf);
    this.#writer.write(opposites, direction, () => {
      const left = edits.filter((_, at) => this.#canRetry(opposites[at])).reverse();
      if (!left.length) return;
      stack.push({ serial: step.serial, edits: left });
      stack.sort((a, b) => a.serial - b.serial);
    });
    this.#push(direction === 'undo' ? 'redo' : 'undo', opposites);
  }

  clear(): void {
    this.#stacks.undo = [];
    this.#stacks.redo = [];
  }

  /** A step whose cell is gone for good would stand in the way of all the earlier ones. */
  #canRetry({ cell, refusal }: Edit): boolean {
    return !!refusal && !refusal.overtaken && (cell.exists || !!this.#host.base.source.loading);
  }

  #push(direction: Direction, edits: readonly Edit[]): boolean {
    if (!edits.some(hasEffect)) return false;
    const stack = this.#stacks[direction];
    if (stack.push({ serial: ++this.#serial, edits }) > MAX_STEPS) stack.shift();
    return true;
  }

  /** A bookmark keeps a copy of the axis in which it was last found, so old copies are let go. */
  #follow(): void {
    if (this.#followedIn === this.#host.base) return;
    this.#followedIn = this.#host.base;
    for (const { edits } of this.#stacks.undo) for (const { cell } of edits) cell.find();
  }
}
