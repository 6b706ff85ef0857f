import { END } from '../../src/kernel/end.js';
import { interning, isSame } from '../../src/keys/interning.js';
import type { Reader } from '../../src/keys/reader.js';
import { identity } from '../../src/support/functions.js';
import { isObject } from '../../src/support/plainData.js';

/** Tells where a run of equal keys ends, in memory that does not grow with their number. */
export class AdjacentKeys {
  private tokenOf: Reader | undefined;
  private latest: unknown = END;
  /** The most values that it has read for one key. */
  private largest = 0;

  constructor(private readonly normalize: (key: unknown) => unknown = identity) {}

  /** Whether a key differs from the one before it. */
  startsRun(key: unknown): boolean {
    const { latest } = this;
    if (!isObject(key)) return !isSame(latest, (this.latest = this.normalize(key)));
    let tokenOf = (this.tokenOf ??= interning(this.normalize));
    const { work } = tokenOf;
    const isNew = latest !== (this.latest = tokenOf(key, true));
    this.largest = Math.max(this.largest, tokenOf.work - work);
    // It forgets so seldom that to read a shared part again adds little to the work.
    if (tokenOf.work > 16 * this.largest + 1000) {
      tokenOf = this.tokenOf = interning(this.normalize);
      this.latest = tokenOf(key, true);
    }
    return isNew;
  }
}
