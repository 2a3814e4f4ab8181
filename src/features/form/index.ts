import { Listeners, swallow } from '../../dom/listeners.js';
import type { EditService, Feature, FeatureHost } from '../feature.js';
import { formValue } from './value.js';

/** Gives a form the accepted edits, makes its submit wait for the others, and resets them. */
class Form implements Feature {
  readonly #host: FeatureHost;
  readonly #stopResets: () => void;
  #edits: EditService | undefined;
  #stopEdits: (() => void) | undefined;
  /** The data whose indexes the form's value has. */
  #base: FeatureHost['base'] | undefined;
  #isQueued = false;
  /** The submit that is waiting for writes to end. */
  #heldSubmit: SubmitEvent | undefined;

  constructor(host: FeatureHost) {
    this.#host = host;
    this.#stopResets = host.formControl.onReset(() => {
      this.#heldSubmit = undefined;
      host.edits?.reset();
      this.#setValue();
    });
  }

  connect(): () => void {
    const listeners = new Listeners();
    // Captured above the form, so that the page's own listeners see only the submit that counts.
    const root = this.#host.element.getRootNode();
    listeners.add(root, 'submit', (event) => this.#onSubmit(event), { capture: true });
    return () => listeners.removeAll();
  }

  update(): void {
    const { edits, base } = this.#host;
    if (edits !== this.#edits) {
      this.#stopEdits?.();
      this.#edits = edits;
      this.#stopEdits = edits?.subscribe((list) =>
        list === 'changes' ? this.#onChanges() : this.#validate(),
      );
      this.#base = undefined;
    }
    if (base !== this.#base) this.#setValue();
    this.#validate();
  }

  dispose(): void {
    this.#stopResets();
    this.#stopEdits?.();
    this.#host.formControl.setValue(null);
    this.#host.formControl.setProblem('');
  }

  /** The first of a run is there at once, for `matrix-change`. The rest of a paste follow together. */
  #onChanges(): void {
    if (this.#isQueued) return;
    this.#isQueued = true;
    this.#setValue();
    queueMicrotask(() => {
      this.#isQueued = false;
      this.#setValue();
    });
  }

  #setValue(): void {
    const { base, edits, formControl } = this.#host;
    this.#base = base;
    formControl.setValue(formValue(edits?.changes() ?? []));
  }

  #validate(): void {
    this.#host.formControl.setProblem(this.#edits?.problems()[0] ?? '');
  }

  #onSubmit(event: SubmitEvent): void {
    const { form } = this.#host.element;
    if (!form || event.target !== form || this.#host.disabled) return;
    const finished = this.#edits?.finish();
    // The rest of a paste may still be waiting to be written out.
    if (!finished) return this.#isQueued ? this.#setValue() : undefined;
    swallow(event);
    this.#heldSubmit = event;
    void finished.then((isAccepted) =>
      // A form ignores a request to submit while it is still firing the first event.
      setTimeout(() => {
        if (this.#heldSubmit !== event) return;
        this.#heldSubmit = undefined;
        const submitter = event.submitter as HTMLButtonElement | null;
        if (isAccepted) form.requestSubmit(submitter?.form === form ? submitter : undefined);
        else form.reportValidity();
      }),
    );
  }
}

export const create = (host: FeatureHost): Feature => new Form(host);
