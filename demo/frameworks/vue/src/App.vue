<script setup lang="ts">
import 'data-matrix-element';
import type { MatrixSource, MatrixState, SlottedItem } from 'data-matrix-element';
import type {} from 'data-matrix-element/vue';
import { onMounted, provide, reactive, ref, shallowRef } from 'vue';
import PriceReport from './PriceReport.vue';
import PriceTag from './PriceTag.vue';
import { createProducts, QUARTERS, totalOf, type Product, type Quarter } from './prices';

const products = reactive(createProducts());
const currency = ref('$');
const search = ref('');
const view = ref<MatrixState>({ version: 1 });
const items = shallowRef<readonly SlottedItem<Product, Quarter, number>[]>([]);
provide('currency', currency);

// Vue cannot hydrate what is inside a <template>, so a server leaves the matrix out.
const isMounted = ref(false);
onMounted(() => (isMounted.value = true));

const createSource = (): MatrixSource<Product, Quarter, number> => ({
  rows: products,
  columns: QUARTERS,
  rowKey: (product) => product.id,
  cell: (product, quarter) => product[quarter],
  setCell(product, quarter, price) {
    product[quarter] = price;
  },
});
</script>

<template>
  <h1>Prices in Vue</h1>
  <p>
    <input v-model="search" aria-label="Search" placeholder="Search" />
    <button id="currency" @click="currency = currency === '$' ? '€' : '$'">Switch currency</button>
    <button id="reset" @click="view = { version: 1 }">Reset view</button>
    Total: <output>{{ totalOf(products) }}</output>
  </p>
  <data-matrix
    v-if="isMounted"
    label="Prices"
    :row-height="32"
    :column-width="140"
    sortable="rows"
    filterable="rows"
    resizable="columns"
    selectable
    editable
    slotted="cell"
    :source="createSource()"
    :filter="{ rows: (product) => product.name.includes(search) }"
    :state="view"
    :context="{ currency }"
    :converters="{ upper: (text) => String(text).toUpperCase() }"
    :renderers="{ corner: () => `${products.length} parts` }"
    @matrix-state="view = $event.detail.state"
    @matrix-render="items = $event.detail.items"
  >
    <template slot="column-header">[[ column ]] in [[ context.currency ]]</template>
    <template slot="row-header"><b dm-attr-title="row.id">[[ row.name | upper ]]</b></template>
    <div v-for="item in items" :key="item.slot" :slot="item.slot">
      <PriceTag v-if="item.kind === 'cell'" :value="item.value" />
    </div>
  </data-matrix>
  <PriceReport v-if="isMounted" :products="products" />
</template>
