<script setup lang="ts">
import { inject, ref, type Ref } from 'vue';

defineProps<{ value: number }>();
const currency = inject<Ref<string>>('currency');
const starred = ref(false);
</script>

<template>
  <span class="price">
    <data :value="value">{{ currency }}{{ value }}</data>
    <button aria-label="Star" :aria-pressed="starred" tabindex="-1" @click="starred = !starred">
      {{ starred ? '★' : '☆' }}
    </button>
  </span>
</template>
