import { Component, computed, CUSTOM_ELEMENTS_SCHEMA, input, signal } from '@angular/core';
import type { MatrixItem, MatrixState, PivotHeader } from 'data-matrix-element';
import { reportOf, type Product } from './prices';

@Component({
  selector: 'section[id=report]',
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <h2>Mean prices</h2>
    <p>
      <label><input #box type="checkbox" (change)="isExploring.set(box.checked)" /> Explore</label>
      <button (click)="view.set({ version: 1 })">Reset report</button>
      <span role="status">{{ picked() }}</span>
    </p>
    <data-matrix
      label="Mean prices"
      sections
      page-scroll
      pinned-rows="0 1"
      format="number(1)"
      legend
      [heat]="isExploring() && '0 6000'"
      [searchable]="isExploring()"
      [pivotControls]="isExploring()"
      [source]="source()"
      [state]="view()"
      (matrix-state)="view.set($event.detail.state)"
      (matrix-activate)="pick($event.detail.item)"
    >
      <template slot="tooltip" dm-when="kind == 'cell'">Exactly [[ value ]]</template>
    </data-matrix>
  `,
})
export class Report {
  readonly products = input.required<Product[]>();
  protected readonly source = computed(() => reportOf(this.products()));
  protected readonly isExploring = signal(false);
  protected readonly view = signal<MatrixState>({ version: 1 });
  protected readonly picked = signal('');

  protected pick(item: MatrixItem): void {
    // Angular's templates do not carry the source's types to an event.
    const { kind, row, column } = item as MatrixItem<PivotHeader, PivotHeader>;
    if (kind === 'cell') this.picked.set(`${row.label}, ${column.label}`);
  }
}
