<script setup lang="ts">
import type { MatrixItem, MatrixState, PivotHeader } from 'data-matrix-element';
import { computed, ref } from 'vue';
import { reportOf, type Product } from './prices';

const { products } = defineProps<{ products: Product[] }>();
const source = computed(() => reportOf(products));
const isExploring = ref(false);
const view = ref<MatrixState>({ version: 1 });
const picked = ref('');

function pick(item: MatrixItem<PivotHeader, PivotHeader>) {
  if (item.kind === 'cell') picked.value = `${item.row.label}, ${item.column.label}`;
}
</script>

<template>
  <section id="report">
    <h2>Mean prices</h2>
    <p>
      <label><input v-model="isExploring" type="checkbox" /> Explore</label>
      <button @click="view = { version: 1 }">Reset report</button>
      <span role="status">{{ picked }}</span>
    </p>
    <data-matrix
      label="Mean prices"
      sections
      page-scroll
      pinned-rows="0 1"
      format="number(1)"
      legend
      :heat="isExploring && '0 6000'"
      :searchable="isExploring"
      :pivot-controls="isExploring"
      :source="source"
      :state="view"
      @matrix-state="view = $event.detail.state"
      @matrix-activate="pick($event.detail.item)"
    >
      <template slot="tooltip" dm-when="kind == 'cell'">Exactly [[ value ]]</template>
    </data-matrix>
  </section>
</template>
