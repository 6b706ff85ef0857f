<script setup>
import Tree from './Tree.vue';

defineProps({ output: Object });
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
        <tr v-for="(row, i) in output.table.rows" :key="i">
          <td v-for="(cell, j) in row" :key="j">{{ cell }}</td>
        </tr>
      </tbody>
    </table>
    <div v-if="output.table?.more">… and {{ output.table.more }} more</div>
  </figure>
</template>
