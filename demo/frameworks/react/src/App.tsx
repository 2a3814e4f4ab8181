import 'data-matrix-element';
import type { MatrixSource, MatrixState, SlottedItem } from 'data-matrix-element';
import type { DataMatrixTag } from 'data-matrix-element/react';
import { useState, useSyncExternalStore } from 'react';
import { Currency, Price } from './Price';
import { createProducts, QUARTERS, totalOf, type Product, type Quarter } from './prices';
import { Report } from './Report';

// The plain tag works too. This one carries the source's types to the other props.
const Matrix = 'data-matrix' as unknown as DataMatrixTag;

/** False on a server and while hydrating, when React sets no properties on a custom element. */
const useIsLive = () =>
  useSyncExternalStore(
    () => () => {},
    () => true,
    () => false,
  );

export function App() {
  const isLive = useIsLive();
  const [products, setProducts] = useState(createProducts);
  const [currency, setCurrency] = useState('$');
  const [search, setSearch] = useState('');
  const [view, setView] = useState<MatrixState>({ version: 1 });
  const [items, setItems] = useState<readonly SlottedItem<Product, Quarter, number>[]>([]);

  const source: MatrixSource<Product, Quarter, number> = {
    rows: products,
    columns: QUARTERS,
    rowKey: (product) => product.id,
    cell: (product, quarter) => product[quarter],
    setCell: ({ id }, quarter, price) =>
      setProducts((all) => all.map((one) => (one.id === id ? { ...one, [quarter]: price } : one))),
  };

  return (
    <Currency value={currency}>
      <h1>Prices in React</h1>
      <p>
        <input
          aria-label="Search"
          placeholder="Search"
          onChange={(event) => setSearch(event.target.value)}
        />{' '}
        <button id="currency" onClick={() => setCurrency(currency === '$' ? '€' : '$')}>
          Switch currency
        </button>{' '}
        <button id="reset" onClick={() => setView({ version: 1 })}>
          Reset view
        </button>{' '}
        Total: <output>{totalOf(products)}</output>
      </p>
      {isLive && (
        <Matrix
          label="Prices"
          row-height="32"
          column-width="140"
          sortable="rows"
          filterable="rows"
          resizable="columns"
          selectable
          editable
          slotted="cell"
          source={source}
          filter={{ rows: (product) => product.name.includes(search) }}
          state={view}
          context={{ currency }}
          converters={{ upper: (text) => String(text).toUpperCase() }}
          renderers={{ corner: () => `${products.length} parts` }}
          onmatrix-state={(event) => setView(event.detail.state)}
          onmatrix-render={(event) => setItems(event.detail.items)}
        >
          <template slot="column-header">[[ column ]] in [[ context.currency ]]</template>
          <template slot="row-header">
            <b dm-attr-title="row.id">[[ row.name | upper ]]</b>
          </template>
          {items.map(
            (item) =>
              item.kind === 'cell' && (
                <div key={item.slot} slot={item.slot}>
                  <Price value={item.value} />
                </div>
              ),
          )}
        </Matrix>
      )}
      {isLive && <Report products={products} />}
    </Currency>
  );
}
