import { foldOfFused, type Fused } from '../run/fuse.js';
import { isIndexed, type Indexed } from '../run/iterable.js';
import { loop, type Loop } from '../run/push.js';
import { show } from '../support/checks.js';
import { constant } from '../support/functions.js';
import { Cache } from './cache.js';
import { outlineOf } from './outline.js';
import { runSpans, runTerms } from './spans.js';
import type { Loops } from './write.js';

/** When a pipeline gets a generated loop. All three count elements. */
export interface Thresholds {
  /** A source that is shorter than this is not worth a look in the cache. */
  readonly short: number;
  /** How many of a longer array a run takes through closures first, in case it stops early. */
  readonly head: number;
  /** How many a pipeline must have been given, over all of its runs, before code is generated. */
  readonly hot: number;
}

/**
 * A loop that starts with closures, and goes on in generated code once that pays. It can change over
 * between any two elements, since both back ends work on the same state.
 */
export function warmingLoop({ short, head, hot }: Thresholds): Loop {
  const cache = new Cache();

  /** Gives the function that a run tells how many elements it has taken, to get its loops. */
  function watch(fused: Fused, sample: unknown): (count: number) => Loops | undefined {
    const outlined = outlineOf(foldOfFused(fused));
    // V8 stores integers, fractions and other elements each in its own way, and a loop is best at one.
    outlined.keys.push(Number.isInteger(sample) || typeof sample);
    const site = cache.siteOf(outlined.keys);
    let counted = 0;
    return count => {
      site.seen += count - counted;
      counted = count;
      if (!site.template && site.seen >= hot && !cache.isForbidden) {
        cache.generateFor(site, outlined);
      }
      return site.template?.(outlined.parameters);
    };
  }

  // A run reports each time that it has gone half as far again.
  const nextReport = (count: number): number => Math.ceil(1.5 * count);

  function runIndexed(fused: Fused, source: Indexed<unknown>, state: unknown): void {
    let loopsAfter;
    for (let from = 0, to = head; ; from = to, to = nextReport(to)) {
      if (addSpan(fused, source, from, to, state)) return;
      const loops = (loopsAfter ??= watch(fused, source.at(0)))(to);
      if (loops) return runSpans(loops.indexed, source, to, state);
    }
  }

  function runIterator(fused: Fused, state: unknown): void {
    const { progression } = fused.input;
    const iterator = fused.input.open!(fused.input);
    const source = { [Symbol.iterator]: constant(iterator) };
    let { test, convert } = fused;
    let { add } = fused.fold;
    let loopsAfter;
    let [count, report] = [0, short];
    for (const value of source) {
      if (
        (test === undefined || test(value)) &&
        add(state, convert === undefined ? value : convert(value), value)
      ) {
        return;
      }
      if (++count !== report) continue;
      const loops = (loopsAfter ??= watch(fused, value))(count);
      if (!loops) report = nextReport(count);
      else if (progression) return runTerms(loops, progression, count, state);
      else if (isBuiltIn(iterator)) return loops.iterator(source, state);
      // Any other iterator is closed by the loop that has opened it, so it stays in this one.
      else [test, convert, add] = [undefined, undefined, loops.add];
    }
  }

  return (fused, state) => {
    const { iterable } = fused.input;
    if (cache.isForbidden) loop(fused, state);
    else if (!isIndexed(iterable)) runIterator(fused, state);
    else if (iterable.length < short) loop(fused, state);
    else runIndexed(fused, iterable, state);
  };
}

/** Adds the elements at some positions, and gives whether the run is over. */
function addSpan(
  { test, convert, fold: { add } }: Fused,
  source: Indexed<unknown>,
  from: number,
  to: number,
  state: unknown,
): boolean {
  for (let i = from; i < to && i < source.length; i++) {
    // Given `[i]` and several kinds of array, V8 would box the numbers in a user's array for good.
    const value = source.at(i);
    if (
      (test === undefined || test(value)) &&
      add(state, convert === undefined ? value : convert(value), value)
    ) {
      return true;
    }
  }
  return to >= source.length;
}

/** The iterator of a Map or a Set has nothing to close, so one loop can hand it to another. */
const isBuiltIn = (iterator: Iterator<unknown>): boolean =>
  /^\[object (Map|Set) Iterator\]$/.test(show(iterator));
