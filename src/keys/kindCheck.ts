import { show, showContents } from '../support/checks.js';
import { isMissing, kindOf } from './kinds.js';
import { componentsOf, pathOf } from './path.js';

/** Whether a key is missing or has a missing component, so that a join matches it with nothing. */
export function isIncomplete(key: unknown): boolean {
  if (typeof key !== 'object') return key === undefined;
  if (Array.isArray(key)) return key.includes(null) || key.includes(undefined);
  const kind = kindOf(key);
  if (kind !== 'record' && kind !== 'option') return key === null;
  // A node of a large structure, such as a root with no parent, is not made of key columns.
  return componentsOf(kind, key).some(isMissing) && pathOf(key)[0].kind !== 'large';
}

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
  const isArray = Array.isArray(key);
  const hasComponents = isArray || kindOf(key) === 'record';
  const components = hasComponents ? Object.entries(key as object) : [];
  const kinds: Kinds = new Map(components.map(([name, value]) => [name, nameOfKind(value)]));
  return kinds.set(null, isArray ? `array of ${key.length}` : nameOfKind(key));
}

const nameOfKind = (key: unknown): string => (typeof key === 'object' ? kindOf(key) : typeof key);

/** Records of one kind may have different names, as optional properties do. */
const areAlike = (a: Kinds, b: Kinds): boolean =>
  [...a].every(([name, kind]) => (b.get(name) ?? kind) === kind);

/** JSON alone would show an ObjectId as a string. */
const shown = (key: unknown): string =>
  Array.isArray(key) ? `[${key.map(shownComponent).join(', ')}]` : shownComponent(key);

function shownComponent(key: unknown): string {
  if (typeof key !== 'object' || key === null) return show(key);
  const isPlain = ['array', 'record', 'option'].includes(kindOf(key));
  return isPlain ? showContents(key) : `${key.constructor.name}(${showContents(key)})`;
}
