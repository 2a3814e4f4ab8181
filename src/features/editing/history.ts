import type { Edit, Writer } from './writer.js';

const MAX_STEPS = 100;

type Step = readonly Edit[];

/** Whether it has changed its cell, or still may. */
const counts = (edit: Edit): boolean => !edit.ended || !!edit.replaced;

/** The user's actions, one step each. A step can be undone while it is still being written. */
export class History {
  readonly #writer: Writer;
  #past: Step[] = [];
  #future: Step[] = [];

  constructor(writer: Writer) {
    this.#writer = writer;
  }

  perform(step: Step): void {
    if (this.#write(step, this.#past)) this.#future = [];
  }

  undo(): void {
    this.#reverse(this.#past, this.#future);
  }

  redo(): void {
    this.#reverse(this.#future, this.#past);
  }

  clear(): void {
    this.#past = [];
    this.#future = [];
  }

  #write(step: Step, stack: Step[]): boolean {
    this.#writer.write(step);
    if (!step.some(counts)) return false;
    if (stack.push(step) > MAX_STEPS) stack.shift();
    return true;
  }

  #reverse(from: Step[], to: Step[]): void {
    const edits = from.pop()?.filter(counts);
    if (!edits) return;
    if (!edits.length) return this.#reverse(from, to);
    // Each waits behind the write that it takes back, so by its turn the outcome is known.
    const opposite = (edit: Edit): Edit => ({
      cell: edit.cell,
      make: (current) => (edit.replaced ? edit.replaced.value : current),
    });
    this.#write(edits.reverse().map(opposite), to);
  }
}
