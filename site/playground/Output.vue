<script setup>
import Tree from './Tree.vue';
import { usePages } from './usePages.js';

const props = defineProps({ output: Object });
const { shown, hidden, showMore } = usePages(() => props.output.table?.rows ?? []);
</script>

<template>
  <p v-if="output.problem" class="problem">{{ output.problem }}</p>
  <figure v-else>
    <figcaption>{{ output.label }}</figcaption>
    <Tree v-if="output.tree" :node="output.tree" open />
    <table v-else>
      <thead>
        <tr>
          <th v-for="(column, i) in output.table.head" :key="i">{{ column }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(row, i) in shown" :key="i">
          <td v-for="(cell, j) in row" :key="j"><Tree :node="cell" /></td>
        </tr>
      </tbody>
    </table>
    <button v-if="hidden" class="more" @click="showMore">Show more ({{ hidden }} left)</button>
    <div v-else-if="output.table?.more">… and {{ output.table.more }} more</div>
  </figure>
</template>
