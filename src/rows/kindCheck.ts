import { show, showContents } from '../support/checks.js';
import { isObject, isRecord } from '../support/plainData.js';
import { IDENTITY, shownKey } from '../keys/identity.js';
import { isMissing } from '../keys/kinds.js';
import { shapeOf, textOf } from '../keys/shape.js';

/** Whether a key is missing, or is an array with a missing component, so that a join matches it with nothing. */
export const isIncomplete = (key: unknown): boolean =>
  Array.isArray(key) ? key.includes(undefined) || key.some(isMissing) : isMissing(key);

/**
 * Finds out whether the two sides of a join share a kind of key. If they do not, as with `'1'` and `1`,
 * no row can match. It mostly passes at the first key.
 */
export class KindCheck {
  hasPassed = false;
  /** The kinds of this side that the other side lacks. */
  private readonly lacked = new Set<string>();
  private complaint: string | undefined;

  constructor(
    private readonly name: string,
    private readonly otherKeys: () => Iterable<unknown>,
  ) {}

  meet(key: unknown): void {
    if (this.hasPassed || isIncomplete(key)) return;
    const kinds = kindsIn(key);
    const signature = JSON.stringify([...kinds]);
    if (this.lacked.has(signature)) return;
    let stranger;
    for (const other of this.otherKeys()) {
      if (isIncomplete(other)) continue;
      this.hasPassed = areAlike(kinds, kindsIn(other));
      if (this.hasPassed) return;
      stranger ??= shown(other);
    }
    this.hasPassed = stranger === undefined;
    this.lacked.add(signature);
    this.complaint ??= `${this.name}: the two sides share no kind of key: one has ${shown(key)} and the other ${stranger}; convert one of them with a key function`;
  }

  /** Throws, once, unless the sides share a kind or one of them has no key. */
  end(): void {
    if (this.hasPassed || this.complaint === undefined) return;
    this.hasPassed = true;
    throw TypeError(this.complaint);
  }
}

/** The kind of a key under `null`, and that of each component under its position or name. */
type Kinds = Map<string | null, string>;

function kindsIn(key: unknown): Kinds {
  const kind = kindOf(key);
  const components = kind === 'array' || kind === 'record' ? Object.entries(key as object) : [];
  const present = components.filter(([, value]) => !isMissing(value));
  const kinds: Kinds = new Map(present.map(([name, value]) => [name, kindOf(value)]));
  return kinds.set(null, Array.isArray(key) ? `array of ${key.length}` : kind);
}

function kindOf(key: unknown): string {
  const label = isObject(key) ? shapeOf(key)?.label : typeof key;
  return typeof label === 'string' && label !== 'asked' ? label : 'instance';
}

/** Records of one kind may have different names, as optional properties do. */
const areAlike = (a: Kinds, b: Kinds): boolean =>
  [...a].every(([name, kind]) => (b.get(name) ?? kind) === kind);

/** JSON alone would show an ObjectId as a string. */
function shown(key: unknown, isComponent?: boolean): string {
  if (!isObject(key) || isRecord(key)) return showContents(key);
  if (IDENTITY in key) return show(shownKey(key));
  if (!Array.isArray(key)) return `${key.constructor.name}(${showContents(textOf(key) ?? key)})`;
  return isComponent ? showContents(key) : `[${key.map(each => shown(each, true)).join(', ')}]`;
}
