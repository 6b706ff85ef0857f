<script setup>
import { numeral } from './numeral.js';
import Output from './Output.vue';

defineProps({ run: Object, isStale: Boolean });
</script>

<template>
  <section class="results" aria-label="Results" aria-live="polite">
    <p v-if="!run" class="hint">Run shows the value of each expression at the top level.</p>
    <template v-else>
      <p v-if="isStale" class="hint stale">The code has changed since this run.</p>
      <p v-if="run.ending?.problem" class="problem">{{ run.ending.problem }}</p>
      <p v-if="run.ending && !run.ending.problem && !run.outputs.length" class="hint">
        The code gave no value.
      </p>
      <p v-if="run.ending?.count > run.outputs.length" class="hint count">
        The code printed {{ numeral(run.ending.count) }} times.
      </p>
      <Output v-for="(output, i) in run.outputs" :key="i" :output="output" />
    </template>
  </section>
</template>
