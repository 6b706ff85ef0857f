// A binary heap in a plain array, so that it can be part of a state that is cloned.

/** Whether `a` belongs nearer the root than `b`. */
export type Precedes<A> = (a: A, b: A) => boolean;

export function insert<A>(heap: A[], item: A, precedes: Precedes<A>): void {
  let at = heap.length;
  while (at > 0) {
    const parent = (at - 1) >> 1;
    if (!precedes(item, heap[parent])) break;
    heap[at] = heap[parent];
    at = parent;
  }
  heap[at] = item;
}

export function replaceRoot<A>(heap: A[], item: A, precedes: Precedes<A>): void {
  let at = 0;
  for (let child = 1; child < heap.length; child = 2 * at + 1) {
    if (child + 1 < heap.length && precedes(heap[child + 1], heap[child])) child++;
    if (!precedes(heap[child], item)) break;
    heap[at] = heap[child];
    at = child;
  }
  heap[at] = item;
}

export function removeRoot<A>(heap: A[], precedes: Precedes<A>): void {
  const last = heap.pop() as A;
  if (heap.length) replaceRoot(heap, last, precedes);
}
