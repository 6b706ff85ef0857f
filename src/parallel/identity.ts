import { deserialize, serialize } from 'node:v8';
import type { Predicate } from 'fp-ts/lib/Predicate.js';
import {
  wiringOf,
  type Callback,
  type FoldWiring,
  type FunctionWiring,
  type Wired,
} from '../kernel/wiring.js';
import type { Groups } from '../steps/byKey.js';
import type { KeepingLeaf, Kept } from '../steps/replayed.js';
import type { Branches } from '../steps/sideBySide.js';
import type { Frame } from '../steps/stateful.js';
import { append } from '../support/arrays.js';
import { show } from '../support/checks.js';
import { isEntries } from '../support/entries.js';
import { isComposite, pathOf } from '../support/equality.js';
import { ignore } from '../support/functions.js';

// Cloning keeps what an object holds, but not which object it is, or its class. These checks refuse
// the runs whose result would depend on either.

/** The parts of a fold's or a function's wiring, at any depth. */
function* wiringsIn(root: Wired): Generator<FunctionWiring | FoldWiring> {
  const waiting: unknown[] = [root];
  while (waiting.length) {
    const part = waiting.pop();
    const wiring =
      typeof part === 'function' ? wiringOf(part as Callback) : (part as Wired | undefined)?.wiring;
    if (!Array.isArray(wiring)) continue;
    yield wiring as FunctionWiring | FoldWiring;
    if (wiring[0] !== 'is' && wiring[0] !== 'instance') append(waiting, wiring.slice(1));
  }
}

/**
 * Gives the check of the elements that are about to be cloned for a fold. It refuses them if they hold
 * an object that passes one of its tests of class or identity, and whose clone would not.
 */
export function elementCheck(fold: Wired): (elements: Iterable<unknown>) => void {
  const tests: [test: Predicate<object>, what: string][] = [];
  for (const wiring of wiringsIn(fold)) {
    if (wiring[0] === 'instance') {
      const type = wiring[1] as abstract new () => unknown;
      tests.push([
        value => value instanceof type,
        `an instance of ${type.name} arrives as a plain object`,
      ]);
    } else if (wiring[0] === 'is' && typeof wiring[1] === 'object' && wiring[1] !== null) {
      tests.push([
        value => value === wiring[1],
        'an object that is compared by identity arrives as a copy',
      ]);
    } else if (wiring[0] === 'member') {
      tests.push([
        wiring[1] as Predicate<object>,
        'an object that is compared by identity arrives as a copy',
      ]);
    }
  }
  if (!tests.length) return ignore;

  // Whether a clone passes a test that its original does is the same for a whole class.
  const safe = tests.map(() => new Set<unknown>());
  return elements => {
    for (const value of objectsIn(elements)) {
      tests.forEach(([test, what], i) => {
        if (safe[i].has(Object.getPrototypeOf(value)) || !test(value)) return;
        if (!test(deserialize(serialize(value)))) {
          throw TypeError(
            `collectParallel: on another thread, ${what}; test a field, or make it in the collector's module`,
          );
        }
        safe[i].add(Object.getPrototypeOf(value));
      });
    }
  };
}

/** The objects that some values are or hold, each once. */
function objectsIn(values: Iterable<unknown>): Set<object> {
  const found = new Set<object>();
  const add = (value: unknown): void => {
    if (typeof value === 'object' && value !== null) found.add(value);
  };
  for (const value of values) add(value);
  for (const object of found) {
    if (ArrayBuffer.isView(object)) continue;
    const isCollection = object instanceof Map || object instanceof Set;
    for (const part of isCollection ? object : Object.values(object)) add(part);
  }
  return found;
}

/** Refuses a state with a key that counts by identity, since each part would have its own copy. */
export function requireCloneableKeys({ wiring }: Wired, state: unknown): void {
  switch (wiring?.[0]) {
    case 'filterMap':
    case 'flatten':
      return requireCloneableKeys(wiring.at(-1) as Wired, state);
    case 'stateful': {
      const { own, next } = state as Frame<{ simple?: unknown } | undefined>;
      // These are the keys that `distinct` has seen.
      if (own?.simple instanceof Set) own.simple.forEach(requireNoObject);
      return requireCloneableKeys(wiring[2], next);
    }
    case 'sideBySide':
      return (state as Branches).states.forEach((own, i) =>
        requireCloneableKeys(wiring[i + 2] as Wired, own),
      );
    case 'byKey':
      for (const group of (state as Groups).inOrder) {
        requireCloneableKey(group.key);
        requireCloneableKeys(wiring.at(-1) as Wired, group.state);
      }
      return;
    case 'leaf':
      if ('replayedOn' in wiring[1]) requireReplayable(wiring[1] as KeepingLeaf, state as Kept);
      else if (state instanceof Set) state.forEach(requireNoObject);
      else if (isEntries(state)) state.inOrder.forEach(([key]) => requireCloneableKey(key));
  }
}

/** The steps after a replayed one get clones of what it has kept. */
function requireReplayable({ replayedOn, comparesKeys }: KeepingLeaf, kept: Kept): void {
  if (comparesKeys) kept.calls.forEach(([key]) => requireCloneableKey(key));
  elementCheck(replayedOn)([kept]);
}

const requireCloneableKey = (key: unknown): void =>
  isComposite(key) ? pathOf(key).forEach(requireNoObject) : requireNoObject(key);

function requireNoObject(key: unknown): void {
  if (typeof key !== 'object' || key === null) return;
  throw TypeError(
    `collectParallel: the key ${show(key)} is compared by identity, which cloning for another thread loses; use an id as the key`,
  );
}
