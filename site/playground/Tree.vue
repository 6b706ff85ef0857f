<script setup>
import { ref } from 'vue';
import More from './More.vue';
import { usePages } from './usePages.js';

const props = defineProps({ node: Object, open: Boolean });
const isOpen = ref(props.open);
const pages = usePages(() => props.node.children);
</script>

<template>
  <details v-if="node.children.length" :open="isOpen" @toggle="isOpen = $event.target.open">
    <summary>{{ node.text }}</summary>
    <template v-if="isOpen">
      <Tree v-for="(child, i) in pages.shown" :key="i" :node="child" />
      <More :pages="pages" :size="node.size" />
    </template>
  </details>
  <div v-else>{{ node.text }}</div>
</template>
