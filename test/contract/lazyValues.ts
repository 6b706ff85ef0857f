import * as O from 'fp-ts/lib/Option.js';
import * as m from 'millrace';
import { operators } from './operators.js';
import { unwrapped } from './vocabulary.js';

/*
 * Every function that gives a lazy value of another iterable. As in the other tables, `step(f)` builds
 * it with its callbacks wrapped in `f`, and `element` makes an element from a small integer.
 */

export const syncSteps = {
  ...operators,
  concat: { step: () => xs => m.concat([], xs, [7]) },
  zip: { step: () => xs => m.zip(xs, m.range(0, Infinity)) },
  cartesian: { step: () => xs => m.cartesian(xs, [1, 2]) },
  mergeSorted: {
    step: f => xs =>
      m.mergeSorted(
        [xs, [3]],
        f(n => 0 * n),
      ),
  },
  zipLongest: { step: () => xs => m.zipLongest(xs, [1]) },
  interleave: { step: () => xs => m.interleave(xs, [1]) },
  cycle: { step: () => m.cycle },
  defer: { step: () => xs => m.defer(() => xs) },
  walk: {
    step: f => xs =>
      m.walk(
        -1,
        f(n => (n < 0 ? xs : [])),
      ),
  },
};

export const asyncSteps = {
  through: { step: f => m.through(m.map(f(unwrapped)), m.chunk(1), m.flatten()) },
  mapAsync: { step: f => m.mapAsync(f(async n => n)) },
  filterAsync: { step: f => m.filterAsync(f(async () => true)) },
  flatMapAsync: { step: f => m.flatMapAsync(f(n => [n])) },
  chunkAsync: { step: () => m.chunkAsync(1, { maxWait: 1000 }) },
  mergeAsync: { step: () => xs => m.mergeAsync(xs, []) },
  abortable: { step: () => m.abortable(new AbortController().signal) },
};

/** The sources that read no other iterable, each around a value and with its callback wrapped. */
export const seededSources = {
  fromRecord: seed => m.fromRecord({ seed }),
  range: seed => m.range(seed, Infinity),
  iterate: (seed, f) =>
    m.iterate(
      seed,
      f(n => n + 1),
    ),
  generate: (seed, f) => m.generate(f(() => seed)),
  unfold: (seed, f) =>
    m.unfold(
      seed,
      f(n => O.some([n, n])),
    ),
};
