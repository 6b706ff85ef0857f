<script setup>
import More from './More.vue';
import Tree from './Tree.vue';
import { usePages } from './usePages.js';

const props = defineProps({ table: Object });
const pages = usePages(() => props.table.rows);
</script>

<template>
  <table>
    <thead>
      <tr>
        <th v-for="(column, i) in table.head" :key="i">{{ column }}</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="(row, i) in pages.shown" :key="i">
        <td v-for="(cell, j) in row" :key="j"><Tree :node="cell" /></td>
      </tr>
    </tbody>
  </table>
  <More :pages="pages" :size="table.size" />
</template>
