const BATCH = 32;

/** First in, first out, in constant time on average. `shift` is slow on a long array. */
export class Queue<A> {
  private items: A[] = [];
  private start = 0;
  /** Nothing reads this. It keeps V8 from dropping the work of `prefetch`. */
  objects = 0;

  get size(): number {
    return this.items.length - this.start;
  }

  /** It must not be empty. */
  get oldest(): A {
    return this.items[this.start];
  }

  add(item: A): void {
    this.items.push(item);
  }

  dropOldest(): void {
    if (++this.start < Math.max(BATCH, this.size)) return;
    this.items = this.toArray();
    this.start = 0;
  }

  /** It must not be empty. */
  takeOldest(): A {
    if (this.start % BATCH === 0) this.prefetch();
    const { oldest } = this;
    this.dropOldest();
    return oldest;
  }

  toArray(): A[] {
    return this.items.slice(this.start);
  }

  /**
   * Items that have waited long are no longer in the processor's cache. To ask for the type of a batch of them
   * has it fetch them all at once, rather than one by one. The benchmark's window reports show the gain.
   */
  private prefetch(): void {
    const { items, start } = this;
    const end = Math.min(start + BATCH, items.length);
    for (let i = start; i < end; i++) if (typeof items[i] === 'object') this.objects++;
  }
}
