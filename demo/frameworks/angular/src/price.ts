import { Component, inject, InjectionToken, input, signal } from '@angular/core';

export const CURRENCY = new InjectionToken('currency', { factory: () => signal('$') });

@Component({
  selector: 'app-price',
  template: `
    <span class="price">
      <data [value]="value()">{{ currency() }}{{ value() }}</data>
      <button
        aria-label="Star"
        tabindex="-1"
        [attr.aria-pressed]="starred()"
        (click)="starred.set(!starred())"
      >
        {{ starred() ? '★' : '☆' }}
      </button>
    </span>
  `,
})
export class Price {
  readonly value = input.required<unknown>();
  protected readonly currency = inject(CURRENCY);
  protected readonly starred = signal(false);
}
