import { watch, type Samples } from '../../support/watch.js';

/**
 * Watches the initial value of a reducer, which all of a step's states share. One state may change it,
 * as with an array's `reduce`, but then it is wrong for any other. This is the one thing that a step
 * remembers between runs, and it never changes a result.
 */
export class Seed {
  private readonly samples: Samples = new Map();
  /** It is there from the start of a state, until all states have ended and left the value as it was. */
  private hasChanged: (() => boolean) | undefined;
  private begun = 0;
  private ended = 0;
  /** Whether a state has begun since the last look. Groups end together, and need only one. */
  private isDue = false;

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
    // A lazy step shows its values before it ends, so the second state, the fourth and so on look too.
    if ((count & (count - 1)) === 0 && this.hasChanged?.()) this.refuse();
    this.hasChanged ??= watch(this.value, this.samples);
    this.begun = count;
    this.isDue = true;
  }

  /** A state that `hasFailed` has an error of its own, or no result to spoil. */
  end(hasFailed: boolean): void {
    const isLast = ++this.ended >= this.begun;
    const isShared = this.begun > 1;
    if (!isLast && !this.isDue) return;
    this.isDue = false;
    if (isLast) this.begun = this.ended = 0;
    if (!this.hasChanged?.()) {
      if (isLast) this.hasChanged = undefined;
    } else if (isShared && !hasFailed) {
      this.refuse();
    }
  }

  private refuse(): never {
    throw TypeError(
      `${this.name}: the initial value has been changed, and every group and every run starts from it; give a new value from the function, or use collector, whose create makes one for each`,
    );
  }
}
