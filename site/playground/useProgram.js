import { withBase } from 'vitepress';
import { onMounted, onUnmounted, readonly, ref } from 'vue';
import { readDraft, writeDraft } from './draft.js';
import { codeIn, hashOf } from './sharing.js';
import start from './start.ts?raw';

/** The address waits for a pause in the typing, as browsers limit how often it may change. */
const PAUSE = 300;

/** The address changes to another page's before this one is gone. */
const isHere = () => location.pathname.startsWith(withBase('/playground'));

/**
 * Owns the program's text. The editor, the address and the draft all follow it, so each entry of the
 * browser's history keeps its own program. `onOpen` hears when another program takes this one's place.
 */
export function useProgram(onOpen) {
  const text = ref();
  const isDamaged = ref(false);
  let timer;

  function updateAddress() {
    clearTimeout(timer);
    if (!isHere() || isDamaged.value) return;
    history.replaceState(history.state, '', hashOf(text.value));
    if (readDraft().text === text.value) writeDraft({ text: text.value });
  }

  function programInAddress() {
    const draft = readDraft();
    if (draft.staleHash === location.hash) return draft.text;
    return codeIn(location.hash) ?? text.value ?? draft.text ?? start;
  }

  function open() {
    if (!isHere()) return;
    const before = text.value;
    try {
      [text.value, isDamaged.value] = [programInAddress(), false];
    } catch {
      [text.value, isDamaged.value] = ['', true];
    }
    updateAddress();
    if (text.value !== before) onOpen();
  }

  /** A program that Back or Forward brings up is the one to return to from another page. */
  function followHistory() {
    const before = text.value;
    open();
    if (text.value !== before && !isDamaged.value) writeDraft({ text: text.value });
  }

  function edit(edited) {
    if (edited === text.value) return;
    [text.value, isDamaged.value] = [edited, false];
    writeDraft({ text: edited, staleHash: location.hash });
    clearTimeout(timer);
    timer = setTimeout(updateAddress, PAUSE);
  }

  /** It makes a new entry in the history, so Back undoes it. */
  function reset() {
    updateAddress();
    writeDraft({ text: start });
    history.pushState({}, '', hashOf(start));
    open();
  }

  onMounted(() => {
    open();
    addEventListener('hashchange', followHistory);
  });
  onUnmounted(() => {
    removeEventListener('hashchange', followHistory);
    clearTimeout(timer);
  });
  return { text: readonly(text), isDamaged: readonly(isDamaged), edit, reset, updateAddress };
}
