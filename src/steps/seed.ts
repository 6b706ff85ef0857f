import { contentsOf } from '../support/contents.js';
import { areSamePaths } from '../support/equality.js';

/**
 * Watches the initial value of a reducer, which all of a step's states share. One state may change it,
 * as with an array's `reduce`, but then it is wrong for any other. This is the one thing that a step
 * remembers between runs, and it never changes a result.
 */
export class Seed {
  /** What it held before the latest states were begun, unless they have all left it so. */
  private before: unknown[] | undefined;
  private begun = 0;
  private ended = 0;

  private constructor(
    private readonly name: string,
    private readonly value: object,
  ) {}

  /** What is no object cannot be changed, and needs no watching. */
  static of(name: string, value: unknown): Seed | undefined {
    return typeof value === 'object' && value !== null ? new Seed(name, value) : undefined;
  }

  begin(): void {
    const count = this.begun + 1;
    // Some states are never ended, so it also looks at the second, the fourth and so on.
    if (this.before && (count & (count - 1)) === 0 && this.hasChanged()) this.refuse();
    this.before ??= contentsOf(this.value);
    this.begun = count;
  }

  /** A state that `hasFailed` has an error of its own, or no result to spoil. */
  end(hasFailed: boolean): void {
    if (this.begun === 0 || ++this.ended < this.begun) return;
    const wasShared = this.begun > 1;
    this.begun = this.ended = 0;
    if (!this.hasChanged()) this.before = undefined;
    else if (wasShared && !hasFailed) this.refuse();
  }

  private hasChanged(): boolean {
    return !areSamePaths(this.before!, contentsOf(this.value));
  }

  private refuse(): never {
    throw TypeError(
      `${this.name}: the initial value has been changed, and every group and every run starts from it; give a new value from the function, or use collector, whose create makes one for each`,
    );
  }
}
