import { leafCollector } from '../src/builders/folds/collector.js';
import { fail, requireAtMost } from '../src/support/checks.js';
import type { Collector } from '../src/types/steps.js';
import { refuseTerm } from './internal/terms.js';

interface TypedArray<A> {
  readonly length: number;
  [index: number]: A;
  set(source: ArrayLike<A>, offset?: number): void;
  slice(start: number, end: number): ArrayLike<A>;
  subarray(start: number, end: number): ArrayLike<A>;
}

/**
 * Collects numbers, or bigints, in a new typed array, with no boxed copy on the way.
 *
 * @remarks
 * An array of integers drops a fraction, but a number that does not fit is a `RangeError`. Only
 * `Uint8ClampedArray` clamps. Anything but a number is a `TypeError`.
 *
 * @param Type - The class of the array, such as `Float64Array`.
 *
 * @example
 * ```ts
 * pipe([1, 2, 3], toTypedArray(Int32Array)); // => new Int32Array([1, 2, 3])
 * ```
 *
 * @buffers @merges @public
 */
export function toTypedArray<T extends TypedArray<number> | TypedArray<bigint>>(
  Type: new (length: number) => T,
): Collector<T[number], T>;
export function toTypedArray(
  Type: new (length: number) => TypedArray<unknown>,
): Collector<unknown, unknown> {
  requireAtMost('toTypedArray', 1, arguments);
  if (typeof Type !== 'function' || !('BYTES_PER_ELEMENT' in Type)) {
    fail('toTypedArray', 'a typed array class', Type);
  }
  const probe = new Type(1);
  const type = typeof probe[0];
  // Only an array that wraps turns this into 0.
  probe[0] = type === 'bigint' ? 2n ** 64n : 2 ** 32;
  const wraps = !probe[0];

  type Store = { buffer: TypedArray<unknown>; length: number };
  const reserve = (store: Store, extra: number): void => {
    if (store.length + extra <= store.buffer.length) return;
    const larger = new Type(2 * (store.length + extra));
    larger.set(store.buffer);
    store.buffer = larger;
  };
  return leafCollector<unknown, unknown, Store>('toTypedArray', {
    create: () => ({ buffer: new Type(8), length: 0 }),
    add: (store, value) => {
      if (typeof value !== type) refuseTerm('toTypedArray', type, value);
      reserve(store, 1);
      store.buffer[store.length] = value;
      const stored = store.buffer[store.length++];
      if (
        wraps &&
        stored !== value &&
        (type === 'bigint' || stored !== Math.trunc(value as number))
      ) {
        fail('toTypedArray', 'a number that fits the array', value, RangeError);
      }
      return false;
    },
    finish: ({ buffer, length }) => buffer.slice(0, length),
    merge: (left, right) => {
      reserve(left, right.length);
      left.buffer.set(right.buffer.subarray(0, right.length), left.length);
      left.length += right.length;
      return left;
    },
  });
}
