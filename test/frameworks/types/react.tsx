import type { DataMatrixElement, MatrixSource, MatrixState, Pivot } from 'data-matrix-element';
import type { DataMatrixTag } from 'data-matrix-element/react';

declare const source: MatrixSource<{ name: string }, string, number>;
declare const report: Pivot<{ name: string }>;
declare const state: MatrixState | undefined;
declare const matrix: DataMatrixElement<{ name: string }, string, number>;
const Matrix = 'data-matrix' as unknown as DataMatrixTag;

export const accepted = [
  <data-matrix source={source} sortable rowHeight={28} onmatrix-sort={(e) => e.detail.axis}>
    <template slot="cell" dm-when="value">
      <input dm-model />
    </template>
  </data-matrix>,
  <Matrix source={source} onmatrix-change={(e) => e.detail.value.toFixed()} />,
  <data-matrix sections page-scroll pinned-rows="0 1" pinnedColumns={1} header-angle={45} />,
  <data-matrix merged="rows" format="check" searchable filterable="columns" persist="view" />,
  <data-matrix heat legend clustered zoomable zoom="fit" heat-scale="log" heat-by="rows" />,
  <data-matrix heat="0 1" heat-colors="viridis" heat-reduce="max" zoom="0.5" />,
  <data-matrix src="a.xlsx" sheet="May" header-rows="2" skip-rows={1} text-fields="Code" />,
  <data-matrix pivot={{ rows: [{ field: 'Date', by: 'year' }] }} pivot-controls={false} />,
  <data-matrix state={state} onmatrix-state={(e) => e.detail.state.sort?.rows} />,
  <Matrix
    source={report}
    onmatrix-activate={({ detail: { item } }) => item.kind === 'cell' && item.row.path}
  />,
  matrix.find('a').then((item) => item?.kind === 'cell' && item.value.toFixed()),
  matrix.itemAt(new Event('click'))?.row?.name,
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
  // @ts-expect-error Not a scale.
  <data-matrix heat-scale="logarithmic" />,
  // @ts-expect-error Not a way to reduce.
  <data-matrix heatReduce="sum" />,
  // @ts-expect-error Not an axis.
  <data-matrix heat-by="cells" />,
  // @ts-expect-error Neither "fit" nor a number.
  <data-matrix zoom="all" />,
  // @ts-expect-error It is a switch.
  <data-matrix page-scroll={3} />,
  // @ts-expect-error A state has a version.
  <data-matrix state={{ page: 1 }} />,
  // @ts-expect-error Not a part of a date.
  <data-matrix pivot={{ rows: [{ field: 'Date', by: 'decade' }] }} />,
  // @ts-expect-error A row has no age.
  <Matrix source={source} onmatrix-activate={(e) => e.detail.item.row?.age} />,
  // @ts-expect-error The choices are values of cells.
  { ...source, choices: () => ['none'] } satisfies typeof source,
];
