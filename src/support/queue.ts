/** First in, first out, in constant time on average. `shift` is slow on a long array. */
export class Queue<A> {
  private items: A[] = [];
  private start = 0;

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
    if (++this.start < this.size) return;
    this.items = this.toArray();
    this.start = 0;
  }

  /** It must not be empty. */
  takeOldest(): A {
    const { oldest } = this;
    this.dropOldest();
    return oldest;
  }

  toArray(): A[] {
    return this.items.slice(this.start);
  }
}
