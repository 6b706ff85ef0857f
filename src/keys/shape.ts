// The equality rule: what each kind of object compares by.
import { show } from '../support/checks.js';
import { isOption } from '../support/option.js';
import { isRecord } from '../support/plainData.js';

/** Two objects are equal if they have the same label, and equal parts. */
export interface Shape {
  /** The kind of object, or the prototype of an instance. For `'asked'`, its class must agree too. */
  readonly label: string | object;
  readonly parts: ArrayLike<unknown>;
  /** Whether it has fields, and so counts by identity if they lead to a cycle. */
  readonly isNode?: boolean;
}

type Fields = Record<PropertyKey, unknown>;
type Methods = Record<string, ((other?: object) => unknown) | undefined>;

/** An object with no shape is equal only to itself. */
export function shapeOf(key: object): Shape | undefined {
  if (Array.isArray(key)) return { label: 'array', parts: key };
  if (isOption(key)) return { label: 'option', parts: key._tag === 'Some' ? [key.value] : [] };
  if (isRecord(key)) {
    return { label: 'record', parts: fieldsOf(key, Object.keys(key)), isNode: true };
  }
  // Unlike `instanceof`, the tag also knows the objects of another realm.
  const label = show(key).slice('[object '.length, -1);
  if (label === 'Date') return { label, parts: [+key] };
  if (label === 'URL' || label === 'RegExp') return { label, parts: [`${key}`] };
  if (ArrayBuffer.isView(key) && 'length' in key) return { label, parts: key as Uint8Array };
  const text = key instanceof Error || /^(Error|Map|Set)$/.test(label) ? undefined : textOf(key);
  if (text === undefined) return undefined;
  if (equalityMethodOf(key)) return { label: 'asked', parts: [text] };
  const fields = fieldsOf(key, Object.getOwnPropertyNames(key));
  if (!fields.length) return undefined;
  return { label: Object.getPrototypeOf(key), parts: [text, ...fields], isNode: true };
}

/** The names in order and then the symbols, each followed by its value. */
function fieldsOf(object: object, names: PropertyKey[]): unknown[] {
  const fields = [];
  for (const name of [...names.sort(), ...symbolsOf(object)]) {
    fields.push(name, (object as Fields)[name]);
  }
  return fields;
}

export const symbolsOf = (object: object): symbol[] =>
  Object.getOwnPropertySymbols(object)
    .filter(symbol => ({}).propertyIsEnumerable.call(object, symbol))
    .sort((a, b) => (String(a) < String(b) ? -1 : 1));

/** The first string or number that an instance gives for itself. */
export function textOf(instance: object): string | undefined {
  for (const name of ['toJSON', 'valueOf', 'toString']) {
    const text = attempt(instance, name);
    if (typeof text !== 'string' && typeof text !== 'number') continue;
    if (!`${text}`.startsWith('[object ')) return text === '-0' ? '0' : `${text}`;
  }
  return undefined;
}

const equalityMethodOf = (instance: object): string | undefined =>
  ['equals', 'isEqual', 'isSame', 'eq'].find(
    name => typeof (instance as Methods)[name] === 'function',
  );

/** Whether the equality method of one instance takes another for its equal. */
export const accepts = (instance: object, other: object): boolean =>
  attempt(instance, equalityMethodOf(instance)!, other) === true;

/** A throw is a "no": Temporal's `valueOf` always throws, and an `equals` may for another class. */
function attempt(instance: object, method: string, other?: object): unknown {
  try {
    return (instance as Methods)[method]?.(other);
  } catch {
    return undefined;
  }
}
