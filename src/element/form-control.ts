import type { FormControlService } from '../features/feature.js';
import { createNotifier } from '../model/notifier.js';

/**
 * The element as a control of a form. jsdom and happy-dom have little or none of
 * `ElementInternals`, so each answer has a fallback that an app's tests can rely on.
 */
export class FormControl implements FormControlService {
  /** What the browser's message points at. */
  anchor: (() => HTMLElement | undefined) | undefined;
  readonly #element: HTMLElement;
  readonly #internals: Partial<ElementInternals>;
  readonly #resets = createNotifier<undefined>();
  #problem = '';
  #customMessage = '';

  constructor(element: HTMLElement) {
    this.#element = element;
    this.#internals = element.attachInternals?.() ?? {};
  }

  get form(): HTMLFormElement | null {
    const { form } = this.#internals;
    return form === undefined ? this.#element.closest('form') : form;
  }

  get labels(): NodeList {
    return this.#internals.labels ?? document.createDocumentFragment().childNodes;
  }

  get disabled(): boolean {
    return this.#element.hasAttribute('disabled') || this.#element.matches(':disabled');
  }

  get willValidate(): boolean {
    return this.#internals.willValidate ?? !this.disabled;
  }

  get validationMessage(): string {
    return this.#internals.validationMessage ?? (this.#problem || this.#customMessage);
  }

  get validity(): ValidityState {
    const customError = !!this.validationMessage;
    return this.#internals.validity ?? ({ customError, valid: !customError } as ValidityState);
  }

  checkValidity(): boolean {
    return this.#internals.checkValidity?.() ?? this.validity.valid;
  }

  reportValidity(): boolean {
    return this.#internals.reportValidity?.() ?? this.validity.valid;
  }

  setCustomValidity(message: string): void {
    this.#customMessage = message;
    this.#validate();
  }

  setProblem(reason: string): void {
    this.#problem = reason;
    this.#validate();
  }

  setValue(value: string | null): void {
    this.#internals.setFormValue?.(value);
  }

  onReset(listener: () => void): () => void {
    return this.#resets.subscribe(listener);
  }

  reset(): void {
    this.#resets.tell(undefined);
  }

  #validate(): void {
    const message = this.#problem || this.#customMessage;
    this.#internals.setValidity?.({ customError: !!message }, message, this.anchor?.());
  }
}
