import { ended } from '../kernel/end.js';
import { demand } from './property.js';

/** What a probe throws, when it is told to. */
const SOURCE_ERROR: Error = /* @__PURE__ */ new Error('The source failed');

/** A re-iterable source that records what is done to it. */
export class Probe<A> implements Iterable<A> {
  pulled = 0;
  private readonly traversals: {
    hasEnded: boolean;
    returns: number;
    isReadAfterReturn: boolean;
  }[] = [];

  /** With `fails`, it throws after its values rather than ending. */
  constructor(
    private readonly values: readonly A[],
    private readonly fails: boolean = false,
  ) {}

  get opened(): number {
    return this.traversals.length;
  }

  get hasEnded(): boolean {
    return this.traversals.some(traversal => traversal.hasEnded);
  }

  [Symbol.iterator](): Iterator<A> {
    const traversal = { hasEnded: false, returns: 0, isReadAfterReturn: false };
    this.traversals.push(traversal);
    let index = 0;
    return {
      next: () => {
        traversal.isReadAfterReturn ||= traversal.returns > 0;
        traversal.hasEnded = index === this.values.length;
        if (traversal.hasEnded && this.fails) throw SOURCE_ERROR;
        if (traversal.hasEnded) return ended();
        this.pulled++;
        return { done: false, value: this.values[index++] };
      },
      return: () => {
        traversal.returns++;
        return ended();
      },
    };
  }

  demandClosed(when: string): void {
    for (const { hasEnded, returns, isReadAfterReturn } of this.traversals) {
      demand(hasEnded || returns > 0, `it leaves its source open ${when}`);
      demand(returns <= (hasEnded ? 0 : 1), `it closes a source that has already ended ${when}`);
      demand(!isReadAfterReturn, `it reads its source after closing it ${when}`);
    }
  }
}

/**
 * Runs `read` over a source that fails after these values. If it gets that far, the error must
 * come out.
 */
export function demandErrorPasses<A>(
  values: readonly A[],
  read: (source: Iterable<A>) => unknown,
): void {
  const source = new Probe(values, true);
  let thrown: unknown;
  try {
    read(source);
  } catch (error) {
    thrown = error;
  }
  demand(!source.hasEnded || thrown === SOURCE_ERROR, 'it hides an error from its source');
  source.demandClosed('when the source fails');
}
