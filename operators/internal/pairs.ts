import { chain } from '../../src/builders/functions/chain.js';
import { keyOfPair, valueOfPair } from '../../src/support/pairs.js';
import type { Pair, Step } from '../../src/types/steps.js';

/** Lets a function of a key take a pair. */
export const onKey = <K, R>(name: string, f: Step<K, R>): Step<Pair<K, unknown>, R> =>
  chain(name, [keyOfPair(name), f]);

/** Lets a function of a value take a pair. */
export const onValue = <V, R>(name: string, f: Step<V, R>): Step<Pair<unknown, V>, R> =>
  chain(name, [valueOfPair(name), f]);
