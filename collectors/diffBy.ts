import type { Eq } from 'fp-ts/lib/Eq.js';
import { leafCollector } from '../src/builders/folds/collector.js';
import { joinKeysOf, keySelectorOf } from '../src/builders/functions/selectors.js';
import { mapOperator } from '../src/builders/stages/operator.js';
import { shownKey } from '../src/keys/identity.js';
import { interning, isSame } from '../src/keys/interning.js';
import { emptyTable, keysOf, lookUp, store, valuesOf, type Table } from '../src/keys/table.js';
import type { CanMatch, IfDisjoint, KeyOf, KeysOfDifferentTypes } from '../src/rows/joinKeys.js';
import { KindCheck } from '../src/rows/kindCheck.js';
import { fail, requireList, showContents } from '../src/support/checks.js';
import { constant, identity } from '../src/support/functions.js';
import { isObject } from '../src/support/plainData.js';
import { truthOf } from '../src/support/promises.js';
import type { KeySelector, Names } from '../src/types/propertyNames.js';
import type { Collector, Verdict } from '../src/types/steps.js';

type Diff<B, A> = {
  added: A[];
  removed: B[];
  changed: { before: B; after: A }[];
  unchanged: A[];
};

type Same<B, A> = ((before: B, after: A) => Verdict) | Eq<A | B> | readonly (keyof (A | B))[];

/** A key that either version has. It has no `before` only if it `isInAfter`. */
interface Entry<A> {
  readonly before?: A;
  isInAfter: boolean;
}

interface Index<A> {
  readonly entries: Table<Entry<A>>;
  readonly kinds: KindCheck;
}

interface Diffing<A> extends Omit<Diff<A, A>, 'removed'> {
  index: Index<A> | undefined;
  readonly isSame: (before: A, after: A) => Verdict;
}

/**
 * Compares the elements with an earlier version, `before`, by a key: which were added, removed, changed
 * or left unchanged.
 *
 * @remarks
 * `same` says whether an element is unchanged. It can be an array of the names to compare, a function
 * of both versions, or an fp-ts `Eq`. Named fields compare by the equality rule.
 *
 * `removed` is in the order of `before`, and the rest in that of the input. A repeated key on either
 * side is an error. Each run reads `before` once, and holds both versions.
 *
 * @param before - The earlier version. The pipeline's elements are the later one.
 * @param key - The key of an element: a property name, an array of names, or a function.
 * @param same - How to tell whether an element is unchanged: the names of the fields to compare, or
 * a function of both versions.
 *
 * @see `differenceBy` only drops the elements that the other input has.
 *
 * @example
 * ```ts
 * const saved = [{ id: 1, n: 5 }, { id: 2, n: 6 }];
 * const diff = pipe([{ id: 2, n: 7 }, { id: 3, n: 8 }], diffBy(saved, 'id', ['n']));
 * diff.added; // => [{ id: 3, n: 8 }]
 * diff.removed; // => [{ id: 1, n: 5 }]
 * diff.changed; // => [{ before: { id: 2, n: 6 }, after: { id: 2, n: 7 } }]
 * ```
 *
 * @buffers @public
 */
export function diffBy<B, A, const N extends Names<A | B>>(
  before: Iterable<B> & object,
  key: N & CanMatch<A, N, B, N>,
  same: Same<NoInfer<B>, NoInfer<A>>,
): Collector<A, Diff<B, A>>;
export function diffBy<B, A, const N extends Names<A | B>>(
  before: Iterable<B> & object,
  key: N,
  same: Same<NoInfer<B>, NoInfer<A>>,
  ...none: IfDisjoint<KeyOf<A, N>, KeyOf<B, N>>
): KeysOfDifferentTypes<A, KeyOf<A, N>, KeyOf<B, N>>;
export function diffBy<B, A = B>(
  before: Iterable<B> & object,
  key: KeySelector<NoInfer<A | B>>,
  same: Same<NoInfer<B>, NoInfer<A>>,
): Collector<A, Diff<B, A>>;
export function diffBy<A>(before: Iterable<A>, key: unknown, same: Same<A, A>): unknown {
  requireList('diffBy', before);
  // A view, so that a second run over a generator is an error.
  const earlier = mapOperator<A, A>('diffBy', identity)(before);
  const [keyOf] = joinKeysOf('diffBy', key, key);
  const newTest = samenessOf(same);
  return leafCollector<A, Diff<A, A>, Diffing<A>>('diffBy', {
    create: () => ({ index: undefined, isSame: newTest(), added: [], changed: [], unchanged: [] }),
    add: (own, after) => {
      const { entries, kinds } = (own.index ??= indexOf(earlier, keyOf));
      const key = keyOf(after);
      kinds.meet(key);
      const entry = lookUp(entries, key);
      if (entry === undefined) {
        store(entries, key, { isInAfter: true });
        own.added.push(after);
      } else {
        if (entry.isInAfter) refuseRepeat(key, 'the input');
        entry.isInAfter = true;
        if (truthOf('diffBy', own.isSame(entry.before as A, after))) own.unchanged.push(after);
        else own.changed.push({ before: entry.before as A, after });
      }
      return false;
    },
    finish: ({ index = indexOf(earlier, keyOf), added, changed, unchanged }) => {
      index.kinds.end();
      const gone = [...valuesOf(index.entries)].filter(entry => !entry.isInAfter);
      return { added, removed: gone.map(entry => entry.before as A), changed, unchanged };
    },
  });
}

function indexOf<A>(earlier: Iterable<A>, keyOf: (value: A) => unknown): Index<A> {
  const entries = emptyTable<Entry<A>>('diffBy');
  for (const before of earlier) {
    const key = keyOf(before);
    if (lookUp(entries, key)) refuseRepeat(key, 'the earlier version');
    store(entries, key, { before, isInAfter: false });
  }
  const keys = [...keysOf(entries)];
  return { entries, kinds: new KindCheck('diffBy', () => keys) };
}

/** Gives the function that makes the test for one run. */
function samenessOf<A>(same: Same<A, A>): () => Diffing<A>['isSame'] {
  if (typeof same === 'function') return constant(same);
  if (Array.isArray(same)) {
    const fieldsOf = keySelectorOf<A>('diffBy', same);
    return () => {
      const tokenOf = interning();
      const areEqual = (a: unknown, b: unknown): boolean =>
        isSame(a, b) || (isObject(a) && tokenOf(a, true) === tokenOf(b, true));
      return (before, after) => {
        const [earlier, later] = [fieldsOf(before), fieldsOf(after)] as unknown[][];
        return earlier.every((field, at) => areEqual(field, later[at]));
      };
    };
  }
  const eq = same as Eq<A>;
  if (typeof eq?.equals !== 'function') {
    fail('diffBy', 'a function, an Eq or an array of names', same);
  }
  return () => (before, after) => eq.equals(before, after);
}

function refuseRepeat(key: unknown, side: string): never {
  throw TypeError(`diffBy: the key ${showContents(shownKey(key))} is repeated in ${side}`);
}
