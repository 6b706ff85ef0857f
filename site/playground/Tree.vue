<script setup>
import { usePages } from './usePages.js';

const props = defineProps({ node: Object, open: Boolean });
const { shown, hidden, showMore } = usePages(() => props.node.children);
</script>

<template>
  <details v-if="node.children.length" :open="open">
    <summary>{{ node.text }}</summary>
    <Tree v-for="(child, i) in shown" :key="i" :node="child" />
    <button v-if="hidden" class="more" @click="showMore">Show more ({{ hidden }} left)</button>
  </details>
  <div v-else>{{ node.text }}</div>
</template>
