<script setup>
import { numeral } from './numeral.js';

defineProps({ pages: Object, size: Number });
</script>

<template>
  <p v-if="pages.shown.length < size" class="hint shown">
    {{ numeral(pages.shown.length) }} of {{ numeral(size) }} shown.
    <button v-if="pages.hasMore" class="more" @click="pages.showMore">Show more</button>
    <template v-else>The playground keeps no more.</template>
  </p>
</template>
