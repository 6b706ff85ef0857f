/*
 * A row of the contract's tables has:
 *   step(f)   builds the step, with each of its callbacks wrapped in `f`
 *   model     what the step gives for an array, in plain JavaScript
 *   element   makes an element from a small integer; by default, the integer itself
 *   bad       lists of arguments to refuse; by default, one `null`
 *   comparable  rounds a result, where floats need it
 * and a flag for each exception that the docs grant it.
 */
import fc from 'fast-check';

export const smallIntegers = fc.integer({ min: 0, max: 6 });
export const unwrapped = callback => callback;

export const isEven = n => n % 2 === 0;
export const half = n => Math.floor(n / 2);
export const third = n => Math.abs(n) % 3;
export const boxed = n => ({ n });
export const pair = n => [n, n + 1];
export const ascending = (a, b) => a - b;
export const byThird = (a, b) => third(a) - third(b);
export const sum = xs => xs.reduce((a, b) => a + b, 0);

export function groups(xs, key, summarize = group => group) {
  const keys = [...new Set(xs.map(key))];
  return new Map(keys.map(k => [k, summarize(xs.filter(x => key(x) === k))]));
}
