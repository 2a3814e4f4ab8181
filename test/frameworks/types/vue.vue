<script setup lang="ts">
import type { MatrixSource, MatrixState, Pivot } from 'data-matrix-element';
import type {} from 'data-matrix-element/vue';

defineProps<{
  source: MatrixSource<{ name: string }, string, number>;
  report: Pivot<{ name: string }>;
  state?: MatrixState;
}>();
</script>

<template>
  <data-matrix :source="source" sortable @matrix-change="$event.detail.value.toFixed()">
    <template slot="cell" dm-when="value"><input dm-model /></template>
  </data-matrix>
  <data-matrix sections page-scroll pinned-rows="0 1" :pinned-columns="1" header-angle="45" />
  <data-matrix merged="rows" format="check" searchable filterable="columns" persist="view" />
  <data-matrix heat legend clustered zoomable zoom="fit" heat-scale="log" heat-by="rows" />
  <data-matrix heat="0 1" heat-colors="viridis" heat-reduce="max" zoom="0.5" />
  <data-matrix src="a.xlsx" sheet="May" :header-rows="2" :skip-rows="1" text-fields="Code" />
  <data-matrix :pivot="{ rows: [{ field: 'Date', by: 'year' }] }" :pivot-controls="false" />
  <data-matrix :state="state" @matrix-state="$event.detail.state.version.toFixed()" />
  <data-matrix :source="report" @matrix-activate="$event.detail.item.row?.label.trim()" />
  <!-- @vue-expect-error Not an axis. -->
  <data-matrix sortable="sideways" />
  <!-- @vue-expect-error The value is a number. -->
  <data-matrix :source="source" @matrix-change="$event.detail.value.trim()" />
  <!-- @vue-expect-error A row has no age. -->
  <data-matrix :source="source" :filter="{ rows: (row) => row.age }" />
  <!-- @vue-expect-error Not a scale. -->
  <data-matrix heat-scale="logarithmic" />
  <!-- @vue-expect-error Neither "fit" nor a number. -->
  <data-matrix zoom="all" />
  <!-- @vue-expect-error A state has a version. -->
  <data-matrix :state="{ page: 1 }" />
  <!-- @vue-expect-error Not a part of a date. -->
  <data-matrix :pivot="{ rows: [{ field: 'Date', by: 'decade' }] }" />
  <!-- @vue-expect-error A row has no age. -->
  <data-matrix :source="source" @matrix-activate="$event.detail.item.row?.age.toFixed()" />
</template>
