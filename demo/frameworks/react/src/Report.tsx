import type { MatrixState } from 'data-matrix-element';
import type { DataMatrixTag } from 'data-matrix-element/react';
import { useMemo, useState } from 'react';
import { reportOf, type Product } from './prices';

const Matrix = 'data-matrix' as unknown as DataMatrixTag;

export function Report({ products }: { products: Product[] }) {
  const source = useMemo(() => reportOf(products), [products]);
  const [isExploring, setIsExploring] = useState(false);
  const [view, setView] = useState<MatrixState>({ version: 1 });
  const [picked, setPicked] = useState('');

  return (
    <section id="report">
      <h2>Mean prices</h2>
      <p>
        <label>
          <input type="checkbox" onChange={(event) => setIsExploring(event.target.checked)} />{' '}
          Explore
        </label>{' '}
        <button onClick={() => setView({ version: 1 })}>Reset report</button>{' '}
        <span role="status">{picked}</span>
      </p>
      <Matrix
        label="Mean prices"
        sections
        page-scroll
        pinned-rows="0 1"
        format="number(1)"
        legend
        heat={isExploring && '0 6000'}
        searchable={isExploring}
        pivot-controls={isExploring}
        source={source}
        state={view}
        onmatrix-state={(event) => setView(event.detail.state)}
        onmatrix-activate={({ detail: { item } }) => {
          if (item.kind === 'cell') setPicked(`${item.row.label}, ${item.column.label}`);
        }}
      >
        <template slot="tooltip" dm-when="kind == 'cell'">
          Exactly [[ value ]]
        </template>
      </Matrix>
    </section>
  );
}
