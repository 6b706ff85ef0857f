<script setup>
import { computed } from 'vue';
import { numeral } from './numeral.js';
import Output from './Output.vue';

const props = defineProps({ run: Object, isStale: Boolean });
const problems = computed(() => props.run.outputs.filter(output => output.problem));
const values = computed(() => props.run.outputs.filter(output => !output.problem));
</script>

<template>
  <section class="results" aria-label="Results" aria-live="polite">
    <p v-if="!run" class="hint">Run shows the value of each expression at the top level.</p>
    <template v-else>
      <p v-if="isStale" class="hint stale">The code has changed since this run.</p>
      <p v-if="run.hasTypeErrors" class="hint mistyped">
        This program has type errors, so its results may be wrong.
      </p>
      <p v-if="run.ending?.problem" class="problem">{{ run.ending.problem }}</p>
      <Output v-for="(output, i) in problems" :key="i" :output="output" />
      <p v-if="run.ending && !run.ending.problem && !run.outputs.length" class="hint">
        The code gave no value.
      </p>
      <p v-if="run.ending?.count > run.outputs.length" class="hint count">
        The code printed {{ numeral(run.ending.count) }} times.
      </p>
      <Output v-for="(output, i) in values" :key="i" :output="output" />
    </template>
  </section>
</template>
