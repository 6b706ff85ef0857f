<script setup>
defineProps({ node: Object, open: Boolean });
</script>

<template>
  <details v-if="node.children.length" :open="open">
    <summary>{{ node.text }}</summary>
    <Tree v-for="(child, i) in node.children" :key="i" :node="child" />
  </details>
  <div v-else>{{ node.text }}</div>
</template>
