import { computed, reactive, ref } from 'vue';

const FIRST_PAGE = 25;

/** Shows a long list a page at a time. Each page is as long as all before it. */
export function usePages(listOf) {
  const count = ref(FIRST_PAGE);
  return reactive({
    shown: computed(() => listOf().slice(0, count.value)),
    hasMore: computed(() => listOf().length > count.value),
    showMore: () => (count.value *= 2),
  });
}
