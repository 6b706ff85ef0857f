<script setup>
import Table from './Table.vue';
import Tree from './Tree.vue';

defineProps({ output: Object });
</script>

<template>
  <p v-if="output.problem" class="problem">{{ output.problem }}</p>
  <figure v-else>
    <figcaption>{{ output.label }}</figcaption>
    <template v-for="(part, i) in output.parts" :key="i">
      <Table v-if="part.rows" :table="part" />
      <Tree v-else :node="part" open />
    </template>
  </figure>
</template>
