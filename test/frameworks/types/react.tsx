import type { MatrixSource } from 'data-matrix-element';
import type { DataMatrixTag } from 'data-matrix-element/react';

declare const source: MatrixSource<{ name: string }, string, number>;
const Matrix = 'data-matrix' as unknown as DataMatrixTag;

export const accepted = [
  <data-matrix source={source} sortable rowHeight={28} onmatrix-sort={(e) => e.detail.axis}>
    <template slot="cell" dm-when="value">
      <input dm-model />
    </template>
  </data-matrix>,
  <Matrix source={source} onmatrix-change={(e) => e.detail.value.toFixed()} />,
];

export const refused = [
  // @ts-expect-error Not an axis.
  <data-matrix sortable="sideways" />,
  // @ts-expect-error It can only be read.
  <data-matrix view={source} />,
  // @ts-expect-error The value is a number.
  <Matrix source={source} onmatrix-change={(e) => e.detail.value.trim()} />,
  // @ts-expect-error A row has no age.
  <Matrix source={source} filter={{ rows: (row) => row.age }} />,
];
