<script setup lang="ts">
import type { MatrixSource } from 'data-matrix-element';
import type {} from 'data-matrix-element/vue';

defineProps<{ source: MatrixSource<{ name: string }, string, number> }>();
</script>

<template>
  <data-matrix :source="source" sortable @matrix-change="$event.detail.value.toFixed()">
    <template slot="cell" dm-when="value"><input dm-model /></template>
  </data-matrix>
  <!-- @vue-expect-error Not an axis. -->
  <data-matrix sortable="sideways" />
  <!-- @vue-expect-error The value is a number. -->
  <data-matrix :source="source" @matrix-change="$event.detail.value.trim()" />
  <!-- @vue-expect-error A row has no age. -->
  <data-matrix :source="source" :filter="{ rows: (row) => row.age }" />
</template>
