import { computed, ref } from 'vue';

const PAGE = 100;

/** Shows a long list a page at a time. */
export function usePages(listOf) {
  const count = ref(PAGE);
  return {
    shown: computed(() => listOf().slice(0, count.value)),
    hidden: computed(() => Math.max(0, listOf().length - count.value)),
    showMore: () => (count.value += PAGE),
  };
}
