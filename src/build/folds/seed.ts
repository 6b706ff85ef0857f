import { isSame } from '../../keys/interning.js';
import { copyOfData } from '../../support/copying.js';
import { isObject } from '../../support/plainData.js';

/** The initial value of a reducer. Each run and each group starts from a copy of its plain data. */
export interface Seed<R> {
  readonly copy: () => R;
  /** It is there if the value holds an instance. It throws if that is shared and has been changed. */
  readonly check: (() => void) | undefined;
}

export function seedOf<R>(name: string, initial: R): Seed<R> {
  const instances: object[] = [];
  copyOfData(initial, instance => instances.push(instance));
  if (!instances.length) return { copy: () => copyOfData(initial), check: undefined };

  // An instance cannot be copied. One state may change it, as with an array's `reduce`, but no other may then use it.
  let before: unknown[] = [];
  let uses = 0;
  const check = (): void => {
    const now = uses > 1 ? instances.flatMap(visibleIn) : before;
    if (now.length === before.length && now.every((value, i) => isSame(value, before[i]))) return;
    throw TypeError(
      `${name}: the initial value has been changed, and an instance cannot be copied for each group and run; give a new value from the function, or use collector`,
    );
  };
  const copy = (): R => {
    if (++uses === 1) before = instances.flatMap(visibleIn);
    check();
    return copyOfData(initial);
  };
  return { copy, check };
}

/** An instance's own fields, and theirs. One whose JSON is text, as a date's is, may keep a cache in those. */
function visibleIn(instance: object): unknown[] {
  const json = (instance as { toJSON?: () => unknown }).toJSON?.();
  if (typeof json === 'string') return [json];
  return fieldsOf(instance).flatMap(field =>
    isObject(field) ? [field, ...fieldsOf(field)] : [field],
  );
}

/** A Map, Headers and their like keep what they hold out of their fields. */
function fieldsOf(object: object): unknown[] {
  const map = object as Map<unknown, unknown>;
  const isCollection = Symbol.iterator in object && typeof map.entries === 'function';
  return [...(isCollection ? map.entries() : Object.entries(object))].flat();
}
