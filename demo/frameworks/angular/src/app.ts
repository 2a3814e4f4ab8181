import { Component, computed, CUSTOM_ELEMENTS_SCHEMA, inject, signal } from '@angular/core';
import 'data-matrix-element';
import type { DataMatrixElement, MatrixState, SlottedItem } from 'data-matrix-element';
import { CURRENCY, Price } from './price';
import { createProducts, QUARTERS, totalOf, type Product, type Quarter } from './prices';
import { Report } from './report';

type Matrix = DataMatrixElement<Product, Quarter, number>;

@Component({
  selector: 'main[id=app]',
  imports: [Price, Report],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  templateUrl: './app.component.html',
})
export class App {
  protected readonly products = signal(createProducts());
  protected readonly currency = inject(CURRENCY);
  protected readonly search = signal('');
  protected readonly view = signal<MatrixState>({ version: 1 });
  protected readonly items = signal<readonly SlottedItem[]>([]);
  protected readonly total = computed(() => totalOf(this.products()));
  protected readonly converters = { upper: (text: unknown) => String(text).toUpperCase() };

  protected readonly source = computed<Matrix['source']>(() => ({
    rows: this.products(),
    columns: QUARTERS,
    corner: `${this.products().length} parts, ${this.currency()}`,
    rowKey: (product) => product.id,
    cell: (product, quarter) => product[quarter],
    setCell: ({ id }, quarter, price) =>
      this.products.update((all) =>
        all.map((one) => (one.id === id ? { ...one, [quarter]: price } : one)),
      ),
  }));

  protected readonly filter = computed<Matrix['filter']>(() => {
    const search = this.search();
    return { rows: (product) => product.name.includes(search) };
  });
}
