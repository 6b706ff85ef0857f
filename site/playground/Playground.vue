<script setup>
import { withBase } from 'vitepress';
import { computed, onMounted, onUnmounted, ref } from 'vue';
import examples from '../.pages/examples.json';
import { startChecker } from './checking.js';
import { createEditor } from './editor.js';
import './playground.css';
import Results from './Results.vue';
import { useProgram } from './useProgram.js';
import { useRun } from './useRun.js';

const parent = ref();
const errors = ref();
const checkerProblem = ref();
let editor;

const checker = startChecker(
  withBase('/workers/checker.js'),
  error => (checkerProblem.value = error.message),
);
const { run, start, stop, clear } = useRun(checker);

function runAndCheck() {
  start(text.value);
  editor.check();
}

onMounted(() => {
  editor = createEditor({
    parent: parent.value,
    ask: checker.ask,
    onChange: edit,
    onErrors: found => (errors.value = found),
    onRun: runAndCheck,
  });
});

// Only the site's own examples run by themselves. A stranger's program waits for a click, and so does
// the user's, which may be the one that has just taken all the memory.
const { text, isDamaged, edit, reset, updateAddress } = useProgram(() => {
  editor.show(text.value);
  if (examples.includes(text.value)) start(text.value);
  else clear();
});

onUnmounted(() => {
  editor.destroy();
  checker.stop();
});

const isRunning = computed(() => !!run.value && !run.value.ending);
const isStale = computed(() => !!run.value && run.value.code !== text.value);
const verdict = computed(() => {
  if (!errors.value) return checkerProblem.value ?? 'Loading TypeScript…';
  return errors.value.length ? `Type errors: ${errors.value.length}` : 'No type errors';
});
</script>

<template>
  <div class="playground">
    <section aria-label="Code">
      <header>
        <button class="run" title="Ctrl+Enter runs" @click="isRunning ? stop() : runAndCheck()">
          {{ isRunning ? 'Stop' : 'Run' }}
        </button>
        <span class="status" role="status">{{ isRunning ? 'Running…' : run?.ending.status }}</span>
        <span class="verdict" role="status">{{ verdict }}</span>
        <button class="reset" title="Open the starting program" @click="reset">Reset</button>
      </header>
      <p v-if="isDamaged" class="problem damaged" role="alert">
        This link is damaged, or was cut short. Ask for the whole address.
      </p>
      <div ref="parent" @focusout="updateAddress" />
      <div class="type-errors">
        <p v-for="(error, i) in errors" :key="i" class="problem type-error">
          Line {{ error.line }}: {{ error.message }}
        </p>
      </div>
    </section>
    <Results :run="run" :is-stale="isStale" />
    <footer class="hint">
      Tab accepts a completion. To share your code, copy this page's address.
      <code>flights</code> has 2,000 US flights of 2001. Data: U.S. Bureau of Transportation
      Statistics, from the vega-datasets package.
    </footer>
  </div>
</template>
