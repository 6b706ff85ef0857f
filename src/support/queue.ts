/** A part of a queue. One long array would be copied each time that it grows, as the benchmark's window reports show. */
interface Block<A> {
  readonly items: (A | undefined)[];
  next: Block<A> | undefined;
}

const MIN_BLOCK = 8;
const MAX_BLOCK = 4096;

const blockOf = <A>(length: number): Block<A> => ({ items: new Array(length), next: undefined });

/** First in, first out, in constant time. `shift` is slow on a long array. */
export class Queue<A> {
  size = 0;
  /** The items run from `start` in the `first` block up to `end` in the `last`, which is never full. */
  private first = blockOf<A>(MIN_BLOCK);
  private last = this.first;
  private start = 0;
  private end = 0;

  /** It must not be empty. */
  get oldest(): A {
    return this.first.items[this.start] as A;
  }

  add(item: A): void {
    const { items } = this.last;
    items[this.end++] = item;
    this.size++;
    if (this.end < items.length) return;
    this.last = this.last.next = blockOf(Math.max(MIN_BLOCK, Math.min(this.size, MAX_BLOCK)));
    this.end = 0;
  }

  /** It must not be empty. */
  takeOldest(): A {
    const { items, next } = this.first;
    const oldest = items[this.start++] as A;
    this.size--;
    if (this.start === items.length) {
      this.first = next!;
      this.start = 0;
    }
    return oldest;
  }

  toArray(): A[] {
    const all: A[] = [];
    for (let block = this.first, at = this.start; all.length < this.size; at++) {
      if (at === block.items.length) [block, at] = [block.next!, 0];
      all.push(block.items[at] as A);
    }
    return all;
  }
}
