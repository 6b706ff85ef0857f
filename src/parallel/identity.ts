import type { Predicate } from 'fp-ts/lib/Predicate.js';
import { calleesOf } from '../kernel/callees.js';
import type { Fold } from '../kernel/fold.js';
import { wiringOf, type Callback, type Wiring } from '../kernel/wiring.js';
import type { Routed } from '../steps/routed.js';
import type { Frame } from '../steps/stateful.js';
import { append } from '../support/arrays.js';
import { show } from '../support/checks.js';
import { ignore } from '../support/functions.js';
import { plainKeysOf, valuesOf, type Table } from '../support/table.js';
import { deserialize, objectsIn, serialize } from './cloning.js';
import { Refusal } from './refusal.js';

// Cloning keeps what an object holds, but not which object it is, or its class. These checks refuse
// the runs whose result would depend on either.

/** The wiring of a fold and of its parts, at any depth. */
function* wiringsIn(root: Fold): Generator<Wiring> {
  const waiting: (Callback | Fold | undefined)[] = [root];
  while (waiting.length) {
    const part = waiting.pop();
    const wiring = typeof part === 'function' ? wiringOf(part) : part?.wiring;
    if (!wiring) continue;
    yield wiring;
    append(waiting, calleesOf(wiring));
  }
}

const COPIED = 'an object that is compared by identity arrives as a copy';

/**
 * Gives the check of the elements that are about to be cloned for a fold. It refuses them if they hold
 * an object that passes one of its tests of class or identity, and whose clone would not.
 */
export function elementCheck(fold: Fold): (elements: Iterable<unknown>) => void {
  const tests: [test: Predicate<object>, what: string][] = [];
  for (const wiring of wiringsIn(fold)) {
    if (wiring.kind === 'instance') {
      const { type } = wiring;
      tests.push([
        value => value instanceof type,
        `an instance of ${type.name} arrives as a plain object`,
      ]);
    } else if (wiring.kind === 'is' && typeof wiring.expected === 'object' && wiring.expected) {
      tests.push([value => value === wiring.expected, COPIED]);
    } else if (wiring.kind === 'member') {
      const objects = new Set(
        [...wiring.plainKeys()].filter(key => typeof key === 'object' && key),
      );
      if (objects.size) tests.push([value => objects.has(value), COPIED]);
    }
  }
  if (!tests.length) return ignore;

  // Whether a clone passes a test that its original does is the same for a whole class.
  const safe = tests.map(() => new Set<unknown>());
  return elements => {
    for (const value of objectsIn(elements)) {
      tests.forEach(([test, what], i) => {
        if (safe[i].has(Object.getPrototypeOf(value)) || !test(value)) return;
        if (!test(structuredCloneOf(value))) {
          throw new Refusal(
            `collectParallel: on another thread, ${what}; test a field, or make it in the collector's module`,
          );
        }
        safe[i].add(Object.getPrototypeOf(value));
      });
    }
  };
}

/** What cannot be serialized goes as a message, and so does a Blob. */
function structuredCloneOf(value: object): object {
  try {
    return deserialize(serialize(value)) as object;
  } catch {
    return structuredClone(value);
  }
}

/** Refuses a state with a key that counts by identity, since each part would have its own copy. */
export function requireCloneableKeys({ wiring }: Fold, state: unknown): void {
  const inEach = (folds: readonly Fold[], states: readonly unknown[]): void =>
    folds.forEach((fold, i) => requireCloneableKeys(fold, states[i]));
  switch (wiring.kind) {
    case 'filterMap':
    case 'flatten':
      return requireCloneableKeys(wiring.next, state);
    case 'stateful': {
      const { own, next } = state as Frame<unknown>;
      requireNoObjects(wiring.logic.keysIn?.(own));
      return requireCloneableKeys(wiring.next, next);
    }
    case 'sideBySide':
      return inEach(wiring.branches, state as unknown[]);
    case 'routed':
      requireNoObjects(wiring.route.keys);
      return inEach(wiring.downstreams, (state as Routed).states);
    case 'byKey':
      requireNoObjects(plainKeysOf(state as Table<unknown>));
      for (const group of valuesOf(state as Table<unknown>)) {
        requireCloneableKeys(wiring.downstream, group);
      }
      return;
    case 'leaf':
      requireNoObjects(wiring.logic.keysIn?.(state));
      if (wiring.logic.feeds) elementCheck(wiring.logic.feeds)([state]);
      return;
    case 'join':
    case 'perKey':
    case 'opaque':
    case 'push':
    case 'run':
      return;
    default:
      return wiring satisfies never;
  }
}

function requireNoObjects(keys: Iterable<unknown> = []): void {
  for (const key of keys) {
    if (typeof key !== 'object' || key === null) continue;
    throw new Refusal(
      `collectParallel: the key ${show(key)} is compared by identity, which cloning for another thread loses; use an id as the key`,
    );
  }
}
