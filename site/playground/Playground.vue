<script setup>
import { withBase } from 'vitepress';
import { computed, onMounted, onUnmounted, ref } from 'vue';
import { createEditor } from './editor.js';
import Output from './Output.vue';
import './playground.css';
import { codeIn, hashOf } from './sharing.js';
import start from './start.ts?raw';
import { runScript, startChecker } from './workers.js';

const parent = ref();
const errors = ref();
const outputs = ref();
const isRunning = ref(false);
const checkerProblem = ref();
let checker, editor, addressTimer;

const DRAFT = 'millrace playground';

/** Storage may be forbidden, and the playground works without it. */
function inStorage(use) {
  try {
    return use(sessionStorage);
  } catch {
    return undefined;
  }
}

/** The draft outlives a visit to a guide. The address waits for a pause, as browsers limit how often it may change. */
function keep(code) {
  inStorage(storage => storage.setItem(DRAFT, code));
  clearTimeout(addressTimer);
  addressTimer = setTimeout(() => history.replaceState(history.state, '', hashOf(code)), 300);
}

const verdict = computed(() => {
  if (!errors.value) return checkerProblem.value ?? 'Loading TypeScript…';
  return errors.value.length ? `Type errors: ${errors.value.length}` : 'No type errors';
});

function sharedCode() {
  try {
    return codeIn(location.hash) ?? inStorage(storage => storage.getItem(DRAFT)) ?? start;
  } catch {
    outputs.value = [{ problem: 'The code in this link is damaged.' }];
    return '';
  }
}

function load() {
  outputs.value = undefined;
  editor.dispatch({ changes: { from: 0, to: editor.state.doc.length, insert: sharedCode() } });
}

async function run() {
  if (isRunning.value) return;
  isRunning.value = true;
  outputs.value = [];
  try {
    const script = await checker.ask('script', editor.state.doc.toString());
    await runScript(withBase('/workers/runner.js'), script, output => outputs.value.push(output));
  } catch (error) {
    outputs.value.push({ problem: error.message });
  } finally {
    isRunning.value = false;
  }
}

onMounted(() => {
  checker = startChecker(withBase('/workers/checker.js'));
  checker.failure.catch(error => (checkerProblem.value = error.message));
  editor = createEditor({
    parent: parent.value,
    code: sharedCode(),
    ask: checker.ask,
    onChange: keep,
    onErrors: found => (errors.value = found),
    onRun: run,
  });
  addEventListener('hashchange', load);
});

onUnmounted(() => {
  removeEventListener('hashchange', load);
  clearTimeout(addressTimer);
  editor.destroy();
  checker.stop();
});
</script>

<template>
  <div class="playground">
    <section aria-label="Code">
      <header>
        <button :disabled="isRunning" title="Ctrl+Enter" @click="run">
          {{ isRunning ? 'Running…' : 'Run' }}
        </button>
        <span class="verdict" role="status">{{ verdict }}</span>
      </header>
      <div ref="parent" />
      <p v-for="(error, i) in errors" :key="i" class="problem type-error">
        Line {{ error.line }}: {{ error.message }}
      </p>
    </section>
    <section class="results" aria-label="Results" aria-live="polite">
      <p v-if="!outputs" class="hint">
        Run shows the value of each expression at the top level. To share your code, copy this
        page's address.
      </p>
      <p v-else-if="!outputs.length && !isRunning" class="hint">The code gave no value.</p>
      <Output v-for="(output, i) in outputs" :key="i" :output="output" />
    </section>
    <footer class="hint">
      <code>flights</code> has 2,000 US flights of 2001. Data: U.S. Bureau of Transportation
      Statistics, from the vega-datasets package.
    </footer>
  </div>
</template>
