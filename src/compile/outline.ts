import {
  wiringOf,
  type Callback,
  type FoldWiring,
  type FunctionWiring,
  type Wired,
} from '../kernel/wiring.js';

/** A kind of wiring, with the outlines of its parts. */
export type Node<W extends Wiring = Wiring> = readonly [kind: W[0], ...parts: Outline[]];

/**
 * Wiring with the position of a parameter for each callback and constant, and `undefined` for a part
 * that is left out. Code is written from this alone, so nothing of the user's can enter it.
 */
export type Outline = Node | number | boolean | undefined;

export interface Outlined {
  readonly outline: Node;
  readonly parameters: unknown[];
  /**
   * Equal lists of keys mean equal outlines. They also tell callbacks and properties apart, so that
   * each place in a program gets a loop, and type feedback, of its own. That part decides only how
   * fast a loop is, and never what it computes.
   */
  readonly keys: unknown[];
}

/** V8 would not optimize a much longer loop. The wiring beyond this is called as a closure. */
const MAX_PARTS = 300;

/** How much of a callback's text, or of a property's name, a key holds. */
const MAX_KEY_LENGTH = 500;

const { toString } = Function.prototype;

export function outlineOf(root: Wired): Outlined {
  const parameters: unknown[] = [];
  const keys: unknown[] = [];
  let room = MAX_PARTS;

  const parameter = (value: unknown, key: string): number => {
    keys.push(key.length > MAX_KEY_LENGTH ? key.slice(0, MAX_KEY_LENGTH) : key);
    return parameters.push(value) - 1;
  };
  const ofPart = (part: unknown): Outline => {
    if (part === undefined) return void keys.push(part);
    if (typeof part !== 'function') return ofFold(part as Wired);
    const wiring = wiringOf(part as Callback);
    return fits(wiring) && gains(wiring)
      ? ofWiring(wiring, part)
      : parameter(part, toString.call(part));
  };
  const ofFold = ({ add, wiring }: Wired): Node =>
    ofWiring(fits(wiring) ? wiring : ['leaf', { add }]);
  const fits = <W extends Wiring>(wiring: W | undefined): wiring is W =>
    Array.isArray(wiring) && wiring.length <= room;

  function ofWiring(wiring: Wiring, whole?: unknown): Node {
    room -= wiring.length;
    keys.push(wiring[0], wiring.length);
    switch (wiring[0]) {
      case 'is':
        if (typeof wiring[1] !== 'boolean') return ['is', parameter(wiring[1], typeof wiring[1])];
        // V8 compares with a boolean in place only if that is spelt out.
        keys.push(wiring[1]);
        return ['is', wiring[1]];
      case '>':
      case '>=':
      case '<':
      case '<=':
      case 'between':
        return [wiring[0], ...[whole, ...wiring.slice(1)].map(part => parameter(part, ''))];
      case 'instance':
        return ['instance', parameter(wiring[1], toString.call(wiring[1]))];
      case 'property':
        return [
          'property',
          parameter(wiring[1], String(wiring[1])),
          ofPart(wiring[2]),
          ofPart(wiring[3]),
        ];
      case 'leaf': {
        const { add, skips, create, copy } = wiring[1];
        return ['leaf', ...[add, skips, copy && create, copy].map(ofPart)];
      }
      case 'flatten':
        return ['flatten', ...wiring.slice(2).map(ofPart)];
      case 'byKey': {
        const [, keyOf, find, start, retire, , downstream] = wiring;
        const parts = [keyOf, find, start, ifAnyStops([downstream], retire), downstream];
        return ['byKey', ...parts.map(ofPart)];
      }
      case 'sideBySide': {
        const [, retire, ...branches] = wiring;
        return ['sideBySide', ...[ifAnyStops(branches, retire), ...branches].map(ofPart)];
      }
      case 'stateful': {
        const [, { select, skips, admit, output, isDone, create, copy }, next] = wiring;
        keys.push(!select);
        return [
          'stateful',
          !!select,
          ...[skips, admit, output, isDone, copy && create, copy, next].map(ofPart),
        ];
      }
      default:
        return [wiring[0], ...wiring.slice(1).map(ofPart)];
    }
  }
  return { outline: ofFold(root), parameters, keys };
}

/** A loop need not check for downstreams that are done, where none can be. */
const ifAnyStops = (downstreams: readonly Wired[], retire: Callback): Callback | undefined =>
  downstreams.some(fold => fold.isDone) ? retire : undefined;

const COMPARISONS: readonly string[] = ['>', '>=', '<', '<=', 'between'];

/** Of comparisons, only those with a number gain by being written out. */
const gains = ([kind, bound]: FunctionWiring): boolean =>
  typeof bound === 'number' || !COMPARISONS.includes(kind);

type Wiring = FunctionWiring | FoldWiring;
